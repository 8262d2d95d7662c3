// Other readings of text that Lua cannot read: the operators and comments of other languages, bad
// escapes, brackets that never close, and the numbers of another dialect.
#include "lua/Mends.h"

#include "lexing/Lookalikes.h"
#include "lexing/mends/QuoteMender.h"
#include "lua/Scanner.h"

#include <algorithm>
#include <array>
#include <charconv>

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

/// In "C:\new\Docs" the \n is no more an escape than the \D. `begin` is at the opening quote.
void doublePathBackslashes(Mender& mender, TokenRange range, std::size_t begin, std::size_t end) {
  const std::string_view path = mender.text().substr(begin, end - begin);
  const std::size_t first = path.find('\\');
  const std::size_t last = path.rfind('\\');
  std::string text;
  for (std::size_t offset = first; offset <= last; ++offset) {
    text += path[offset];
    if (path[offset] != '\\' || (path[offset + 1] == path[0] && offset + 2 < path.size()))
      continue;
    text += '\\';
    // A pair is doubled already, unless it starts the name of a server.
    offset += offset > 1 && path[offset + 1] == '\\' ? 1 : 0;
  }
  mender.offer(range, {begin + first, begin + last + 1, std::move(text)},
               "the backslashes of a path must be doubled");
}

/// For "C:\folder\", whose last backslash hides the closing quote.
bool closePath(Mender& mender, std::size_t index) {
  const TokenRange line{index, mender.lineOf(index).last};
  const std::size_t begin = mender.token(index).begin;
  const std::string_view rest = mender.text().substr(begin, mender.token(line.last).end - begin);
  const std::size_t closer = rest.find(rest[0], 1);
  if (closer == rest.npos || rest[closer - 1] != '\\' || !isWindowsPath(rest.substr(0, closer + 1)))
    return false;
  doublePathBackslashes(mender, line, begin, begin + closer + 1);
  return true;
}

void doubleBadBackslashes(Mender& mender, Dialect dialect, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  if (isWindowsPath(written))
    return doublePathBackslashes(mender, {index, index}, mender.token(index).begin,
                                 mender.token(index).end);
  const std::size_t first = findBadEscapeIn(dialect, written);
  std::string text;
  std::size_t done = first;
  for (std::size_t bad = first; bad != written.npos;
       bad = findBadEscapeIn(dialect, written, bad + 1)) {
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

/// For a number of another dialect, such as `0b101` or `7ULL`. Says whether it is one.
bool convertNumber(Mender& mender, std::size_t index) {
  const std::string written = lowered(mender.spelling(index));
  Scan alone(written);
  scanFrom(alone, 0, /*hasWideNames=*/false);
  if (alone.tokens.size() != 1 || alone.tokens[0].kind != Number || written.ends_with('i'))
    return false;
  std::string meant(mender.spelling(index).substr(0, written.find_first_of("lu")));
  const char* const end = written.data() + meant.size();
  std::uint64_t whole = 0;
  double real = 0;
  if (written.starts_with("0b")) {
    if (std::from_chars(written.data() + 2, end, whole, 2).ec != std::errc())
      return false;
    meant = std::to_string(whole);
  } else if (meant.size() == written.size()) {
    if (std::from_chars(written.data() + 2, end, real, std::chars_format::hex).ec != std::errc())
      return false;
    std::array<char, 32> digits{};
    meant.assign(digits.data(), std::to_chars(digits.begin(), digits.end(), real).ptr);
  }
  mender.rewrite(index, meant,
                 "this version of Lua has no numbers such as '" +
                     std::string(mender.spelling(index)) + "'");
  return true;
}

template <Dialect Chosen>
void rescan(Scan& changed) {
  scanAs(Chosen, changed, 0);
}

template <std::size_t... Index>
constexpr auto rescansOf(std::index_sequence<Index...>) {
  return std::array<Mender::Rescan, dialectCount>{rescan<static_cast<Dialect>(Index)>...};
}

void mendSuspect(Mender& mender, QuoteMender& quotes, Dialect dialect, std::size_t index) {
  const Token& token = mender.token(index);
  const std::string_view written = mender.spelling(index);
  if (token.kind == DoubleSlash || token.kind == Hash) {
    const bool startsLine = mender.startsLine(index);
    // Within a line '//' divides in later versions, unless two words in a row follow it.
    const auto isWordOnLine = [&](std::size_t next) {
      return !mender.endsLine(next - 1) && isLetter(mender.spelling(next)[0]);
    };
    const bool mayDivide =
        token.kind == DoubleSlash && !(isWordOnLine(index + 1) && isWordOnLine(index + 2));
    if (startsLine || (!mayDivide && isBlank(mender.text()[token.begin - 1])))
      mender.hideRestOfLine(index, written.size(), "--", "a comment starts with '--'",
                            startsLine ? 0 : 4);
  } else if (token.kind == Else) {
    if (mender.token(index + 1).kind == If)
      mender.offerAs({Elseif}, {index, index + 1},
                     {token.begin, mender.token(index + 1).end, "elseif"},
                     "'else if' should be 'elseif'");
  } else if (token.kind == unknownToken && isOneOf(written[0], "\"'") &&
             stringLength(written) > 0) {
    doubleBadBackslashes(mender, dialect, index);
  } else if ((token.kind == unknownToken && isOneOf(written[0], "\"'") &&
              closePath(mender, index)) ||
             quotes.mend(index) || mender.mendSlip(index, slips) || mender.mendLookalike(index)) {
    return;
  } else if (written.starts_with("--[") || written.starts_with('[')) {
    closeLongBracket(mender, index);
  } else if (written.size() >= 4 && written.starts_with("/*")) {
    convertComment(mender, index);
  } else if (written == "++" || (written.ends_with('=') && written[0] != '\\')) {
    spellOutAssignment(mender, index);
  } else if (isDigit(written[0]) && !convertNumber(mender, index)) {
    separateNumber(mender, index);
  }
}

} // namespace

Lexed lex(Dialect dialect, std::string_view text, TextMemory* memory) {
  constexpr auto rescans = rescansOf(std::make_index_sequence<dialectCount>());
  Scan scan(text, memory);
  std::vector<Diagnostic> errors;
  for (const TextRange run : scanAs(dialect, scan, startOfCode(text))) {
    const std::string_view spaces = text.substr(run.begin, run.end - run.begin);
    errors.push_back({Severity::Error, "damaged-token", oddSpaceMessage(spaces), run,
                      TextEdit{run, withAscii(spaces)}});
  }
  Mender mender(std::move(scan), rescans[static_cast<std::size_t>(dialect)]);
  QuoteMender quotes(mender, {Name, String, String});
  for (const std::size_t index : mender.suspects())
    mendSuspect(mender, quotes, dialect, index);
  Input input = std::move(mender).finish();
  // A `#` that came to start the file would hide the first line.
  std::erase_if(input.mends, [&](const Mend& mend) {
    return mend.begin == 0 &&
           (mend.text.empty() ? text.substr(mend.end) : std::string_view(mend.text))
               .starts_with('#');
  });
  return {.input = std::move(input), .errors = std::move(errors)};
}

} // namespace emend::lua
