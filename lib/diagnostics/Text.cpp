#include "emend/diagnostics/Render.h"

#include "diagnostics/Excerpt.h"
#include "diagnostics/Rendering.h"
#include "support/Characters.h"
#include "support/Escape.h"
#include "support/Utf8.h"

#include <algorithm>
#include <iterator>

namespace emend {
namespace {

/// Parameters of a terminal's "select graphic rendition".
constexpr std::string_view bold = "1";
constexpr std::string_view green = "32";

std::string_view colorOf(Severity severity) {
  return severity == Severity::Error ? "1;31" : severity == Severity::Warning ? "1;35" : "1;36";
}

/// The text of a fix without the spacing around it, clipped.
std::string hintOf(std::string_view text) {
  constexpr std::size_t longest = 60;
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  if (text.size() <= longest)
    return escapeForTerminal(text);
  return escapeForTerminal(text.substr(0, startOfCharacter(text, longest))) + "...";
}

/// True for a fix that only moves lines sideways, whose text would show nothing new.
bool changesOnlyBlanks(std::string_view text, const TextEdit& fix) {
  const auto isShown = [](char byte) { return !isBlank(byte); };
  const std::string_view old = text.substr(std::min<std::size_t>(fix.range.begin, text.size()),
                                           fix.range.end - fix.range.begin);
  std::string before;
  std::string after;
  std::copy_if(old.begin(), old.end(), std::back_inserter(before), isShown);
  std::copy_if(fix.text.begin(), fix.text.end(), std::back_inserter(after), isShown);
  return breaksLine(old) && before == after;
}

class TextWriter {
public:
  TextWriter(const SourceFile& file, const TextOptions& options) : file_(file), options_(options) {}

  void heading(std::uint32_t offset, Severity severity, std::string_view message) {
    const ReportedPlace origin = shownOrigin(offset);
    const std::uint32_t column = file_.source.position(offset, ColumnUnit::Display).column;
    paint(bold, escapeForTerminal(origin.file) + ':' + std::to_string(origin.line) + ':' +
                    std::to_string(column) + ':');
    text_ += ' ';
    paint(colorOf(severity), std::string(nameOf(severity)) + ':');
    text_ += ' ';
    paint(bold, escapeForTerminal(message));
    text_ += '\n';
  }

  void excerpt(TextRange range, Severity severity, std::string_view hint) {
    if (file_.source.text().empty())
      return;
    constexpr std::size_t narrowestMargin = 5;
    const Excerpt excerpt(file_.source, range);
    const std::string number = std::to_string(shownOrigin(range.begin).line);
    const std::size_t margin = std::max(number.size(), narrowestMargin);
    text_.append(margin - number.size(), ' ').append(number).append(" | ");
    text_.append(excerpt.line) += '\n';
    const auto underneath = [&](std::string_view color, std::string_view marks) {
      text_.append(margin, ' ').append(" | ").append(excerpt.cellsBefore, ' ');
      paint(color, marks);
      text_ += '\n';
    };
    std::string marks(std::max<std::size_t>(excerpt.cellsInside, 1), '~');
    marks.front() = '^';
    underneath(colorOf(severity), marks);
    if (!hint.empty())
      underneath(green, hint);
  }

  std::string take() { return std::move(text_); }

private:
  ReportedPlace shownOrigin(std::uint32_t offset) const {
    const std::uint32_t line = file_.source.position(offset, ColumnUnit::Byte).line;
    return originOf(file_, offset).value_or(ReportedPlace{file_.name, file_.linesBefore + line});
  }

  void paint(std::string_view color, std::string_view text) {
    if (options_.color)
      text_.append("\x1B[").append(color).append("m").append(text).append("\x1B[0m");
    else
      text_ += text;
  }

  const SourceFile& file_;
  const TextOptions& options_;
  std::string text_;
};

} // namespace

std::string renderText(const SourceFile& file, const Diagnostic& diagnostic,
                       const TextOptions& options) {
  TextWriter writer(file, options);
  writer.heading(diagnostic.range.begin, diagnostic.severity, diagnostic.message);
  writer.excerpt(diagnostic.range, diagnostic.severity,
                 diagnostic.fix && !changesOnlyBlanks(file.source.text(), *diagnostic.fix)
                     ? hintOf(diagnostic.fix->text)
                     : "");
  for (const Note& note : diagnostic.notes) {
    writer.heading(note.range.value_or(diagnostic.range).begin, Severity::Note, note.message);
    if (note.range && *note.range != diagnostic.range)
      writer.excerpt(*note.range, Severity::Note, "");
  }
  return writer.take();
}

std::string renderFixIt(const SourceFile& file, const Diagnostic& diagnostic) {
  if (!diagnostic.fix)
    return "";
  const auto place = [&](std::uint32_t offset) {
    const Position position = file.source.position(offset, ColumnUnit::Byte);
    return std::to_string(file.linesBefore + position.line) + ':' + std::to_string(position.column);
  };
  const auto& [range, text] = *diagnostic.fix;
  return "fix-it:" + quoteC(file.name) + ":{" + place(range.begin) + '-' + place(range.end) +
         "}:" + quoteC(file.source.encode(text)) + '\n';
}

} // namespace emend
