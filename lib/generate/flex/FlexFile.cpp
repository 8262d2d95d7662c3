// Splits a flex file where flex itself does, and writes a copy of it that holds only the patterns.
// Flex is run on that copy, so the user's code never reaches m4, and an option such as outfile
// cannot overwrite the user's scanner.
#include "generate/flex/FlexFile.h"

#include "support/Characters.h"

#include <optional>

namespace emend::flex {
namespace {

/// The options that do not change what a pattern matches, less any "no" before them.
constexpr std::string_view idleOptions =
    " 7bit 8bit align always-interactive ansi-definitions ansi-prototypes array backup batch "
    "bison-bridge bison-locations c++ debug default ecs fast full input interactive line main "
    "meta-ecs never-interactive perf-report pointer read reentrant reject stack stdinit stdout "
    "tables-verify unistd unput verbose warn ";

class Splitter {
public:
  explicit Splitter(std::string_view text) : text_(text) {}

  FlexFile split() && {
    take("\xEF\xBB\xBF");
    while (!atEnd() && !at("%%"))
      readDefinition();
    if (atEnd())
      return std::move(file_);
    keep("%%");
    takeLine();
    readPrologue();
    while (!atEnd() && !at("%%"))
      readRule();
    keep("");
    takeLine();
    file_.epilogue = {std::string(text_.substr(position_)), line_};
    return std::move(file_);
  }

private:
  bool atEnd() const { return position_ >= text_.size(); }
  char peek() const { return atEnd() ? '\n' : text_[position_]; }
  bool at(std::string_view start) const { return text_.substr(position_).starts_with(start); }
  void advance(std::size_t count = 1) {
    for (; count > 0 && !atEnd(); --count)
      line_ += text_[position_++] == '\n';
  }
  bool take(std::string_view start) {
    const bool isThere = at(start);
    advance(isThere ? start.size() : 0);
    return isThere;
  }
  /// False if the file ends first.
  bool skipPast(std::string_view end) {
    while (!atEnd() && !at(end))
      advance();
    return take(end);
  }
  std::string_view since(std::size_t begin) const { return text_.substr(begin, position_ - begin); }
  std::string_view takeLine() {
    const std::size_t begin = position_;
    skipPast("\n");
    return since(begin);
  }

  /// Adds text to the copy, on the line that `line` has in the original.
  void keep(std::string_view piece, std::uint32_t line) {
    for (; keptLine_ < line; ++keptLine_)
      file_.patterns += '\n';
    file_.patterns += piece;
    keptLine_ += static_cast<std::uint32_t>(std::count(piece.begin(), piece.end(), '\n'));
  }
  void keep(std::string_view piece) { keep(piece, line_); }
  void keepLine() {
    const std::uint32_t line = line_;
    keep(takeLine(), line);
  }

  /// From after `%{` to the line that starts with `%}`.
  FlexFile::Code readBlock() {
    FlexFile::Code code{{}, line_};
    code.text = takeLine();
    while (!atEnd() && !at("%}"))
      code.text += takeLine();
    takeLine();
    return code;
  }

  FlexFile::Code readLineOfCode() {
    const std::uint32_t line = line_;
    return {std::string(takeLine()), line};
  }

  /// Indented lines that follow each other are one piece, since a comment may span them.
  FlexFile::Code readIndented() {
    FlexFile::Code code = readLineOfCode();
    while (!atEnd() && isSpace(peek()))
      code.text += takeLine();
    return code;
  }

  void readDefinition() {
    if (take("%{")) {
      file_.definitions.push_back(readBlock());
    } else if (take("%top")) {
      const std::uint32_t line = line_;
      skipPast("{");
      const std::size_t begin = position_;
      for (std::size_t depth = 1; !atEnd(); advance())
        if (peek() == '{' ? (++depth, false) : peek() == '}' && --depth == 0)
          break;
      file_.definitions.push_back({std::string(since(begin)), line});
      takeLine();
    } else if (isSpace(peek())) {
      file_.definitions.push_back(readIndented());
    } else if (take("/*")) {
      skipPast("*/");
    } else if (take("%option")) {
      readOptions();
    } else if (at("%array") || at("%pointer") || at("#")) {
      takeLine();
    } else {
      keepLine();
    }
  }

  void readOptions() {
    keep("%option");
    while (true) {
      position_ = skipBlanks(text_, position_);
      if (isLineEnd(peek()))
        break;
      const std::size_t begin = position_;
      do
        advance();
      while (!isSpace(peek()) && peek() != '=');
      const std::string_view name = since(begin);
      position_ = skipBlanks(text_, position_);
      if (take("="))
        readValue(name);
      else
        readFlag(name);
    }
    keep(" 8bit");
    takeLine();
  }

  void readValue(std::string_view name) {
    position_ = skipBlanks(text_, position_);
    const bool isQuoted = take("\"");
    const std::size_t begin = position_;
    while (!isLineEnd(peek()) && (isQuoted ? peek() != '"' : !isBlank(peek())))
      advance();
    if (name == "prefix")
      file_.prefix = since(begin);
    take("\"");
  }

  void readFlag(std::string_view word) {
    std::string name = lowered(word);
    bool isOn = true;
    for (; name.starts_with("no"); name.erase(0, 2))
      isOn = !isOn;
    if (name == "default")
      file_.hasDefaultRule = isOn;
    else if (name == "caseless" || name == "case-insensitive")
      file_.ignoresCase = isOn;
    else if (name == "caseful" || name == "case-sensitive")
      file_.ignoresCase = !isOn;
    const bool isName = std::all_of(name.begin(), name.end(), [](char byte) {
      return isWordByte(byte) || byte == '-' || byte == '+';
    });
    if (!isName)
      keep(" ?");
    else if (!name.starts_with("yy") && idleOptions.find(' ' + name + ' ') == std::string::npos)
      keep(' ' + std::string(word));
  }

  void readPrologue() {
    while (!atEnd()) {
      if (take("%{"))
        file_.prologue.push_back(readBlock());
      else if (isSpace(peek()))
        file_.prologue.push_back(readIndented());
      else
        return;
    }
  }

  void readRule() {
    const std::size_t lineStart = position_;
    position_ = skipBlanks(text_, position_);
    if (isLineEnd(peek())) {
      takeLine();
      return;
    }
    if (at("%{") || (position_ > lineStart && at("/*"))) {
      // Code between rules cannot run, but it may define macros.
      if (std::optional<FlexFile::Code> code = readAction())
        file_.definitions.push_back(*std::move(code));
      return;
    }
    const std::uint32_t line = line_;
    const std::size_t begin = position_;
    const bool hasConditions = peek() == '<' && !at("<<EOF>>");
    while (hasConditions && !isLineEnd(peek()) && !take(">"))
      advance();
    const std::size_t afterConditions = position_;
    skipPattern();
    const std::string_view pattern = since(begin);
    const std::string_view bare = since(afterConditions);
    keep(pattern, line);
    if (bare.empty() || bare == "{" || bare == "}") {
      // The scope of some start conditions opens or closes here.
      readAction();
      return;
    }
    keep(' ' + std::string(FlexFile::marker) + std::to_string(file_.rules.size()));
    FlexFile::Rule rule{std::string(pattern), {{}, line}};
    position_ = skipBlanks(text_, position_);
    rule.sharesNextAction = peek() == '|';
    if (rule.sharesNextAction)
      takeLine();
    else if (std::optional<FlexFile::Code> action = readAction())
      rule.action = *std::move(action);
    file_.rules.push_back(std::move(rule));
  }

  /// A pattern ends at a blank, unless that is quoted, in a class, or under the flag x.
  void skipPattern() {
    std::vector<bool> allowsBlanks{false};
    while (!atEnd() && (allowsBlanks.back() || !(isBlank(peek()) || isLineEnd(peek())))) {
      if (take("\"")) {
        skipQuoted('"');
      } else if (take("[")) {
        skipClass();
      } else if (take("(?#")) {
        skipPast(")");
      } else if (allowsBlanks.back() && take("/*")) {
        skipPast("*/");
      } else if (take("(")) {
        allowsBlanks.push_back(allowsBlanks.back());
        const bool hasFlags = take("?");
        for (bool isOn = true; hasFlags && isOneOf(peek(), "isx-"); advance()) {
          isOn &= peek() != '-';
          if (peek() == 'x')
            allowsBlanks.back() = isOn;
        }
      } else {
        if (peek() == ')' && allowsBlanks.size() > 1)
          allowsBlanks.pop_back();
        advance(peek() == '\\' && !at("\\\n") ? 2 : 1);
      }
    }
  }

  void skipClass() {
    take("^");
    take("]");
    while (peek() != '\n' && !take("]")) {
      std::size_t end = position_ + (at("[:^") ? 3 : 2);
      while (at("[:") && end < text_.size() && isLetter(text_[end]))
        ++end;
      if (at("[:") && text_.substr(end).starts_with(":]"))
        position_ = end + 2;
      else
        advance(peek() == '\\' ? 2 : 1);
    }
  }

  void skipQuoted(char quote) {
    while (peek() != '\n' && !take({&quote, 1}))
      advance(peek() == '\\' ? 2 : 1);
  }

  /// An action ends with the first line on which its braces balance.
  std::optional<FlexFile::Code> readAction() {
    const std::uint32_t line = line_;
    const bool isBlock = take("%{");
    const std::size_t begin = position_;
    std::ptrdiff_t depth = isBlock && !skipPast("%}") ? 1 : 0;
    std::string_view code = since(begin);
    code.remove_suffix(isBlock && depth == 0 ? 2 : 0);
    while (!isBlock && !atEnd() && (depth > 0 || peek() != '\n')) {
      const char byte = peek();
      if (take("/*")) {
        skipPast("*/");
        continue;
      }
      advance();
      depth += (byte == '{') - (byte == '}');
      if (byte == '"' || byte == '\'')
        skipQuoted(byte);
    }
    if (depth > 0) {
      keep(" {", line);
      return std::nullopt;
    }
    FlexFile::Code action{std::string(isBlock ? code : since(begin)), line};
    takeLine();
    return action;
  }

  std::string_view text_;
  std::size_t position_ = 0;
  std::uint32_t line_ = 1;
  std::uint32_t keptLine_ = 1;
  FlexFile file_;
};

} // namespace

FlexFile FlexFile::split(std::string_view text) {
  FlexFile file = Splitter(text).split();
  if (!text.empty() && !file.patterns.ends_with('\n'))
    file.patterns += '\n';
  return file;
}

} // namespace emend::flex
