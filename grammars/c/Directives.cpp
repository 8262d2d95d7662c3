#include "c/Directives.h"

#include "c/Branches.h"
#include "c/Scanner.h"
#include "c/StandardNames.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace emend::c {
namespace {

/// The content of the string in a line marker, where GCC writes odd bytes in octal.
std::string fileNameOf(std::string_view string) {
  std::string name;
  for (std::size_t index = string.find('"') + 1; index + 1 < string.size(); ++index) {
    if (string[index] != '\\') {
      name += string[index];
      continue;
    }
    const std::string_view escape = string.substr(index + 1, 3);
    unsigned code = 0;
    const auto digits = std::from_chars(escape.begin(), escape.end(), code, 8).ptr - escape.begin();
    name += digits > 0 ? static_cast<char>(code) : escape[0] == 'n' ? '\n' : escape[0];
    index += std::max<std::size_t>(digits, 1);
  }
  return name;
}

class DirectiveReader {
public:
  explicit DirectiveReader(Scan& scan) : scan_(scan), line_(scan.text), branches_(scan) {}

  Directives read() && {
    const std::size_t size = scan_.text.size();
    for (std::size_t offset = 0; (offset = scanner_.scanCode(scan_, offset)) < size;) {
      line_.tokens.clear();
      line_.suspects.clear();
      offset = scanner_.scanDirective(line_, offset);
      if (!line_.tokens.empty())
        obey(offset);
    }
    branches_.closeAll();
    found_.hasUnseenNames |= sawCondition_ && found_.standardHeaders.empty();
    if (branches_.sawPartialBranch())
      found_.caution = "it has #if branches that hold parts of a statement or declaration";
    else if (scanner_.sawSplitToken())
      found_.caution = "it has a backslash at the end of a line that may split a token";
    return std::move(found_);
  }

private:
  void obey(std::size_t end) {
    const std::span<const Token> tokens = line_.tokens;
    const std::string_view command = line_.spelling(tokens[0]);
    const std::span<const Token> rest = tokens.subspan(1);
    const std::string_view guard = std::exchange(guard_, {});
    if (command == "if" || command == "ifdef" || command == "ifndef") {
      open(command, rest);
    } else if (command == "elif" || command == "elifdef" || command == "elifndef") {
      branches_.alternate(conditionOf(command, rest));
    } else if (command == "else") {
      branches_.alternate({.value = true});
    } else if (command == "endif") {
      branches_.close();
    } else if (branches_.isDead() || (rest.empty() && tokens[0].kind != Number)) {
      return;
    } else if (command == "define" || command == "undef") {
      if (line_.spelling(rest[0]) == guard && scan_.tokens.empty()) {
        branches_.takeForGranted();
        found_.hasUnseenNames = true;
      }
      define(rest, command == "undef");
    } else if (command == "pragma") {
      found_.hasUnseenNames |= line_.spelling(rest[0]) == "once";
    } else if (command.starts_with("include")) {
      include(rest);
    } else if (command == "line" || tokens[0].kind == Number) {
      markLine(command == "line" ? rest : tokens, end);
    }
    // A comment that never closes is an error wherever it starts.
    const Token& last = tokens.back();
    if (last.kind == unknownToken && line_.spelling(last).starts_with("/*"))
      scan_.addUnclosed(scan_.at(last.begin));
  }

  Condition conditionOf(std::string_view command, std::span<const Token> tokens) const {
    const Condition condition = Condition::read(line_, tokens);
    return command.ends_with("ndef") ? condition.negated() : condition;
  }

  void open(std::string_view command, std::span<const Token> tokens) {
    Condition condition = conditionOf(command, tokens);
    sawCondition_ |= !condition.value;
    const auto name = std::find_if(tokens.begin(), tokens.end(), [&](const Token& token) {
      return line_.spelling(token) == condition.question;
    });
    if (condition.isNegated && name != tokens.end() && scan_.tokens.empty()) {
      guard_ = line_.spelling(*name);
    }
    branches_.open(std::move(condition));
  }

  void define(std::span<const Token> tokens, bool isRemoval) {
    Definition definition{line_.spelling(tokens[0]), tokens[0].begin, isRemoval};
    definition.isConditional = branches_.isUncertain();
    auto body = tokens.begin() + 1;
    if (body != tokens.end() && body->kind == LeftParenthesis && body->begin == tokens[0].end) {
      definition.takesArguments = true;
      while (body != tokens.end() && (body++)->kind != RightParenthesis) {
      }
    }
    definition.bodyBegin = static_cast<std::uint32_t>(found_.bodies.size());
    found_.bodies.insert(found_.bodies.end(), body, tokens.end());
    definition.bodyEnd = static_cast<std::uint32_t>(found_.bodies.size());
    found_.definitions.push_back(definition);
  }

  void include(std::span<const Token> tokens) {
    const std::size_t begin = tokens[0].begin + 1;
    const std::string_view header = scan_.text.substr(begin, tokens.back().end - 1 - begin);
    std::vector<std::string_view>& known = found_.standardHeaders;
    if (!scan_.tokens.empty() && !isAny(scan_.tokens.back().kind, Semicolon, RightBrace, Name))
      found_.caution = "it has an #include inside a statement or declaration";
    if (!isStandardHeader(header))
      found_.hasUnseenNames = true;
    else if (std::find(known.begin(), known.end(), header) == known.end())
      known.push_back(header);
  }

  void markLine(std::span<const Token> tokens, std::size_t end) {
    const std::string_view number = line_.spelling(tokens[0]);
    LineMarker marker{static_cast<std::uint32_t>(afterLineEnd(scan_.text, end))};
    if (std::from_chars(number.begin(), number.end(), marker.line).ec != std::errc())
      return;
    if (tokens.size() > 1 && tokens[1].kind == String)
      marker.file = fileNameOf(line_.spelling(tokens[1]));
    found_.lineMarkers.push_back(std::move(marker));
  }

  Scan& scan_;
  /// The directive in hand.
  Scan line_;
  Scanner scanner_;
  Branches branches_;
  Directives found_;
  /// The name that the last directive asked for, if that may open an include guard.
  std::string_view guard_;
  bool sawCondition_ = false;
};

} // namespace

Directives scanFile(Scan& scan) {
  return DirectiveReader(scan).read();
}

} // namespace emend::c
