#include "BuiltIn.h"
#include "lexing/mends/QuoteMender.h"
#include "lua.emend.h"
#include "lua/Scanner.h"

#include <algorithm>

namespace emend::lua {
namespace {

constexpr Slip slips[] = {{"!=", "~="},   {"!==", "~="},  {"<>", "~="},   {"===", "=="},
                          {"=<", "<="},   {"=>", ">="},   {"!", "not"},   {"&&", "and"},
                          {"||", "or"},   {"**", "^"},    {"adn", "and"}, {"nad", "and"},
                          {"AND", "and"}, {"And", "and"}, {"OR", "or"},   {"Or", "or"}};

/// For `x += 1` and `x++`.
void spellOutAssignment(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const TokenRange line = mender.lineOf(index);
  std::size_t first = index;
  while (first > line.first && mender.token(first - 1).kind == Name) {
    if (--first == line.first || mender.token(first - 1).kind != Dot)
      break;
    --first;
  }
  // Without parentheses, only + and .. may take a longer expression.
  const bool isSafe = written[0] == '+' || written[0] == '.' || line.last == index + 1;
  if (mender.token(first).kind != Name || !isSafe)
    return;
  const std::size_t begin = mender.token(first).begin;
  const Token& target = mender.token(index - 1);
  std::string text = target.end == mender.token(index).begin ? " = " : "= ";
  text.append(mender.text().substr(begin, target.end - begin)).append(" ");
  text += written == "++" ? "+ 1" : written.substr(0, written.size() - 1);
  if (written != "++" && !mender.text().substr(mender.token(index).end).starts_with(' '))
    text += ' ';
  mender.rewrite(index, std::move(text), "Lua has no '" + std::string(written) + "'");
}

void doubleBadBackslashes(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const std::size_t first = findBadEscape(written);
  std::string text;
  std::size_t done = first;
  for (std::size_t bad = first; bad != written.npos; bad = findBadEscape(written, bad + 1)) {
    text.append(written.substr(done, bad + 1 - done)).append("\\");
    done = bad + 1;
  }
  const std::size_t begin = mender.token(index).begin;
  mender.offer({index, index}, {begin + first, begin + done, std::move(text)},
               "backslash starts no escape sequence");
}

void closeLongBracket(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const bool isComment = written[0] == '-';
  const std::size_t first = isComment ? 3 : 1;
  const std::string closer = "]" + std::string(written.find('[', first) - first, '=') + "]";
  // The space keeps a `]` before the closer from becoming part of it.
  mender.closeAtLineEnds(
      index, " " + closer, isComment ? std::vector<TokenKind>{} : std::vector<TokenKind>{String},
      "missing '" + closer + "' to close the " + (isComment ? "comment" : "string"));
}

/// For `/* ... */`.
void convertComment(Mender& mender, std::size_t index) {
  const Token& token = mender.token(index);
  const std::string_view content =
      mender.text().substr(token.begin + 2, token.end - token.begin - 4);
  if (content.find("]]") != content.npos || content.ends_with(']'))
    return;
  const bool followsMinus = mender.text().substr(0, token.begin).ends_with('-');
  mender.offerAs(
      {}, {index, index},
      {token.begin, token.end, (followsMinus ? " --[[" : "--[[") + std::string(content) + "]]"},
      "a long comment stands between '--[[' and ']]'");
}

/// For `1..x` and `1then`.
void separateNumber(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const std::size_t end = std::min(written.find(".."), written.find_first_not_of("0123456789."));
  const std::size_t place = mender.token(index).begin + end;
  if (end != written.npos)
    mender.offer({index, index}, {place, place, " "}, "missing space after a number", 1);
}

void mendSuspect(Mender& mender, QuoteMender& quotes, std::size_t index) {
  const Token& token = mender.token(index);
  const std::string_view written = mender.spelling(index);
  if (token.kind == DoubleSlash || token.kind == Hash) {
    const bool startsLine = mender.startsLine(index);
    if (startsLine || isBlank(mender.text()[token.begin - 1]))
      mender.hideRestOfLine(index, written.size(), "--", "a comment starts with '--'",
                            startsLine ? 0 : 4);
  } else if (token.kind == Else) {
    if (mender.token(index + 1).kind == If)
      mender.offerAs({Elseif}, {index, index + 1},
                     {token.begin, mender.token(index + 1).end, "elseif"},
                     "'else if' should be 'elseif'");
  } else if (token.kind == unknownToken && isOneOf(written[0], "\"'") &&
             stringLength(written) > 0) {
    doubleBadBackslashes(mender, index);
  } else if (quotes.mend(index) || mender.mendSlip(index, slips) || mender.mendLookalike(index)) {
    return;
  } else if (written.starts_with("--[") || written.starts_with('[')) {
    closeLongBracket(mender, index);
  } else if (written.size() >= 4 && written.starts_with("/*")) {
    convertComment(mender, index);
  } else if (written == "++" || (written.ends_with('=') && written[0] != '\\')) {
    spellOutAssignment(mender, index);
  } else if (isDigit(written[0])) {
    separateNumber(mender, index);
  }
}

Lexed lex(std::string_view text) {
  Scan scan(text);
  scanFrom(scan, text.starts_with('#') ? endOfLine(text, 0) : 0);
  const std::optional<std::uint32_t> noBreakSpace = scan.noBreakSpace;
  Mender mender(std::move(scan), [](Scan& changed) { scanFrom(changed, 0); });
  QuoteMender quotes(mender, {Name, String, String});
  for (const std::size_t index : mender.suspects())
    mendSuspect(mender, quotes, index);
  return {.input = std::move(mender).finish(), .noBreakSpace = noBreakSpace};
}

} // namespace
} // namespace emend::lua

namespace emend {

const Language& luaLanguage() {
  static const Language language =
      LanguageAccess::make({.grammar = luaGrammar(), .lexWhole = lua::lex});
  return language;
}

const CatalogEntry& luaEntry() {
  static const CatalogEntry entry{.name = "lua",
                                  .extensions = {".lua"},
                                  .choose = [](const LanguageRequest&) { return luaLanguage(); }};
  return entry;
}

} // namespace emend
