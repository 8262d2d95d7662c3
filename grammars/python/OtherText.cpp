// Text that is not Python: the habits of other languages, and what comes along when code is copied
// from a terminal or a web page.
#include "python/Slips.h"
#include "support/Characters.h"

namespace emend::python {
namespace {

struct Translation {
  std::string_view written;
  std::string_view meant;
};

constexpr Translation marks[] = {{"&&", "and"}, {"||", "or"},  {"!", "not"},
                                 {"===", "=="}, {"!==", "!="}, {"<>", "!="}};
constexpr Translation splitMarks[] = {{"=>", ">="}, {"=<", "<="}, {"=!", "!="}, {"<=", "<="},
                                      {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"+=", "+="},
                                      {"-=", "-="}, {"*=", "*="}, {"->", "->"}};
constexpr Translation starters[] = {{"catch", "except"}, {"rescue", "except"}, {"elseif", "elif"},
                                    {"elsif", "elif"},   {"function", "def"},  {"func", "def"},
                                    {"fn", "def"},       {"define", "def"},    {"foreach", "for"},
                                    {"throw", "raise"},  {"switch", "match"}};

std::string shouldBe(std::string_view written, std::string_view meant) {
  return "'" + std::string(written) + "' should be '" + std::string(meant) + "'";
}

/// Puts a word or mark in the place of some tokens, with the blanks that a word needs.
void translate(FailedLine& line, std::size_t from, std::size_t to, std::string_view meant,
               float penalty = 0) {
  std::string text(meant);
  if (isLetter(meant[0]) && from > line.first && line.gapBefore(from).empty() &&
      !isOpener(line.kind(from - 1)))
    text.insert(0, " ");
  if (isLetter(meant[0]) && line.gapBefore(to + 1).empty() && line.kind(to + 1) != Colon)
    text += ' ';
  line.rewrite(from, to, std::move(text), shouldBe(line.source(from, to), meant), penalty);
}

/// True for such as `filter(Q(a) && Q(b))`, where libraries want the bitwise operator.
bool joinsConditionsInBrackets(const FailedLine& line) {
  return line.kind(line.at - 1) == RightParenthesis && !line.openBefore(line.at).empty() &&
         line.kind(line.first) == Name;
}

void proposeMarks(FailedLine& line) {
  const std::size_t at = line.at;
  const std::string_view written = line.spelling(at);
  for (const Translation& mark : marks)
    if (written == mark.written)
      translate(line, at, at, mark.meant, written == "!" ? 1 : 0);
  if (written == "&&" || written == "||")
    translate(line, at, at, written.substr(1), joinsConditionsInBrackets(line) ? -1 : evenPenalty);
  // The parser may stop at either half of a mark.
  for (const std::size_t left : {at - 1, at})
    for (const Translation& mark : splitMarks)
      if (left >= line.first && left + 1 < line.end &&
          line.spelling(left) == mark.written.substr(0, 1) &&
          line.spelling(left + 1) == mark.written.substr(1))
        translate(line, left, left + 1, mark.meant);
  if (line.kind(at) == Not && line.kind(at - 1) == Equal)
    translate(line, at - 1, at, "!=");
  if (line.kind(at) == In && line.kind(at - 1) == Is)
    translate(line, at - 1, at, "in");
  if (line.kind(at) == In && line.kind(at - 1) == Not && line.kind(at - 2) == Is)
    translate(line, at - 2, at, "not in");

  const std::string_view step = line.spelling(at - 1);
  if ((step == "+" || step == "-") && line.spelling(at - 2) == step && at > line.first + 2 &&
      (at == line.end || line.kind(at) == Semicolon))
    line.offer(line.endOf(at - 3), line.endOf(at - 1), " " + std::string(step) + "= 1",
               "Python has no '" + line.source(at - 2, at - 1) + "'");
}

void proposeComments(FailedLine& line) {
  const std::string message = "a comment starts with '#'";
  // In `x = 1 // a remark`, the parser takes the first word for a divisor.
  constexpr std::size_t reach = 4;
  for (std::size_t index = line.at; index >= line.first && index + reach > line.at; --index) {
    if (line.kind(index) == DoubleSlash && line.kind(index - 1) != Colon)
      if (index == line.at || mayBeInWord(line.text.data()[line.beginOf(line.at)]))
        line.rewrite(index, index, "#", message, index == line.at ? 0 : 2);
    if (index == 0)
      break;
  }
  for (const std::size_t slash : {line.at, line.at - 1}) {
    const std::size_t begin = line.beginOf(slash);
    if (!line.text.substr(begin).starts_with("/*"))
      continue;
    constexpr std::size_t longest = 20'000;
    const std::size_t end = line.text.substr(0, begin + longest).find("*/", begin + 2);
    if (end == line.text.npos || skipBlanks(line.text, end + 2) < endOfLine(line.text, end))
      continue;
    std::string comment = "#";
    const std::size_t last = trimBlanks(line.text, begin + 2, end);
    for (std::size_t next = begin + 2; next < last; ++next) {
      comment += line.text[next];
      if (isLineEnd(line.text[next]) && line.text.substr(next, 2) != "\r\n")
        comment += '#';
    }
    line.offer(begin, end + 2, std::move(comment), message);
  }
}

/// The length of a prompt that starts a line's text, with the blank after it, or 0.
std::size_t promptLength(std::string_view content) {
  std::size_t length = 0;
  if (content.starts_with(">>>"))
    return content.substr(3).starts_with(' ') ? 4 : 3;
  if (content.starts_with("..."))
    length = 3;
  else if (content.starts_with("In [") &&
           content.find("]:") == content.find_first_not_of("0123456789 ", 4))
    length = content.find("]:") + 2;
  if (length == 3 && content.substr(3).starts_with(':'))
    ++length;
  if (length == 0 || length == content.size())
    return length;
  return content[length] == ' ' ? length + 1 : 0;
}

/// Takes the prompts off a session, and makes comments of its answers. The session ends after the
/// answer to its last prompt, at a blank line.
void proposeSession(FailedLine& line) {
  const std::string_view text = line.text;
  const std::size_t begin = line.beginOf(line.first);
  const auto lineAt = [&](std::size_t start) {
    return line.between(start, endOfLine(text, start));
  };
  const std::size_t length = promptLength(lineAt(begin));
  if (length == 0)
    return;
  const std::string prompt =
      "'" + std::string(line.between(begin, trimBlanks(text, begin, begin + length))) + "'";
  const std::string message = prompt + " is the interpreter's prompt, and no part of the program";
  line.offer(begin, begin + length, "", message, 2);

  constexpr std::size_t mostLines = 200;
  std::string plain;
  std::string commented;
  std::size_t done = begin;
  std::size_t commentedDone = begin;
  std::size_t start = begin;
  for (std::size_t count = 0; count < mostLines && start < text.size(); ++count) {
    const std::size_t content = skipBlanks(text, start);
    const std::string_view rest = lineAt(content);
    if (rest.empty() && promptLength(lineAt(skipSpaces(text, content))) == 0)
      break;
    if (const std::size_t own = promptLength(rest); own > 0) {
      // IPython aligns its later prompts to the right.
      const std::size_t from = rest.starts_with("...:") ? start : content;
      plain.append(line.between(done, from));
      commented.append(line.between(commentedDone, from));
      done = commentedDone = content + own;
    } else if (!rest.empty() && rest[0] != '#') {
      commented.append(line.between(commentedDone, content)).append("# ");
      commentedDone = content;
    }
    start = afterLineEnd(text, content + rest.size());
  }
  line.offer(begin, done, std::move(plain), message, 1);
  line.offer(begin, commentedDone, std::move(commented), message, 0);
}

/// For `**code**`, which was meant to be bold.
void proposeUnbolding(FailedLine& line) {
  std::size_t closer = line.end;
  while (closer > line.first && line.kind(closer) != DoubleStar)
    --closer;
  std::size_t opener = closer;
  while (opener > line.first && line.kind(--opener) != DoubleStar) {
  }
  if (opener < closer && line.kind(opener) == DoubleStar && line.at >= opener &&
      line.at <= closer + 1 && line.gapBefore(opener + 1).empty() && line.gapBefore(closer).empty())
    line.rewrite(opener, closer,
                 std::string(line.between(line.endOf(opener), line.beginOf(closer))),
                 "'**' around code is markup for bold type", 2);
}

} // namespace

void proposeForOtherLanguages(FailedLine& line) {
  const std::size_t first = line.first;
  proposeMarks(line);
  proposeComments(line);
  if (line.kind(first) == Else && line.kind(first + 1) == If && line.at == first + 1)
    translate(line, first, first + 1, "elif", -2);
  if (line.kind(first) == Else && line.at == first + 1 && line.kind(line.end - 1) == Colon)
    translate(line, first, first, "elif", 3);
  for (const Translation& starter : starters)
    if (line.spelling(first) == starter.written)
      translate(line, first, first, starter.meant);
  for (const std::string_view word : {"var", "let", "const", "new", "each", "my", "int", "float"}) {
    const bool isInPlace =
        word == "new" || (word == "each" ? line.kind(first) == For : line.at == first + 1);
    if (line.spelling(line.at - 1) == word && line.kind(line.at) == Name && isInPlace)
      line.offer(line.beginOf(line.at - 1), line.beginOf(line.at), "",
                 "Python has no '" + std::string(word) + "' here", 1);
  }
}

void proposeForPastedText(FailedLine& line) {
  proposeSession(line);
  proposeUnbolding(line);
}

} // namespace emend::python
