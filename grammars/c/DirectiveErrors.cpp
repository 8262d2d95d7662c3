// A directive is one line with a form of its own, so it needs no search: each kind of damage has
// one evident fix. Only what a compiler rejects is reported, and not what it merely warns of, such
// as text after `#endif`.

#include "c/DirectiveErrors.h"

#include "c/Scanner.h"
#include "c/TypeGuesser.h"
#include "lexing/Lookalikes.h"

#include <algorithm>

namespace emend::c {
namespace {

/// Those that a slip may stand for come first.
constexpr std::string_view directiveNames[] = {
    "include", "define",       "endif",   "ifdef", "ifndef", "else",     "elif",     "undef",
    "pragma",  "error",        "warning", "if",    "line",   "elifdef",  "elifndef", "embed",
    "import",  "include_next", "ident",   "sccs",  "assert", "unassert", "using"};
constexpr std::size_t commonDirectives = 12;

struct Alias {
  std::string_view written;
  std::string_view meant;
};
constexpr Alias aliases[] = {{"elseif", "elif"},    {"elsif", "elif"},     {"end", "endif"},
                             {"def", "define"},     {"undefine", "undef"}, {"fi", "endif"},
                             {"ifnotdef", "ifndef"}};

std::string quoted(std::string_view text) {
  return "'" + std::string(text) + "'";
}

/// The bytes at the start of `text` that pass for a quote or bracket around a header's name.
std::size_t delimiterLength(std::string_view text) {
  if (const Lookalike wide = lookalikeAt(text); wide.length > 0)
    return wide.length;
  return !text.empty() && isOneOf(text[0], "<>\"'()[]{}") ? 1 : 0;
}

bool isQuote(std::string_view delimiter) {
  const std::string ascii = withAscii(delimiter);
  return ascii == "\"" || ascii == "'";
}

} // namespace

bool isDirectiveName(std::string_view word) {
  return std::find(std::begin(directiveNames), std::end(directiveNames), word) !=
         std::end(directiveNames);
}

void DirectiveChecker::report(std::size_t begin, std::size_t end, std::string text,
                              std::string message) {
  errors_.push_back(lexerError(begin, end, std::move(text), std::move(message)));
}

std::string_view DirectiveChecker::mendName() {
  const Token& name = line_.tokens[0];
  const std::string word = lowered(line_.spelling(name));
  const auto mend = [&](std::size_t end, std::string_view meant) {
    const std::string written(line_.text.substr(name.begin, end - name.begin));
    report(name.begin, end, std::string(meant),
           quoted("#" + written) + " should be " + quoted("#" + std::string(meant)));
    return meant;
  };
  const auto common = std::span(directiveNames).first(commonDirectives);
  if (!rest_.empty()) {
    // As in `#end if`.
    const std::string joined = word + std::string(line_.spelling(rest_[0]));
    if (const auto found = std::find(common.begin(), common.end(), joined); found != common.end()) {
      const std::size_t end = rest_[0].end;
      rest_ = rest_.subspan(1);
      return mend(end, *found);
    }
  }
  for (const Alias& alias : aliases)
    if (word == alias.written)
      return mend(name.end, alias.meant);
  for (const std::string_view known : {"include", "define", "ifdef", "ifndef", "undef"}) {
    // As in `#defineN 10`, but not `#defined N`.
    const std::string_view tail = line_.spelling(name).substr(std::min(known.size(), word.size()));
    if (word.starts_with(known) && !tail.empty() && (tail.size() > 1 || isUpper(tail[0]))) {
      const std::size_t place = name.begin + known.size();
      const bool isHeader = known == "include" && !rest_.empty() && rest_.back().kind == Greater;
      report(place, place, isHeader ? " <" : " ",
             std::string(isHeader ? "missing '<'" : "missing space") + " after " +
                 quoted("#" + std::string(known)));
      rest_ = {};
      return known;
    }
  }
  for (const std::string_view known : common)
    if (known.size() > 2 ? isSlipOf(known, word) : known == word)
      return mend(name.end, known);
  return {};
}

void DirectiveChecker::commentOut(std::string message) {
  const std::size_t end = line_.tokens.back().end;
  std::string text(line_.text.substr(hash_ + 1, end - hash_ - 1));
  for (std::size_t at = 0; (at = text.find("*/", at)) != text.npos;)
    text.insert(++at, " ");
  report(hash_, end, (text.starts_with(' ') ? "/*" : "/* ") + text + " */", std::move(message));
}

void DirectiveChecker::checkOperands(std::string_view command) {
  const bool takesName = command == "define" || command == "undef" || command.ends_with("def");
  const bool takesCondition = command == "if" || command == "elif";
  const bool takesHeader = command.starts_with("include");
  if (rest_.empty()) {
    // A name that ran into its operand was mended already.
    const bool wasMended = !errors_.empty() && errors_.back().range.begin > hash_ &&
                           errors_.back().range.begin == errors_.back().range.end;
    if ((takesName || takesCondition || takesHeader) && !wasMended)
      askForName(command);
  } else if (takesHeader) {
    checkInclude();
  } else if (takesCondition) {
    checkCondition();
  } else if (takesName && !mayBeInWord(line_.spelling(rest_[0])[0]) &&
             line_.spelling(rest_[0])[0] != '\\') {
    // As in `#ifdef (NAME)`.
    if (rest_.size() == 3 && rest_[1].kind == Name && rest_[0].kind == LeftParenthesis)
      report(rest_[0].begin, rest_[2].end, " " + std::string(line_.spelling(rest_[1])),
             quoted("#" + std::string(command)) + " takes a name with no parentheses");
    else
      askForName(command);
  } else if (takesName && rest_[0].kind == Number) {
    askForName(command);
  } else if (command == "define") {
    checkDefine();
  }
}

void DirectiveChecker::askForName(std::string_view command) {
  const std::size_t place = line_.tokens[line_.tokens.size() - rest_.size() - 1].end;
  report(place, place, rest_.empty() ? " missing_name" : " missing_name ",
         "missing name after " + quoted("#" + std::string(command)));
  errors_.back().placeholder = true;
}

void DirectiveChecker::checkInclude() {
  const std::size_t begin = rest_[0].begin;
  // A header's name may hold `//`, so the tokens do not show where it ends.
  const std::string_view all = line_.text.substr(begin, endOfLine(line_.text, begin) - begin);
  const bool isClosed =
      isOneOf(all[0], "<\"") && all.find(all[0] == '<' ? '>' : '"', 1) != all.npos;
  const std::size_t opener = delimiterLength(all);
  const bool isMacro =
      opener == 0 && (rest_.size() == 1 || rest_[1].kind == LeftParenthesis ||
                      all.substr(0, rest_.back().end - begin).find_first_of(".>\"") == all.npos);
  if (isClosed || isMacro || all.ends_with('\\') || rest_.back().end > begin + all.size())
    return;
  const std::size_t first = skipBlanks(all, opener);
  std::size_t last = first;
  while (last < all.size() && !isBlank(all[last]) && all[last] != ';' &&
         delimiterLength(all.substr(last)) == 0 && !all.substr(last).starts_with("/*") &&
         !all.substr(last).starts_with("//"))
    ++last;
  const std::size_t closerAt = skipBlanks(all, last);
  const std::string_view closer = all.substr(closerAt, delimiterLength(all.substr(closerAt)));
  const std::size_t end = begin + (closer.empty() ? last : closerAt + closer.size());
  const bool isQuoted = isQuote(opener > 0 ? all.substr(0, opener) : closer);
  const std::string open = isQuoted ? "\"" : "<";
  const std::string close = isQuoted ? "\"" : ">";
  if (first == last)
    return commentOut("'#include' names no header");
  if (closer.empty() && all.starts_with(open))
    return report(end, end, close, "missing " + quoted(close) + " after the header's name");
  if (opener == 0 && closer == close)
    return report(begin, begin, open, "missing " + quoted(open) + " before the header's name");
  report(begin, end, open + std::string(all.substr(first, last - first)) + close,
         lookalikeAt(all).isQuote() ? "typographic quotes in place of plain ones"
                                    : "a header's name stands between '<' and '>', or in quotes");
}

void DirectiveChecker::checkDefine() {
  if (rest_.size() > 1 && rest_[1].kind == LeftParenthesis && rest_[1].begin == rest_[0].end) {
    // Any word can be a parameter, a keyword too.
    const auto isWord = [&](std::size_t index) {
      return index < rest_.size() && rest_[index].kind != Number && rest_[index].kind != String &&
             mayBeInWord(line_.spelling(rest_[index])[0]);
    };
    const auto kindAt = [&](std::size_t index) {
      return index < rest_.size() ? rest_[index].kind : endToken;
    };
    std::size_t index = 2;
    for (; kindAt(index) != RightParenthesis || kindAt(index - 1) == Comma; ++index) {
      const std::size_t start = index;
      index += isWord(index) ? 1 : 0;
      index += kindAt(index) == Ellipsis ? 1 : 0;
      const Token& last = rest_[index - 1];
      if (index == start && last.kind == Comma && kindAt(index) == RightParenthesis)
        return report(last.begin, last.end, "", "unexpected ',' after the macro's parameters");
      // As in `#define LIMIT(1 + 2)`.
      if (index == 2 && index < rest_.size())
        return report(last.begin, last.begin, " ", "missing space after the macro's name");
      if (index == start && last.kind == Comma)
        return report(last.begin, last.end, ")", "expected ')' after the macro's parameters");
      if (kindAt(index) == RightParenthesis)
        break;
      if (isWord(index) && isAny(kindAt(index + 1), Comma, RightParenthesis)) {
        report(last.end, last.end, ",", "missing ',' between the macro's parameters");
        --index;
      } else if (kindAt(index) != Comma) {
        return report(last.end, last.end, ")", "missing ')' after the macro's parameters");
      }
    }
  }
  checkLookalikes();
}

void DirectiveChecker::checkLookalikes() {
  for (const Token& token : rest_) {
    if (token.kind != unknownToken)
      continue;
    const std::string_view written = line_.spelling(token);
    const Lookalike first = lookalikeAt(written);
    if (const TypographicString string = typographicStringAt(written); string.length > 0)
      report(token.begin, token.end, string.quote + std::string(string.content) + string.quote,
             "typographic quotes in place of plain ones");
    else if (first.isSpace())
      report(token.begin, token.end, withAscii(written), oddSpaceMessage(written));
    else if (first.isMark())
      report(token.begin, token.end, withAscii(written),
             quoted(written) + " should be " + quoted(withAscii(written)));
  }
}

void DirectiveChecker::checkCondition() {
  checkLookalikes();
  std::size_t depth = 0;
  for (const Token& token : rest_) {
    // The name of a header, as in `__has_include(<a//b.h>)`, need not be made of tokens.
    if (line_.spelling(token).starts_with("__has_"))
      return;
    if (token.kind == RightParenthesis && depth == 0)
      report(token.begin, token.end, "", "unexpected ')' in the condition");
    else if (token.kind == Assign && depth == 0)
      report(token.begin, token.end, "==", "'=' should be '=='");
    else if (isAny(token.kind, LeftParenthesis, RightParenthesis))
      depth += depthChange(token.kind);
  }
  if (depth > 0) {
    report(rest_.back().end, rest_.back().end, std::string(depth, ')'),
           "missing ')' in the condition");
    errors_.back().doubtful = rest_.size() > 3;
  }
}

} // namespace emend::c
