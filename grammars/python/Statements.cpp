// Slips in the shape of a statement.
#include "python/Slips.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::python {
namespace {

bool startsHeader(TokenKind kind) {
  constexpr TokenKind keywords[] = {If,  Elif,  Else,   For,     While, With,  Try,
                                    Def, Class, Except, Finally, Async, Match, Case};
  return std::ranges::count(keywords, kind) > 0;
}

void proposeHeaders(FailedLine& line) {
  const std::size_t first = line.first;
  const std::size_t at = line.at;
  const TokenKind keyword = line.kind(first);
  if (at == line.end && line.expects(Colon) && startsHeader(keyword))
    line.suggest({Operation::Insert, Colon, static_cast<std::uint32_t>(at)}).decisiveBeyond =
        line.endOf(at);
  if (keyword == Def && at == first + 2 && (line.kind(at) == Colon || at == line.end))
    line.offer(line.endOf(at - 1), line.endOf(at - 1), at == line.end ? "():" : "()",
               "missing '()' after the function's name");

  const bool endsWithColon = line.kind(line.end - 1) == Colon;
  if (keyword == For && line.kind(first + 1) == LeftParenthesis && endsWithColon &&
      closerFor(line, first + 1) == line.end - 2 && line.end > first + 4)
    line.offer(line.endOf(first), line.endOf(line.end - 2),
               ' ' + line.source(first + 2, line.end - 3), "'for' takes no parentheses");

  // A header that has lost its keyword is followed by a block.
  if (keyword == Name && endsWithColon && line.kind(line.end + 1) == Indent && at + 1 >= line.end) {
    const bool isCapital = isUpper(line.spelling(first)[0]);
    const std::size_t begin = line.beginOf(first);
    if (line.kind(first + 1) == LeftParenthesis || isCapital) {
      line.offer(begin, begin, "def ", "missing 'def'", isCapital ? 1 : 0);
      line.offer(begin, begin, "class ", "missing 'class'", isCapital ? 0 : 3);
    }
    line.offer(begin, begin, "if ", "missing 'if'", 2);
  }
}

/// For a `try` block that nothing follows.
void proposeHandler(FailedLine& line) {
  if (line.at > line.first || !line.expects(Except) || line.expects(Name))
    return;
  std::size_t last = line.at;
  while (last > 0 && line.kind(last) != LineEnd)
    --last;
  std::size_t header = last;
  for (int depth = static_cast<int>(line.at - last) - 1; header > 0; --header) {
    depth += line.kind(header) == Dedent ? 1 : line.kind(header) == Indent ? -1 : 0;
    if (depth == 0 && line.kind(header) == Try)
      break;
  }
  const std::string margin =
      std::string(line.lineBreak()).append(line.marginAt(line.beginOf(header)));
  const std::size_t place = endOfLine(line.text, line.endOf(last));
  line.offer(place, place,
             margin + "finally:" + margin + (margin.ends_with('\t') ? "\t" : "    ") + "pass",
             "'try' needs an 'except' or a 'finally' block", evenPenalty + 1)
      .placeholder = true;
}

void proposeImports(FailedLine& line) {
  const std::size_t start = startOfStatement(line);
  const std::size_t at = line.at;
  if (line.kind(start) == Import && line.kind(at) == From && at > start + 1 && at + 1 < line.end)
    line.rewrite(start, line.end - 1,
                 "from " + line.source(at + 1, line.end - 1) + " import " +
                     line.source(start + 1, at - 1),
                 "'from' comes before 'import'");
  if (line.kind(start) == Import && at == start + 1 && line.spelling(at).starts_with('.')) {
    std::size_t name = at;
    while (line.spelling(name).starts_with('.'))
      ++name;
    line.rewrite(start, name - 1, "from " + line.source(at, name - 1) + " import ",
                 "a relative import needs 'from'");
  }
  // A module such as `my-tool` cannot be imported by that name.
  if ((line.kind(start) == Import || line.kind(start) == From) && line.kind(at) == Minus &&
      line.gapBefore(at).empty() && line.gapBefore(at + 1).empty())
    line.rewrite(at, at, "_", "a module's name cannot hold a hyphen", 2);
  if (line.kind(start) == From && at == line.end && line.kind(at - 2) == Dot && at > start + 3)
    line.rewrite(at - 2, at - 2, " import ", "expected 'import' instead of '.'", 1);
}

void proposeOtherBrackets(FailedLine& line) {
  const std::vector<std::size_t> open = line.openBefore(line.at);
  if (open.empty())
    return;
  const std::size_t opener = open.back();
  const std::size_t closer = closerFor(line, opener);
  const bool followsValue = line.kind(opener - 1) == Name || isCloser(line.kind(opener - 1));
  const auto rebracket = [&](char mark, const std::string& message, float penalty) {
    line.rewrite(opener, closer,
                 mark + std::string(line.between(line.endOf(opener), line.beginOf(closer))) +
                     closerOf(mark),
                 message, penalty);
  };
  if (line.kind(line.at) == Colon && closer < line.end) {
    if (!followsValue && line.kind(opener) != LeftBrace)
      rebracket('{', "a dictionary stands in braces",
                line.kind(opener) == LeftBracket ? 3 : evenPenalty + 1);
    if (followsValue && line.kind(opener) == LeftParenthesis)
      rebracket('[', "a slice stands in square brackets", evenPenalty + 1);
  }
  // In `[a, b for ...]`, the element needs parentheses of its own.
  if (line.kind(line.at) == For && findOutsideBrackets(line, opener + 1, ",") < line.at &&
      line.kind(line.at - 1) != Comma && !followsValue)
    line.rewrite(opener + 1, line.at - 1, '(' + line.source(opener + 1, line.at - 1) + ')',
                 "a tuple needs parentheses before 'for'",
                 line.kind(opener) == LeftBrace ? evenPenalty + 2 : 1);
}

/// For `my-name = 1` and `def my name():`.
void proposeJoiningNames(FailedLine& line) {
  const bool isDefinition = line.kind(line.first) == Def || line.kind(line.first) == Class;
  const std::size_t from = line.first + (isDefinition ? 1 : 0);
  std::string name(line.spelling(from));
  std::size_t next = from + 1;
  for (; line.kind(from) == Name; ++next) {
    const bool hasHyphen = line.kind(next) == Minus && line.gapBefore(next).empty() &&
                           line.gapBefore(next + 1).empty();
    if (line.kind(next + (hasHyphen ? 1 : 0)) != Name || line.spelling(next) == "self" ||
        line.spelling(next - 1) == "self")
      break;
    next += hasHyphen ? 1 : 0;
    name.append("_").append(line.spelling(next));
  }
  // In `count int = 0`, the second word is a type.
  for (const char* type : {"int", "float", "str", "bool", "bytes", "object"})
    if (next == from + 2 && line.spelling(from + 1) == type)
      return;
  if (next > from + 1 && line.at <= next && (isDefinition || line.kind(next) == Assign))
    line.rewrite(from, next - 1, name, "a name cannot hold a space or a hyphen",
                 line.kind(from + 1) == Minus || isDefinition ? 1 : evenPenalty - 1);
}

} // namespace

std::size_t findOutsideBrackets(const FailedLine& line, std::size_t from,
                                std::string_view spelling) {
  for (int depth = 0; from < line.end; ++from) {
    if (depth <= 0 && line.spelling(from) == spelling)
      return from;
    depth += nestingOf(line.spelling(from));
  }
  return line.end;
}

std::size_t startOfStatement(const FailedLine& line) {
  std::size_t start = line.first;
  if (startsHeader(line.kind(start)))
    if (const std::size_t colon = findOutsideBrackets(line, start, ":"); colon < line.at)
      start = colon + 1;
  for (std::size_t end = 0; (end = findOutsideBrackets(line, start, ";")) < line.at;)
    start = end + 1;
  return start;
}

std::size_t closerFor(const FailedLine& line, std::size_t opener) {
  for (int depth = 0; opener < line.end; ++opener) {
    depth += nestingOf(line.spelling(opener));
    if (depth == 0)
      break;
  }
  return opener;
}

void proposeForStatements(FailedLine& line) {
  proposeHandler(line);
  if (line.at < line.first)
    return;
  proposeHeaders(line);
  proposeImports(line);
  proposeOtherBrackets(line);
  proposeJoiningNames(line);
  const TokenKind keyword = line.kind(line.first);
  const bool isCondition =
      keyword == If || keyword == Elif || keyword == While || keyword == Assert;
  if (line.kind(line.at) == Assign && isCondition)
    line.rewrite(line.at, line.at, "==", "'=' assigns; '==' compares", -1).decisiveBeyond =
        line.openBefore(line.at).empty() ? line.endOf(line.end) : SIZE_MAX;
}

} // namespace emend::python
