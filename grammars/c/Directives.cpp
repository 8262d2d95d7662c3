#include "c/Directives.h"

#include "c/Branches.h"
#include "c/DirectiveErrors.h"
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

/// What a first reading of the directives found that calls for a second.
struct Hindsight {
  /// As Branches takes it.
  std::optional<std::uint32_t> brokenBranch;
  /// A misspelt #endif counts even in a branch that no compiler reads.
  bool mendsDeadDirectives = false;
};

class DirectiveReader {
public:
  DirectiveReader(Scan& scan, const Setting& setting, const Hindsight& hindsight)
      : scan_(scan), line_(scan.text), scanner_(setting.dialect), hindsight_(hindsight),
        branches_(scan, found_, hindsight.brokenBranch) {
    found_.hasUnseenNames = setting.isHeader;
    found_.isPreprocessed = setting.isPreprocessed;
  }

  Directives read() {
    const std::size_t size = scan_.text.size();
    for (std::size_t offset = 0; offset < size;) {
      const std::size_t count = scan_.tokens.size();
      hash_ = static_cast<std::uint32_t>(scanner_.scanCode(scan_, offset));
      if (lastInclude_ && count < scan_.tokens.size())
        standInForInclude(count);
      takeScannersErrors(!branches_.isDead());
      if (hash_ == size)
        break;
      line_.tokens.clear();
      line_.suspects.clear();
      offset = scanner_.scanDirective(line_, hash_);
      if (!line_.tokens.empty())
        obey(offset);
    }
    closeGroups();
    std::sort(found_.dropped.begin(), found_.dropped.end());
    for (const std::uint32_t offset : scanner_.splitTokens)
      found_.seams.push_back({Seam::Kind::Splice, {offset, offset + 1}});
    found_.bracketsDependOnBranches = branches_.unevenQuestions() > 1;
    found_.isPreprocessed |= !found_.lineMarkers.empty() && !needsPreprocessor_ &&
                             (hasBareLineMarker_ || found_.definitions.empty());
    found_.hasUnseenNames |= sawCondition_ && found_.standardHeaders.empty();
    if (found_.isPreprocessed) {
      // With -dD a preprocessor lists the macros that it has already expanded.
      found_.definitions.clear();
      found_.hasUnseenNames = false;
    }
    return std::move(found_);
  }

  /// After read(): what to read the file with again, if that would give something else.
  std::optional<Hindsight> hindsight() const {
    const Hindsight learnt{branches_.brokenBranch(), lacksEndif_ && sawDeadSlip_};
    return learnt.brokenBranch || learnt.mendsDeadDirectives ? std::optional(learnt) : std::nullopt;
  }

private:
  /// Makes a token of the last #include if the one at `index`, the first after it, is too early.
  void standInForInclude(std::size_t index) {
    std::vector<Token>& tokens = scan_.tokens;
    const Token include = *std::exchange(lastInclude_, std::nullopt);
    if (isAny(tokens[index].kind, Semicolon, Comma, RightBrace) && index > 0 &&
        isAny(tokens[index - 1].kind, Assign, LeftBrace))
      tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(index), include);
  }

  void takeScannersErrors(bool areSeen) {
    if (areSeen)
      std::move(scanner_.errors.begin(), scanner_.errors.end(), std::back_inserter(found_.errors));
    scanner_.errors.clear();
  }

  /// The name of the directive in hand, or the one that it was meant to have.
  std::string_view commandOf(DirectiveChecker& checker) {
    const Token& first = line_.tokens[0];
    const std::string_view written = line_.spelling(first);
    if (first.kind == Number || isDirectiveName(written))
      return written;
    const std::string_view meant = checker.mendName();
    if (branches_.isDead() && !meant.empty() &&
        (meant != "endif" || !hindsight_.mendsDeadDirectives)) {
      sawDeadSlip_ |= meant == "endif";
      found_.errors.pop_back();
      return {};
    }
    // Under an #if it may be for another compiler, and `#!` makes a script of the file.
    if (meant.empty() && !branches_.isUncertain() && !scan_.text.starts_with("#!"))
      checker.commentOut("unknown directive '#" + std::string(written) + "'");
    return meant;
  }

  void obey(std::size_t end) {
    const std::span<const Token> tokens = line_.tokens;
    DirectiveChecker checker(line_, hash_, found_.errors);
    const std::string_view command = commandOf(checker);
    const std::span<const Token> rest = checker.operands();
    const std::string_view guard = std::exchange(guard_, {});
    const bool isSeen = !branches_.isDead();
    takeScannersErrors(isSeen && command != "error" && command != "warning" && command != "pragma");
    if (isSeen)
      checker.checkOperands(command);
    if (command == "if" || command == "ifdef" || command == "ifndef") {
      open(command, rest);
    } else if (command == "elif" || command == "elifdef" || command == "elifndef") {
      alternate(command, conditionOf(command, rest));
    } else if (command == "else") {
      alternate(command, {.value = true});
    } else if (command == "endif") {
      if (groups_.empty())
        reportUnmatched(hash_, tokens.back().end, "", "'#endif' without '#if'");
      close();
    } else if (!isSeen || (rest.empty() && tokens[0].kind != Number)) {
      return;
    } else if (command == "define" || command == "undef") {
      if (line_.spelling(rest[0]) == guard && scan_.tokens.empty()) {
        branches_.takeForGranted();
        groups_.back().isGuard = found_.hasUnseenNames = true;
      }
      define(rest, command == "undef");
    } else if (command == "pragma") {
      found_.hasUnseenNames |= line_.spelling(rest[0]) == "once";
    } else if (command == "error" && branches_.isUncertain()) {
      branches_.abandon();
    } else if (command.starts_with("include") || command == "import" || command == "embed") {
      include(rest, command == "embed");
    } else if (command == "line" || tokens[0].kind == Number) {
      hasBareLineMarker_ |= tokens[0].kind == Number && !rest.empty();
      markLine(command == "line" ? rest : tokens, end);
    }
    // A comment that never closes is an error wherever it starts.
    const Token& last = tokens.back();
    if (last.kind == unknownToken && line_.spelling(last).starts_with("/*"))
      scan_.addUnclosed(scan_.at(last.begin));
  }

  /// Which directive was lost or is too many cannot be known, so the fix is never sure.
  void reportUnmatched(std::size_t begin, std::size_t end, std::string text, std::string message) {
    found_.errors.push_back(lexerError(begin, end, std::move(text), std::move(message),
                                       begin == end ? "missing-token" : "unexpected-token"));
    found_.errors.back().doubtful = true;
  }

  std::string lineEnd() const {
    const std::size_t end = endOfLine(scan_.text, 0);
    return end == scan_.text.size()
               ? "\n"
               : std::string(scan_.text.substr(end, afterLineEnd(scan_.text, end) - end));
  }

  void alternate(std::string_view command, const Condition& condition) {
    const std::string name = "'#" + std::string(command) + "'";
    if (groups_.size() > 1 && groups_.back().hasElse && !groups_[groups_.size() - 2].hasElse) {
      reportUnmatched(hash_, hash_, "#endif" + lineEnd(), "missing '#endif' before " + name);
      close();
    } else if (groups_.empty() || groups_.back().hasElse) {
      const std::string closer = groups_.empty() ? "" : "#endif" + lineEnd();
      reportUnmatched(hash_, hash_, closer + "#if missing_name" + lineEnd(),
                      name + (groups_.empty() ? " without '#if'" : " after '#else'"));
      found_.errors.back().placeholder = true;
      close();
      open("if", {});
    }
    groups_.back().hasElse = command == "else";
    branches_.alternate(condition, hash_);
  }

  void close() {
    if (groups_.empty())
      return;
    branches_.close(hash_);
    groups_.pop_back();
  }

  void closeGroups() {
    const std::string_view text = scan_.text;
    hash_ = static_cast<std::uint32_t>(text.size());
    lacksEndif_ = !groups_.empty();
    const std::string ending = lacksEndif_ ? lineEnd() : "";
    for (bool endsLine = text.empty() || isLineEnd(text.back()); !groups_.empty(); close()) {
      reportUnmatched(hash_, hash_,
                      (std::exchange(endsLine, true) ? "" : ending) + "#endif" + ending,
                      "missing '#endif'");
      Diagnostic& error = found_.errors.back();
      error.notes.push_back({"to close this", groups_.back().opener});
      // An include guard ends with the file. But it may be an inner group that lacks its end.
      error.doubtful = !groups_.back().isGuard || groupCount_ > 1;
    }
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
    needsPreprocessor_ = true;
    ++groupCount_;
    groups_.push_back({{hash_, line_.tokens[0].end}});
    branches_.open(std::move(condition), hash_);
  }

  void define(std::span<const Token> tokens, bool isRemoval) {
    Definition definition{line_.spelling(tokens[0]), tokens[0].begin, isRemoval};
    definition.isConditional = branches_.isUncertain();
    definition.isRival = branches_.isRival();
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

  void include(std::span<const Token> tokens, bool isData) {
    if (isData) {
      // The bytes of a file are a list of numbers, which parses wherever one number does.
      scan_.add(Number, scan_.at(hash_), scan_.at(tokens.back().end));
      return;
    }
    needsPreprocessor_ = found_.hasInclude = true;
    std::string_view header =
        scan_.text.substr(tokens[0].begin, tokens.back().end - tokens[0].begin);
    header.remove_prefix(isLetter(header[0]) ? 0 : 1);
    header = header.substr(0, header.find_first_of(">\""));
    std::vector<std::string_view>& known = found_.standardHeaders;
    const auto kindBefore = [&](std::size_t distance) {
      const std::size_t count = scan_.tokens.size();
      return distance <= count ? scan_.tokens[count - distance].kind : endToken;
    };
    if (!isAny(kindBefore(1), endToken, Semicolon, RightBrace, Name))
      found_.seams.push_back({Seam::Kind::Include, {hash_, tokens.back().end}});
    if (!isStandardHeader(header)) {
      found_.hasUnseenNames = true;
      found_.includes.push_back(header);
      // Where something must follow, it may be all of that.
      if (kindBefore(1) == Assign ||
          (kindBefore(1) == LeftBrace && (kindBefore(2) == Enum || kindBefore(3) == Enum)))
        lastInclude_ = Token{Name, 0, hash_, tokens.back().end};
    } else if (std::find(known.begin(), known.end(), header) == known.end())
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

  /// An #if whose #endif is still to come.
  struct OpenGroup {
    TextRange opener;
    bool hasElse = false;
    bool isGuard = false;
  };

  Scan& scan_;
  /// The directive in hand, and the offset of its `#`.
  Scan line_;
  std::uint32_t hash_ = 0;
  Scanner scanner_;
  Hindsight hindsight_;
  Directives found_;
  Branches branches_;
  std::vector<OpenGroup> groups_;
  std::size_t groupCount_ = 0;
  std::optional<Token> lastInclude_;
  /// The name that the last directive asked for, if that may open an include guard.
  std::string_view guard_;
  bool sawCondition_ = false;
  bool needsPreprocessor_ = false;
  /// As `# 1 "a.c"`, which only a preprocessor writes.
  bool hasBareLineMarker_ = false;
  bool sawDeadSlip_ = false;
  bool lacksEndif_ = false;
};

} // namespace

Directives scanFile(Scan& scan, const Setting& setting) {
  DirectiveReader reader(scan, setting, {});
  Directives found = reader.read();
  const std::optional<Hindsight> hindsight = reader.hindsight();
  if (!hindsight)
    return found;
  scan = Scan(scan.text, scan.memory);
  return DirectiveReader(scan, setting, *hindsight).read();
}

} // namespace emend::c
