// Code that was written for another version of Python.
#include "python/Scanner.h"
#include "python/Slips.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::python {
namespace {

/// For `print a, b`, `print a,` and `exec code`.
void proposeCall(FailedLine& line, std::size_t name) {
  const std::size_t end = findOutsideBrackets(line, name, ";");
  const std::size_t first = name + 1;
  std::size_t last = end - 1;
  std::string keywords;
  if (first == end || (line.gapBefore(first).empty() && line.at != first))
    return;
  if (line.kind(last) == Comma && last > first) {
    keywords = ", end=\" \"";
    --last;
  }
  const std::string message =
      "'" + std::string(line.spelling(name)) + "' is a function, and needs parentheses";
  line.offer(line.endOf(name), line.endOf(end - 1), '(' + line.source(first, last) + keywords + ')',
             message, -2)
      .decisiveBeyond = line.endOf(end - 1);
  // If the arguments have a slip of their own, the `(` comes first and the `)` after that slip.
  if (keywords.empty())
    line.offer(line.endOf(name), line.beginOf(first), "(", message, 1);
}

void proposeRaise(FailedLine& line, std::size_t start) {
  const std::size_t last = findOutsideBrackets(line, start, ";") - 1;
  if (line.kind(line.at) == Comma && findOutsideBrackets(line, line.at + 1, ",") > last &&
      last > line.at)
    line.rewrite(line.at, last, '(' + line.source(line.at + 1, last) + ')',
                 "an exception takes its message in parentheses");
}

void proposeLiteral(FailedLine& line) {
  const std::string_view written = line.spelling(line.at);
  const std::size_t end = line.endOf(line.at);
  const std::size_t digits = written.find_first_not_of('0');
  if (isDigit(written[0]) && isOneOf(written.back(), "lL"))
    line.offer(end - 1, end, "", "an integer needs no 'L' since Python 3");
  if (digits > 0 && digits != written.npos && std::ranges::all_of(written, isDigit)) {
    // Three digits or more are likely a file's mode, and fewer a day or an hour.
    const bool isOctal = written.find_first_of("89") == written.npos;
    if (isOctal)
      line.rewrite(line.at, line.at, "0o" + std::string(written.substr(digits)),
                   "an octal number starts with '0o'", written.size() > 3 ? 0 : 1);
    line.rewrite(line.at, line.at, std::string(written.substr(digits)),
                 "a decimal number cannot start with 0", 0.5);
  }
  if (written == "`")
    if (const std::size_t last = findOutsideBrackets(line, line.at + 1, "`"); last < line.end)
      line.rewrite(line.at, last,
                   "repr(" + std::string(line.between(end, line.beginOf(last))) + ')',
                   "backquotes are 'repr' since Python 3", 1);
}

} // namespace

void proposeForPython2(FailedLine& line) {
  const std::size_t start = startOfStatement(line);
  const std::size_t at = line.at;
  if (line.spelling(start) == "print" || line.spelling(start) == "exec")
    if (at > start && (at == start + 1 || line.kind(start + 1) != LeftParenthesis))
      proposeCall(line, start);
  if (line.kind(start) == Raise)
    proposeRaise(line, start);
  if (line.kind(line.first) == Except && line.spelling(at) == "," && line.kind(at + 1) == Name &&
      line.kind(at + 2) == Colon)
    line.offer(line.endOf(at - 1), line.beginOf(at + 1), " as ",
               "'as' names an exception since Python 3",
               isUpper(line.spelling(at + 1)[0]) ? 4 : -4);
  if (line.kind(at) == LeftParenthesis && line.kind(at - 1) == Lambda)
    if (const std::size_t closer = closerFor(line, at); closer < line.end)
      line.offer(line.endOf(at - 1), line.endOf(closer),
                 closer == at + 1 ? "" : ' ' + line.source(at + 1, closer - 1),
                 "a lambda's parameters take no parentheses");
  if (line.kind(at) == String && lowered(line.spelling(at - 1)) == "ur")
    line.rewrite(at - 1, at - 1, "r", "'ur' is 'r' since Python 3", -2);
  if (line.kind(at) == unknownToken)
    proposeLiteral(line);
}

void proposeForNovelty(FailedLine& line, const Dialect& dialect) {
  if (line.kind(line.at) != unknownToken)
    return;
  // The newest dialect says what the line's tokens would be.
  const std::string text = line.source(line.first, line.end - 1);
  const std::size_t place = line.beginOf(line.at) - line.beginOf(line.first);
  LexerRun run(line.grammar, text);
  Scanner(run, {.coding = dialect.coding}).scan();
  VersionGate gate;
  Novelty novelty;
  for (const Token& token : run.input.tokens)
    if (token.begin <= place && token.begin < token.end)
      novelty = gate.pass(token.kind);
  if (novelty.version <= dialect.version &&
      !(dialect.hasOldHandlers && line.spelling(line.at) == ","))
    return;

  const std::size_t at = line.at;
  const std::string message =
      std::string(novelty.name) + " needs Python 3." + std::to_string(novelty.version);
  const std::string_view written = line.spelling(at);
  const auto enclose = [&](std::size_t from, std::size_t to, std::string closer) {
    line.rewrite(from, to, '(' + line.source(from, to) + std::move(closer), message);
  };
  const std::vector<std::size_t> open = line.openBefore(at);
  if (written == ",") {
    enclose(line.first + 1, findOutsideBrackets(line, at, ":") - 1, ")");
  } else if (written == "[") {
    line.rewrite(at, std::min(closerFor(line, at), line.end - 1), "", message);
  } else if (written == "type") {
    line.offer(line.beginOf(at), line.beginOf(at + 1), "", message);
  } else if (written == "*" && open.empty() && line.kind(line.first) != Except) {
    enclose(findOutsideBrackets(line, line.first, "in") + 1, findOutsideBrackets(line, at, ":") - 1,
            ")");
  } else if ((written == "*" || written == ":=") && !open.empty() &&
             line.kind(open.back()) != LeftParenthesis) {
    const std::size_t last = closerFor(line, open.back()) - 1;
    enclose(open.back() + 1, last, written == "*" && line.kind(last) != Comma ? ",)" : ")");
  } else if (written == "*") {
    line.rewrite(at, at, line.gapBefore(at + 1).empty() && line.gapBefore(at).empty() ? " " : "",
                 message);
  } else if (written == "=" && !open.empty()) {
    const std::size_t end =
        std::min(findOutsideBrackets(line, at, ","), closerFor(line, open.back()));
    line.offer(line.endOf(at - 1), line.endOf(end - 1), "", message);
  } else if (written == "as" && !open.empty()) {
    const std::size_t closer = closerFor(line, open.back());
    std::string items;
    for (std::size_t index = open.back() + 1; index < closer; ++index)
      if (index + 1 < closer || line.kind(index) != Comma)
        items.append(items.empty() || line.gapBefore(index).empty() ? "" : " ")
            .append(line.spelling(index));
    line.rewrite(open.back(), closer, items, message);
  } else if (isLetter(written[0]) && isOneOf(written.back(), "\"'")) {
    line.rewrite(at, at,
                 (Quoting::at(written, 0).isRaw ? "rf" : "f") +
                     std::string(written.substr(Quoting::at(written, 0).prefixLength)),
                 message);
  }
}

} // namespace emend::python
