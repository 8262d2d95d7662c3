#include "c/Mends.h"

#include "c/Scanner.h"
#include "lexing/Lookalikes.h"
#include "lexing/mends/QuoteMender.h"

#include <algorithm>

namespace emend::c {
namespace {

constexpr Slip slips[] = {{"=<", "<="},        {"=>", ">="},         {"<>", "!="},  {"===", "=="},
                          {"!==", "!="},       {"< =", "<="},        {"> =", ">="}, {"! =", "!="},
                          {"= =", "=="},       {"and", "&&"},        {"or", "||"},  {"not", "!"},
                          {"elif", "else if"}, {"elseif", "else if"}};

void rescan(Scan& scan) {
  const std::size_t end = Scanner().scanCode(scan, 0);
  if (end < scan.text.size())
    scan.add(unknownToken, scan.at(end), scan.at(scan.text.size()));
}

/// For `\n` and the like outside quotes.
void mendEscape(Mender& mender, std::size_t index) {
  const Token& token = mender.token(index);
  const std::string written(mender.spelling(index));
  if (written == "\\\\")
    return mender.hideRestOfLine(index, 2, "//", "a comment starts with '//'");
  const bool followsOperand = index > 0 && endsOperand(mender.token(index - 1).kind) &&
                              mender.token(index - 1).kind != String;
  if (followsOperand && !mender.startsLine(index))
    mender.rewrite(index, "/" + written.substr(1), "'\\' should be '/'", 0.5F);
  const bool isEscape = isOneOf(written[1], "0abfnrtv");
  // The letter starts a word in `\printf` and `\return`, but not in `\nputs`.
  const bool standsApart =
      token.begin == 0 || isOneOf(mender.text()[token.begin - 1], " \t\r\n;{}(,");
  if (standsApart && isLetter(written[1]) && !mender.endsLine(index) &&
      isWordByte(mender.text()[token.end])) {
    auto reading = mender.reread({index, index + 1}, {token.begin, token.begin + 1, ""});
    if (reading && (!isEscape || reading->mend.kinds != std::vector<TokenKind>{Name}))
      mender.offer(std::move(reading->mend), "stray backslash", 1);
  }
  if (!isEscape) {
    if (!isWordByte(written[1]))
      mender.rewrite(index, {'\'', written[1], '\''}, "missing quotes around a character", 1);
    return mender.rewrite(index, written.substr(1), "stray backslash", 1);
  }
  const std::string message = "'" + written + "' belongs inside ";
  if (!mender.startsLine(index) && mender.token(index - 1).kind == String &&
      mender.spelling(index - 1).back() == '"')
    mender.offerAs({String}, {index - 1, index},
                   {mender.token(index - 1).end - 1, token.end, written + '"'},
                   message + "the string");
  if (!mender.endsLine(index) && mender.spelling(index + 1)[0] == '"' &&
      mender.token(index + 1).kind == String)
    mender.offerAs({String}, {index, index + 1},
                   {token.begin, mender.token(index + 1).begin + 1, '"' + written},
                   message + "the string", 0.5F);
  const bool isArgument = index > 0 && (mender.token(index - 1).kind == Comma ||
                                        (index > 1 && mender.token(index - 2).kind == Name &&
                                         mender.token(index - 1).kind == LeftParenthesis));
  mender.rewrite(index, "'" + written + "'", message + "quotes", isArgument ? 1 : 0);
  if (isArgument)
    mender.rewrite(index, '"' + written + '"', message + "quotes");
}

/// For `2x`.
void mendNumber(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const std::size_t end = written.find_first_not_of("0123456789.");
  const std::size_t place = mender.token(index).begin + end;
  if (end != written.npos)
    mender.offer({index, index}, {place, place, "*"}, "missing '*' after a number", 1);
}

/// The token holds an attribute up to where its parentheses should have closed.
void closeAttribute(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const auto open = std::count(written.begin(), written.end(), '(') -
                    std::count(written.begin(), written.end(), ')');
  const std::size_t end = mender.token(index).end;
  if (open > 0)
    mender.offerAs({}, {index, index}, {end, end, std::string(open, ')')},
                   "missing ')' to close the attribute");
}

/// For a lookalike that, once mended, would leave `< =`, which the scanner reads as one slip.
bool mendSplitOperator(Mender& mender, std::size_t index) {
  const std::size_t count = mender.scan().tokens.size();
  if (mender.token(index).kind != unknownToken || lookalikeAt(mender.spelling(index)).length == 0)
    return false;
  for (std::size_t first = index - (index > 0); first <= index; ++first) {
    for (std::size_t last = index; last < std::min(index + 2, count); ++last) {
      const std::size_t begin = mender.token(first).begin;
      const std::size_t end = mender.token(last).end;
      const std::string_view written =
          mender.text().substr(begin, std::min<std::size_t>(end - begin, 16));
      const std::string ascii = withAscii(written);
      const std::size_t space = ascii.find(" =");
      if (space == ascii.npos || space == 0 || !isOneOf(ascii[space - 1], "<>!="))
        continue;
      const std::string meant = withAscii(mender.text().substr(begin, end - begin)).erase(space, 1);
      mender.offer({first, last}, {begin, end, meant},
                   "'" + std::string(written) + "' should be '" + meant + "'");
      return true;
    }
  }
  return false;
}

void mendSuspect(Mender& mender, QuoteMender& quotes, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  if (written == "''")
    return mender.rewrite(index, "' '", "empty character constant");
  if (quotes.mend(index) || mender.mendSlip(index, slips) || mendSplitOperator(mender, index) ||
      mender.mendLookalike(index))
    return;
  if (mender.token(index).kind != unknownToken) {
    if ((written == "include" || written == "define") && mender.startsLine(index))
      mender.hideRestOfLine(index, 0, "#", "missing '#' before '" + std::string(written) + "'");
  } else if (written.starts_with("/*")) {
    mender.closeAtLineEnds(index, " */", {}, "missing '*/' to close the comment");
  } else if (written.size() == 2 && written[0] == '\\') {
    mendEscape(mender, index);
  } else if (isDigit(written[0])) {
    mendNumber(mender, index);
  } else if (written[0] == '_') {
    closeAttribute(mender, index);
  }
}

} // namespace

Input withMends(Scan scan) {
  Mender mender(std::move(scan), rescan);
  QuoteMender quotes(mender, {Name, String, Character});
  for (const std::size_t index : mender.suspects())
    mendSuspect(mender, quotes, index);
  return std::move(mender).finish();
}

} // namespace emend::c
