// Slips in strings. The lexer makes one unknown token of a string that has a bad escape, and of one
// that does not end, up to the end of its line.
#include "python/Scanner.h"
#include "python/Slips.h"
#include "support/Characters.h"
#include "support/Utf8.h"

#include <algorithm>

namespace emend::python {
namespace {

bool isStringText(std::string_view written) {
  const Quoting quoting = Quoting::at(written, 0);
  return quoting.prefixLength <= 2 && isOneOf(quoting.quote, "\"'");
}

/// Offers a closing quote for the string that runs from `begin` to the line's end. What looks like
/// code at the end of the line was most likely meant to be outside it.
void proposeClosing(FailedLine& line, std::size_t begin, const Quoting& quoting) {
  constexpr std::size_t mostPlaces = 12;
  const std::string closer(quoting.quoteLength(), quoting.quote);
  const std::string message = "missing closing quote";
  const std::size_t content = begin + quoting.openerLength();
  const std::size_t end = trimBlanks(line.text, content, endOfLine(line.text, content));
  const std::string_view rest = line.between(content, end);
  const char other = quoting.quote == '"' ? '\'' : '"';
  if (quoting.isTriple) {
    // One or two of the three quotes may be there, in this line or a later one.
    constexpr std::size_t reach = 4000;
    const std::string_view text = line.text.substr(0, content + reach);
    std::size_t count = 0;
    for (std::size_t next = content; next < text.size() && count < mostPlaces; ++count) {
      const std::size_t last = trimBlanks(text, next, endOfLine(text, next));
      std::size_t first = last;
      while (first > next && isOneOf(text[first - 1], "\"'"))
        --first;
      if (last > next)
        line.offer(first, last, closer, "missing " + closer + " to close the string",
                   (first < last ? 0 : 2) + static_cast<float>(count) / 4);
      next = afterLineEnd(text, endOfLine(text, next));
    }
    return;
  }

  if (const std::size_t last = rest.rfind(other); last != rest.npos)
    line.offer(content + last, content + last + 1, closer, "the quotes of this string differ",
               std::ranges::count(rest, other) == 1 &&
                       !isLetter(line.text.data()[content + last + 1])
                   ? -1
                   : 3);
  if (const std::size_t last = rest.rfind('\\' + closer); last != rest.npos && !quoting.isRaw)
    line.offer(content + last, content + last, "\\", "this backslash hides the closing quote", -1);
  float penalty = rest.ends_with(',') ? 2 : 0;
  line.offer(end, end, closer, message, penalty);
  std::size_t places = 0;
  for (std::size_t place = end; place-- > content && places < mostPlaces;) {
    if (!isOneOf(line.text[place], ")]},:;#%+") && !line.text.substr(place).starts_with(".format("))
      continue;
    const std::size_t before = trimBlanks(line.text, content, place);
    line.offer(before, before, closer, message, line.text[place] == ',' ? 0.5F : 1.0F);
    ++places;
  }
  line.offer(content - 1, content, "", "unexpected quote", rest.size() < 3 ? 1 : evenPenalty);
}

void proposeEscapes(FailedLine& line, const Quoting& quoting) {
  const std::size_t begin = line.beginOf(line.at);
  const std::string_view written = line.spelling(line.at);
  if (quoting.isBytes && skipAscii(written, 0) < written.size()) {
    std::string escaped;
    for (const char byte : written) {
      const auto code = static_cast<unsigned char>(byte);
      constexpr std::string_view digits = "0123456789abcdef";
      escaped += code < 0x80 ? std::string{byte}
                             : std::string{'\\', 'x', digits[code / 16], digits[code % 16]};
    }
    line.rewrite(line.at, line.at, std::move(escaped), "bytes can hold only ASCII and escapes");
    return;
  }
  // In a path such as "C:\Users\new", no backslash was meant to start an escape.
  const bool isPath = written.find(":\\") != written.npos;
  std::string doubled;
  for (std::size_t index = 0; index < written.size(); ++index) {
    doubled += written[index];
    if (written[index] != '\\' || index + 1 == written.size())
      continue;
    if (isOneOf(written[index + 1], "\\\"'\r\n"))
      doubled += written[++index];
    else if (isPath || escapeLength(line.text, begin + index, quoting) == 0)
      doubled += '\\';
  }
  if (doubled != written)
    line.rewrite(line.at, line.at, std::move(doubled), "backslash starts no escape sequence");
}

/// For `'it's'` and `"say "hi" now"`, where a quote that was meant as text ends the string.
void proposeEscapingQuotes(FailedLine& line) {
  const std::size_t string = line.at - 1;
  if (line.kind(string) != String || !line.gapBefore(line.at).empty() ||
      !mayBeInWord(line.spelling(line.at).empty() ? ' ' : line.spelling(line.at)[0]))
    return;
  const char quote = line.spelling(string).back();
  const std::size_t inner = line.endOf(string) - 1;
  const std::string_view text = line.text.substr(0, endOfLine(line.text, inner));
  const bool isApostrophe = quote == '\'' && isLetter(text[inner - 1]) && isLetter(text[inner + 1]);
  std::string escaped = {'\\', quote};
  std::size_t done = inner + 1;
  constexpr std::size_t mostQuotes = 4;
  for (std::size_t count = 0; count < mostQuotes; ++count) {
    const std::size_t next = text.find(quote, done);
    if (next == text.npos)
      return;
    line.offer(inner, done, escaped, "a quote inside a string needs a backslash",
               isApostrophe ? 0 : evenPenalty - 2);
    escaped.append(line.between(done, next)).append({'\\', quote});
    done = next + 1;
  }
}

/// The f-string that is open at the failure, or the line's end.
std::size_t openFormat(const FailedLine& line) {
  int depth = 0;
  for (std::size_t index = line.at; index-- > line.first;) {
    depth += line.kind(index) == FormatEnd ? 1 : 0;
    if ((line.kind(index) == FormatStart || line.kind(index) == TemplateStart) && depth-- == 0)
      return index;
  }
  return line.end;
}

void proposeForFormat(FailedLine& line, std::size_t start) {
  const std::size_t at = line.at;
  const std::string_view written = line.spelling(at);
  const std::size_t begin = line.beginOf(at);
  if (line.kind(at) == unknownToken && written == "}")
    line.offer(begin, begin, "}", "a '}' in the text of an f-string is written twice", 2);
  else if (line.kind(at) == unknownToken && written == "\\")
    line.offer(begin, begin, "\\", "backslash starts no escape sequence");
  else if (line.kind(at) == RightBrace && line.kind(at - 1) == LeftBrace)
    line.rewrite(at - 1, at, "{{}}", "braces in the text of an f-string are written twice", 2);
  else if (line.expects(RightBrace) && isOneOf(line.text.data()[begin], "\"'"))
    line.offer(begin, begin, "}", "missing '}' to close the field", -1);
  else if (line.kind(at - 1) == FormatText || line.kind(at - 1) == RightBrace || at == start + 1)
    proposeClosing(line, line.beginOf(start), Quoting::at(line.text, line.beginOf(start)));
}

/// For a line that a backslash should continue, but blanks or a comment follow it.
void proposeContinuation(FailedLine& line) {
  const std::size_t end = line.endOf(line.at);
  const std::size_t lineEnd = endOfLine(line.text, end);
  if (lineEnd > end && skipBlanks(line.text, end) == lineEnd)
    line.offer(end, lineEnd, "", "nothing may follow a '\\' that continues a line", -2);
}

} // namespace

void proposeForStrings(FailedLine& line) {
  proposeEscapingQuotes(line);
  const std::string_view written = line.spelling(line.at);
  if (const std::size_t start = openFormat(line); start < line.end)
    proposeForFormat(line, start);
  if (written == "\\")
    proposeContinuation(line);
  if (line.kind(line.at) == unknownToken && isStringText(written))
    proposeEscapes(line, Quoting::at(written, 0));

  // With a quote lost, the strings after it are inside out, and the last is left open.
  std::size_t open = line.at;
  while (open < line.end && !(line.kind(open) == unknownToken && isStringText(line.spelling(open))))
    ++open;
  if (open == line.end || breaksLine(line.text, line.beginOf(line.at), line.beginOf(open)))
    return;
  const Quoting quoting = Quoting::at(line.text, line.beginOf(open));
  if (open == line.at)
    proposeClosing(line, line.beginOf(open), quoting);
  if (open > line.at && line.kind(line.at - 1) == String) {
    const std::size_t begin = line.beginOf(line.at - 1);
    for (std::size_t place = begin + 1; place + 1 < line.endOf(line.at - 1); ++place)
      if (isOneOf(line.text[place], ",:)]+") && place + 40 > line.endOf(line.at - 1))
        line.offer(trimBlanks(line.text, begin, place), trimBlanks(line.text, begin, place),
                   {quoting.quote}, "missing closing quote", 1);
  }
}

} // namespace emend::python
