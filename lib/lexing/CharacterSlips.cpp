#include "lexing/CharacterSlips.h"

#include "lexing/Lookalikes.h"
#include "support/Characters.h"
#include "support/Utf8.h"

namespace emend::inline lexing_impl {
namespace {

/// Nothing is sought further along a line than this.
constexpr std::size_t lineReach = 400;

TextEdit change(std::size_t begin, std::size_t end, std::string text) {
  return {{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)}, std::move(text)};
}

/// A lexer often gives a token for each byte that it cannot read.
void proposeDeletingJunk(const Failure& failure, std::vector<Proposal>& proposals) {
  constexpr std::size_t longestQuoted = 32;
  const std::string_view text = failure.input.text;
  const std::vector<Token>& tokens = failure.input.tokens;
  const std::size_t begin = tokens[failure.index].begin;
  std::size_t last = failure.index;
  while (last + 1 < tokens.size() && tokens[last + 1].kind == unknownToken &&
         skipBlanks(text, tokens[last].end) == tokens[last + 1].begin)
    ++last;
  if (tokens[failure.index].kind != unknownToken || last == failure.index)
    return;
  std::size_t end = tokens[last].end;
  const std::string_view junk = text.substr(begin, end - begin);
  const std::string shown =
      junk.size() <= longestQuoted
          ? std::string(junk)
          : std::string(junk.substr(0, startOfCharacter(junk, longestQuoted))) + "...";
  const bool parts =
      begin > 0 && end < text.size() && mayBeInWord(text[begin - 1]) && mayBeInWord(text[end]);
  if (begin > 0 && isBlank(text[begin - 1]))
    end = skipBlanks(text, end);
  proposals.push_back({change(begin, end, parts ? " " : ""), "unexpected '" + shown + "'", 1});
}

void proposeAscii(std::string_view text, std::size_t begin, std::vector<Proposal>& proposals) {
  const std::string_view rest = text.substr(begin, lineReach);
  const Lookalike first = lookalikeAt(rest);
  if (first.length == 0)
    return;
  const std::string_view written = rest.substr(0, strayLength(rest));
  const std::size_t end = begin + written.size();
  if (const TypographicString string = typographicStringAt(rest); string.length > 0) {
    for (const char quote : {string.quote, string.quote == '"' ? '\'' : '"'})
      proposals.push_back({change(begin, end, quote + std::string(string.content) + quote),
                           "typographic quotes in place of plain ones",
                           quote == string.quote ? -4.0F : 0.0F});
  } else if (first.isSpace()) {
    proposals.push_back({change(begin, end, withAscii(written)), oddSpaceMessage(written), -4});
  } else {
    proposals.push_back({change(begin, end, withAscii(written)),
                         "'" + std::string(written) + "' should be '" + withAscii(written) + "'",
                         -4});
  }
}

void proposeOtherQuotes(std::string_view text, std::size_t begin,
                        std::vector<Proposal>& proposals) {
  const std::string_view line = text.substr(0, endOfLine(text.substr(0, begin + lineReach), begin));
  if (begin >= line.size() || !isOneOf(line[begin], "\"'`"))
    return;
  const std::size_t close = line.find_first_of("\"'`", begin + 1);
  if (close == line.npos)
    return;
  const std::string content(line.substr(begin + 1, close - begin - 1));
  for (const char quote : {'"', '\''})
    if (line[begin] != quote || line[close] != quote)
      proposals.push_back(
          {change(begin, close + 1, quote + content + quote), "wrong kind of quotes", 1});
}

/// A lexer that knows no comment without an end reads its opener as operators.
void proposeClosingComment(std::string_view text, std::size_t failure,
                           std::vector<Proposal>& proposals) {
  const std::size_t from = failure - std::min<std::size_t>(failure, 1);
  for (const auto& [opener, closer] : {std::pair("/*", "*/"), {"(*", "*)"}, {"{-", "-}"}}) {
    if (text.substr(from, 3).find(opener) == text.npos)
      continue;
    const std::size_t end = trimBlanks(text, failure, endOfLine(text, failure));
    proposals.push_back({change(end, end, std::string(" ") + closer),
                         std::string("missing '") + closer + "' to close the comment", 1});
  }
}

} // namespace

void proposeCharacterSlips(const Failure& failure, std::vector<Proposal>& proposals) {
  if (failure.index >= failure.input.tokens.size())
    return;
  const std::string_view text = failure.input.text;
  const std::size_t begin = failure.input.tokens[failure.index].begin;
  proposeAscii(text, begin, proposals);
  proposeOtherQuotes(text, begin, proposals);
  proposeClosingComment(text, begin, proposals);
  proposeDeletingJunk(failure, proposals);
}

} // namespace emend::inline lexing_impl
