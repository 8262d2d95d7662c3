#include "lsp/Framing.h"

#include "support/Characters.h"
#include "support/Files.h"

#include <charconv>

namespace emend::lsp {
namespace {

/// At least this much of the end of a header line is kept.
constexpr std::size_t longestField = 256;

/// What follows the last `name` in the line, without the blanks around it.
std::optional<std::string_view> valueAfter(std::string_view name, std::string_view line) {
  const std::size_t place = line.rfind(name);
  if (place == line.npos)
    return std::nullopt;
  const std::size_t begin = skipBlanks(line, place + name.size());
  return line.substr(begin, trimBlanks(line, begin, line.size()) - begin);
}

} // namespace

std::string frame(std::string_view body) {
  return ("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n").append(body);
}

void FrameReader::takeField(std::string_view line) {
  hasFields_ = true;
  if (const std::optional<std::string_view> digits = valueAfter("content-length:", line)) {
    std::size_t length = 0;
    const char* end = digits->data() + digits->size();
    const std::from_chars_result read = std::from_chars(digits->data(), end, length);
    const bool isSound = read.ec == std::errc() && read.ptr == end && length <= largestFile;
    length_ = isSound ? std::optional(length) : std::nullopt;
  } else if (const std::optional<std::string_view> charset = valueAfter("charset=", line);
             charset && line.starts_with("content-type:") &&
             charset->find("utf-8") == charset->npos && charset->find("utf8") == charset->npos) {
    fault_ = "the only charset of the protocol is utf-8";
  }
}

void FrameReader::endHeader() {
  isInBody_ = hasFields_;
  if (hasFields_ && !length_) {
    fault_ =
        "the header has no Content-Length of at most " + std::to_string(largestFile) + " bytes";
    length_ = 0;
  }
}

std::vector<Result<std::string>> FrameReader::feed(std::string_view bytes) {
  std::vector<Result<std::string>> messages;
  while (true) {
    if (isInBody_) {
      const std::string_view part = bytes.substr(0, length_.value_or(0) - body_.size());
      body_ += part;
      bytes.remove_prefix(part.size());
      if (body_.size() != length_)
        return messages;
      messages.push_back(fault_.empty() ? Result(std::move(body_)) : Error{std::move(fault_)});
      *this = FrameReader();
    }
    if (bytes.empty())
      return messages;
    const char byte = bytes.front();
    bytes.remove_prefix(1);
    if (byte == '\n') {
      if (line_.empty())
        endHeader();
      else
        takeField(lowered(line_));
      line_.clear();
    } else if (byte != '\r') {
      if (line_.size() == 2 * longestField)
        line_.erase(0, longestField);
      line_ += byte;
    }
  }
}

} // namespace emend::lsp
