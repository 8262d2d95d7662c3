// "route 66" may be a word with a frequency or a word with a space in it, so the file as a whole
// decides how its lines are laid out.
#include "automata/Text.h"
#include "emend/automata/Lexicon.h"

#include <algorithm>

namespace emend {
namespace {

struct Layout {
  /// None if the whole line is the word.
  char separator = '\0';
  /// As `uniq -c` writes it.
  bool frequencyFirst = false;
};

struct Columns {
  std::string_view word;
  std::string_view frequency;
};

/// Undoes the quoting of a spreadsheet's cell.
std::string unquoted(std::string_view cell) {
  if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"')
    return std::string(cell);
  std::string text;
  for (std::size_t index = 1; index + 1 < cell.size(); ++index) {
    text += cell[index];
    index += cell.substr(index).starts_with("\"\"");
  }
  return text;
}

Columns split(std::string_view line, Layout layout) {
  line = trimmed(line);
  while (line.ends_with(layout.separator) && layout.separator != '\0')
    line.remove_suffix(1);
  const std::size_t cut =
      layout.frequencyFirst ? line.find(layout.separator) : line.rfind(layout.separator);
  if (layout.separator == '\0' || cut == line.npos)
    return {line, {}};
  const std::string_view left = trimmed(line.substr(0, cut));
  const std::string_view right = trimmed(line.substr(cut + 1));
  return layout.frequencyFirst ? Columns{right, left} : Columns{left, right};
}

/// The first layout that finds a frequency on at least half of the lines. Failing that, a tab
/// still sets off a frequency wherever there is one.
Layout layoutOf(std::span<const NumberedLine> lines) {
  for (const bool frequencyFirst : {false, true})
    for (const char separator : {'\t', ';', ',', ' '}) {
      const Layout layout{separator, frequencyFirst};
      const std::size_t fitting =
          std::count_if(lines.begin(), lines.end(), [&](const NumberedLine& line) {
            return line.text.find(separator) != line.text.npos &&
                   parseReal(unquoted(split(line.text, layout).frequency));
          });
      if (2 * fitting >= lines.size())
        return layout;
    }
  return {'\t'};
}

} // namespace

Result<Lexicon> Lexicon::parse(std::string_view text) {
  const Result<std::vector<NumberedLine>> lines = filledLines(text);
  if (!lines)
    return lines.error();
  const Layout layout = layoutOf(*lines);
  const bool isSpreadsheet = layout.separator == ',' || layout.separator == ';';
  std::vector<Entry> entries;
  for (const NumberedLine& line : *lines) {
    Columns columns = split(line.text, layout);
    const std::optional<double> frequency = parseReal(unquoted(columns.frequency));
    if (!frequency && layout.separator == ' ')
      columns = split(line.text, {});
    if (frequency ? *frequency < 0 : !columns.frequency.empty())
      return line.error("the frequency " + quotedExcerpt(columns.frequency) +
                        (frequency ? " is negative" : " is not a number"));
    const std::string word = isSpreadsheet || columns.frequency.starts_with('"')
                                 ? unquoted(columns.word)
                                 : std::string(columns.word);
    if (layout.separator != ' ' && word == columns.word && word.find(layout.separator) != word.npos)
      return line.error("expected a word and a frequency, but there are more columns");
    if (!word.empty())
      entries.push_back({wordOfUtf8(word), frequency.value_or(0)});
  }
  return build(std::move(entries));
}

} // namespace emend
