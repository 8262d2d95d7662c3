// A text that is all tokens is always read as those tokens, so that a repair lexes as it promised.
// Where they may be one damaged value, as in "a"1"b", the mend spans them.
#include "json/Mends.h"

#include "support/Utf8.h"
#include "json/Damage.h"
#include "json/Spelling.h"

#include <llvm/ADT/STLExtras.h>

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

/// The closers of the brackets that are open at the end, if those are many. Each has a line of its
/// own if its opener ends one.
std::string closersOf(const Scan& scan) {
  constexpr std::size_t deepestIndentation = 200;
  const std::string_view text = scan.text;
  std::vector<std::uint32_t> openers;
  for (const Token& token : scan.tokens)
    if (token.kind == LeftBrace || token.kind == LeftBracket)
      openers.push_back(token.begin);
    else if ((token.kind == RightBrace || token.kind == RightBracket) && !openers.empty())
      openers.pop_back();
  std::string closers;
  if (std::ssize(openers) < deepNesting)
    return closers;
  for (const auto opener : llvm::reverse(openers)) {
    const std::size_t after = skipBlanks(text, opener + 1);
    if (after < scan.tokens.back().begin && isLineEnd(text[after])) {
      const std::size_t start = text.find_last_of("\r\n", opener) + 1;
      closers += text.substr(after, afterLineEnd(text, after) - after);
      closers += text.substr(start, std::min(skipBlanks(text, start) - start, deepestIndentation));
    }
    closers += text[opener] == '{' ? '}' : ']';
  }
  return closers;
}

/// To be cut off is one slip. Closers that are inserted one by one cost the same wherever they go,
/// so with many of them some might be put early, which would move data out of its place.
void addClosers(const Scan& scan, std::vector<Reading>& readings) {
  const std::string closers = closersOf(scan);
  if (closers.empty())
    return;
  const Token& last = scan.tokens.back();
  const std::string_view written = scan.spelling(last);
  // A closer at the margin ends a whole document.
  if (isOneOf(written[0], "]}") && isLineEnd(scan.text[last.begin - 1]))
    return;
  std::vector<Reading> endings;
  if (last.kind != unknownToken)
    endings.push_back({last.begin, last.end, std::string(last.kind == Comma ? "" : written)});
  for (auto known = readings.rbegin(); known != readings.rend() && known->end == last.end; ++known)
    if (!known->isComment)
      endings.push_back(*known);
  for (Reading& ending : endings) {
    ending.meant += closers;
    ending.message = "the text ends before its brackets are closed";
    readings.push_back(std::move(ending));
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
  const Soundness soundness = scanPlainly(scan, comments);
  if (soundness != Soundness::Sound) {
    Scan closer(text);
    if (soundness == Soundness::Unreadable)
      scan.tokens = {};
    readings = readDamaged(closer, comments);
    if (soundness == Soundness::Unreadable)
      scan.tokens = std::move(closer.tokens);
  }
  addEndings(scan, readings);
  if (soundness != Soundness::Sound)
    addClosers(scan, readings);
  std::vector<Mend> mends;
  for (Reading& reading : readings)
    if (std::optional<Mend> mend = mendOf(scan, std::move(reading)))
      mends.push_back(*std::move(mend));
  std::stable_sort(mends.begin(), mends.end(),
                   [](const Mend& left, const Mend& right) { return left.first < right.first; });
  return {{.text = text, .tokens = std::move(scan.tokens), .mends = std::move(mends)}};
}

} // namespace emend::json
