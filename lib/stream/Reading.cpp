#include "emend/stream/Reading.h"

#include "stream/Intake.h"

namespace emend {

void Reading::setSpelling(std::string_view spelling) {
  const std::string_view text = intake_.text_;
  const std::less_equal<> notAfter;
  if (!text.empty() && notAfter(text.data(), spelling.data()) &&
      notAfter(spelling.data() + spelling.size(), text.data() + text.size())) {
    const auto begin = static_cast<std::size_t>(spelling.data() - text.data());
    setRange(begin, begin + spelling.size());
  } else {
    intake_.keepSpelling(spelling);
  }
}

void Reading::mayAlsoBe(int code) {
  if (const TokenKind kind = intake_.grammar_.kindOfCode(code); kind != endToken)
    intake_.addChoice(kind);
}

void Reading::offer(Mend mend) {
  intake_.offers_.push_back({intake_.position() + intake_.size(), std::move(mend)});
}

void Reading::pause() {
  intake_.pausedUntil_ = intake_.position() + intake_.size() + 1;
}

} // namespace emend
