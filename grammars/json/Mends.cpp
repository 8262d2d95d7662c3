// A text that is all tokens is always read as those tokens, so that a repair lexes as it promised.
// Where they may be one damaged value, as in "a"1"b", the mend spans them.
#include "json/Mends.h"

#include "support/Utf8.h"
#include "json/Damage.h"
#include "json/Spelling.h"

#include <algorithm>

namespace emend::json {
namespace {

/// A text that was cut off after a key keeps the key, with no value.
void addEndings(const Scan& scan, std::vector<Reading>& readings) {
  const std::vector<Token>& tokens = scan.tokens;
  if (tokens.size() < 2)
    return;
  const Token& last = tokens.back();
  const TokenKind before = tokens.end()[-2].kind;
  const char* const message = "the text ends before the value of this key";
  if (last.kind == Colon) {
    readings.push_back({last.begin, last.end, ": null", message});
  } else if (before != Comma && before != LeftBrace) {
    return;
  } else if (last.kind == String) {
    readings.push_back(
        {last.begin, last.end, std::string(scan.spelling(last)) + ": null", message});
  } else if (last.kind == unknownToken && !readings.empty() && readings.back().end == last.end &&
             readings.back().meant.ends_with('"')) {
    readings.push_back({last.begin, last.end, readings.back().meant + ": null", message});
  }
}

/// The change spans only the part that differs.
void setChange(Mend& mend, std::string_view text, const Reading& reading) {
  const std::string_view written = text.substr(reading.begin, reading.end - reading.begin);
  std::string_view meant = reading.meant;
  // What is removed may have kept two values apart.
  if (meant.empty() && reading.begin > 0 && reading.end < text.size() &&
      !isOneOf(text[reading.begin - 1], " \t\r\n,:[]{}") &&
      !isOneOf(text[reading.end], " \t\r\n,:[]{}"))
    meant = " ";
  const std::size_t shorter = std::min(written.size(), meant.size());
  std::size_t same = 0;
  while (same < shorter && written[same] == meant[same])
    ++same;
  same = startOfCharacter(written, same);
  std::size_t sameAtEnd = 0;
  while (same + sameAtEnd < shorter && written.rbegin()[sameAtEnd] == meant.rbegin()[sameAtEnd])
    ++sameAtEnd;
  while (startOfCharacter(written, written.size() - sameAtEnd) != written.size() - sameAtEnd)
    --sameAtEnd;
  mend.begin = static_cast<std::uint32_t>(reading.begin + same);
  mend.end = static_cast<std::uint32_t>(reading.end - sameAtEnd);
  mend.text = meant.substr(same, meant.size() - same - sameAtEnd);
}

/// Nothing unless the reading covers whole tokens.
std::optional<Mend> mendOf(const Scan& scan, Reading reading) {
  const std::vector<Token>& tokens = scan.tokens;
  const auto first = std::partition_point(tokens.begin(), tokens.end(), [&](const Token& token) {
    return token.begin < reading.begin;
  });
  const auto last = std::partition_point(
      first, tokens.end(), [&](const Token& token) { return token.end < reading.end; });
  auto kinds = kindsOf(reading.isComment ? "" : std::string_view(reading.meant));
  if (!kinds || last == tokens.end() || first->begin != reading.begin || last->end != reading.end)
    return std::nullopt;
  Mend mend{.first = static_cast<std::uint32_t>(first - tokens.begin()),
            .count = static_cast<std::uint32_t>(last - first + 1),
            .kinds = *std::move(kinds),
            .message = std::move(reading.message),
            .penalty = reading.penalty,
            .extraCost = reading.extraCost};
  setChange(mend, scan.text, reading);
  return mend;
}

} // namespace

Lexed lex(std::string_view text, Comments comments) {
  Scan scan(text);
  std::vector<Reading> readings;
  if (const Soundness soundness = scanPlainly(scan, comments); soundness != Soundness::Sound) {
    Scan closer(text);
    if (soundness == Soundness::Unreadable)
      scan.tokens = {};
    readings = readDamaged(closer, comments);
    if (soundness == Soundness::Unreadable)
      scan.tokens = std::move(closer.tokens);
  }
  addEndings(scan, readings);
  std::vector<Mend> mends;
  for (Reading& reading : readings)
    if (std::optional<Mend> mend = mendOf(scan, std::move(reading)))
      mends.push_back(*std::move(mend));
  std::stable_sort(mends.begin(), mends.end(),
                   [](const Mend& left, const Mend& right) { return left.first < right.first; });
  return {{.text = text, .tokens = std::move(scan.tokens), .mends = std::move(mends)}};
}

} // namespace emend::json
