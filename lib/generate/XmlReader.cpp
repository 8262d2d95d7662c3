#include "generate/XmlReader.h"

#include <expat.h>

#include <memory>
#include <new>
#include <optional>

namespace emend::inline generate_impl {
namespace {

// A byte that XML would refuse or normalise passes through the parser as U+E000 plus its value.
constexpr char disguiseLead = '\xEE';

void disguise(std::string_view bytes, std::string& result) {
  result.clear();
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte >= ' ' && byte < 0x80) || c == '\n' || c == '\r')
      result += c;
    else
      result += {disguiseLead, static_cast<char>(0x80 | byte >> 6),
                 static_cast<char>(0x80 | (byte & 0x3F))};
  }
}

std::string reveal(std::string_view text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == disguiseLead && i + 2 < text.size()) {
      bytes += static_cast<char>((text[i + 1] & 3) << 6 | (text[i + 2] & 0x3F));
      i += 2;
    } else {
      bytes += text[i];
    }
  }
  return bytes;
}

class Reader {
public:
  explicit Reader(XmlHandler& handler) : handler_(handler) {
    if (!parser_)
      throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), onOpen, onClose);
    XML_SetCharacterDataHandler(parser_.get(), onText);
    XML_SetStartDoctypeDeclHandler(parser_.get(), onDocumentType);
  }

  Result<Done> read(std::string_view xml) {
    constexpr std::size_t chunkSize = std::size_t{1} << 20;
    std::string chunk;
    do {
      disguise(xml.substr(0, chunkSize), chunk);
      xml.remove_prefix(std::min(xml.size(), chunkSize));
      if (XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()), xml.empty()) !=
          XML_STATUS_OK)
        return failure();
    } while (!xml.empty());
    return Done{};
  }

private:
  Error failure() const {
    const XML_Error code = XML_GetErrorCode(parser_.get());
    if (outOfMemory_ || code == XML_ERROR_NO_MEMORY)
      throw std::bad_alloc();
    return Error{"line " + std::to_string(XML_GetCurrentLineNumber(parser_.get())) + ": " +
                 (error_ ? error_->message : std::string("bad XML: ") + XML_ErrorString(code))};
  }

  /// Runs one step for expat, which no exception may cross.
  template <typename Step>
  static void run(void* data, Step step) {
    Reader& self = *static_cast<Reader*>(data);
    if (self.error_ || self.outOfMemory_)
      return;
    try {
      const Result<Done> result = step(self);
      if (result)
        return;
      self.error_ = result.error();
    } catch (const std::bad_alloc&) {
      self.outOfMemory_ = true;
    }
    XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  static void onOpen(void* data, const char* element, const char** attributes) {
    run(data, [&](Reader& self) {
      self.text_.clear();
      return self.handler_.open(element, XmlAttributes(attributes));
    });
  }
  static void onClose(void* data, const char* element) {
    run(data, [&](Reader& self) {
      const std::string text = reveal(self.text_);
      self.text_.clear();
      return self.handler_.close(element, text);
    });
  }
  static void onText(void* data, const char* text, int length) {
    run(data, [&](Reader& self) -> Result<Done> {
      self.text_.append(text, static_cast<std::size_t>(length));
      return Done{};
    });
  }
  static void onDocumentType(void* data, const char*, const char*, const char*, int) {
    run(data, [](Reader&) -> Result<Done> { return Error{"Bison's reports have no DOCTYPE"}; });
  }

  XmlHandler& handler_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                       XML_ParserFree};
  std::string text_;
  std::optional<Error> error_;
  bool outOfMemory_ = false;
};

} // namespace

std::string XmlAttributes::operator[](std::string_view name) const {
  for (const char** pair = pairs_; *pair != nullptr; pair += 2)
    if (name == pair[0])
      return reveal(pair[1]);
  return {};
}

Result<Done> readXml(std::string_view xml, XmlHandler& handler) {
  return Reader(handler).read(xml);
}

} // namespace emend::inline generate_impl
