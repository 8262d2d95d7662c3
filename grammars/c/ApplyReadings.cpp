#include "c/ApplyReadings.h"

#include <algorithm>

namespace emend::c {

/// The last of a reading's kinds takes all the tokens that the others leave.
void applyReadings(std::vector<Token>& tokens, std::span<const Reading> readings,
                   std::vector<TextRange>& skipped) {
  std::size_t written = 0;
  std::size_t read = 0;
  const auto copyUpTo = [&](std::size_t end) {
    if (written != read)
      std::copy(tokens.data() + read, tokens.data() + end, tokens.data() + written);
    written += end - read;
    read = end;
  };
  for (const Reading& reading : readings) {
    copyUpTo(reading.first);
    const std::uint32_t end = tokens[reading.end - 1].end;
    for (const TokenKind kind : reading.kinds) {
      tokens[written] = tokens[read++];
      tokens[written++].kind = kind;
    }
    if (reading.kinds.empty())
      skipped.push_back({tokens[read].begin, end});
    else
      tokens[written - 1].end = end;
    read = reading.end;
  }
  copyUpTo(tokens.size());
  tokens.resize(written);
}

void moveGapsPastAttributes(Scan& scan, std::span<const std::uint32_t> gaps,
                            std::vector<TextRange> skipped) {
  const auto byBegin = [](const auto& each, std::uint32_t offset) { return each.begin < offset; };
  std::vector<Token>& tokens = scan.tokens;
  if (!gaps.empty())
    std::sort(skipped.begin(), skipped.end(),
              [](TextRange left, TextRange right) { return left.begin < right.begin; });
  for (const std::uint32_t gap : gaps) {
    const auto after = std::lower_bound(tokens.begin(), tokens.end(), gap, byBegin);
    if (after == tokens.begin())
      continue;
    const std::size_t limit = after == tokens.end() ? scan.text.size() : after->begin;
    std::uint32_t end = after[-1].end;
    for (auto next = std::lower_bound(skipped.begin(), skipped.end(), end, byBegin);
         next != skipped.end() && next->end <= limit && skipBlanks(scan.text, end) == next->begin;
         ++next)
      end = next->end;
    if (after == tokens.end() || breaksLine(scan.text, end, limit))
      after[-1].end = end;
  }
}

} // namespace emend::c
