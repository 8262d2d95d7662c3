#include "cli/InputLines.h"

#include "automata/Text.h"
#include "emend/support/SourceText.h"
#include "support/Files.h"

#include <algorithm>
#include <cerrno>
#include <unistd.h>

namespace emend::cli {
namespace {

/// Cuts standard input into pieces that can be decoded alone.
class Pieces {
public:
  /// Empty at the end.
  Result<std::string> next() {
    constexpr std::size_t blockSize = 1 << 16;
    while (!ended_) {
      const std::size_t known = pending_.size();
      if (known > largestFile)
        return Error{"a line is longer than " + std::to_string(largestFile) + " bytes"};
      pending_.resize(known + blockSize);
      const ssize_t count = ::read(STDIN_FILENO, pending_.data() + known, blockSize);
      if (count < 0 && errno != EINTR)
        return systemError(errno);
      pending_.resize(known + std::max<ssize_t>(count, 0));
      ended_ = count == 0;
      const std::string_view fresh = std::string_view(pending_).substr(known);
      isWide_ = isWide_ || fresh.find('\0') != fresh.npos || pending_.starts_with("\xFF\xFE") ||
                pending_.starts_with("\xFE\xFF");
      if (const std::size_t end = fresh.rfind('\n'); end != fresh.npos && !isWide_) {
        std::string piece = pending_.substr(0, known + end + 1);
        pending_.erase(0, piece.size());
        return piece;
      }
    }
    return std::exchange(pending_, {});
  }

private:
  std::string pending_;
  /// UTF-16 is taken whole.
  bool isWide_ = false;
  bool ended_ = false;
};

} // namespace

Status answerLines(const std::function<Status(std::string_view, std::string&)>& answer) {
  Status worst = Status::Legal;
  std::string output;
  for (Pieces pieces;;) {
    Result<std::string> piece = pieces.next();
    if (piece && piece->empty())
      return worst;
    const Result<SourceText> source = piece ? SourceText::decode(std::move(*piece)) : piece.error();
    if (!source)
      return fail("standard input: " + source.error().message);
    for (std::string_view rest = source->text(); !rest.empty();) {
      output.clear();
      worst = std::max(worst, answer(takeLine(rest), output));
      if (!print(output))
        return Status::Failed;
    }
    if (!finishOutput())
      return Status::Failed;
  }
}

} // namespace emend::cli
