// Reads a damaged document from start to end, keeping track of the open brackets so that it knows
// whether a key or a value is due. It only proposes: the search takes the readings that parse.
#include "json/Damage.h"

#include "lexing/Lookalikes.h"
#include "json/Extent.h"
#include "json/Spelling.h"
#include "json/Strings.h"

#include <algorithm>

namespace emend::json {
namespace {

std::string shouldBe(std::string_view written, std::string_view meant) {
  return "'" + std::string(written) + "' should be '" + std::string(meant) + "'";
}

bool holdsData(std::string_view text) {
  return std::any_of(text.begin(), text.end(),
                     [](char byte) { return isWordByte(byte) || (byte & 0x80) != 0; });
}

/// The length of the name, such as `new Date` or `window.load`, that `text` starts with.
std::size_t calleeLength(std::string_view text) {
  std::size_t end = text.starts_with("new ") ? 4 : 0;
  if (end == text.size() || !(isLetter(text[end]) || text[end] == '$'))
    return 0;
  while (end < text.size() && (isWordByte(text[end]) || isOneOf(text[end], "$.")))
    ++end;
  return end;
}

class DamageReader {
public:
  DamageReader(Scan& scan, Comments comments)
      : scan_(scan), text_(scan.text), comments_(comments), extents_(text_) {}

  std::vector<Reading> readAll() && {
    if (readEscapedDocument())
      return std::move(readings_);
    for (std::size_t offset = 0; offset < text_.size();)
      offset = isJsonSpace(text_[offset]) ? offset + 1 : read(offset);
    return std::move(readings_);
  }

private:
  /// A bracket that is not closed yet.
  struct Open {
    char mark = '[';
    /// For an object: whether a key was read, and its value not yet.
    bool awaitsValue = false;
    /// For a parenthesis: whether it holds a list, and where its two readings are.
    bool hasComma = false;
    std::size_t reading = 0;
  };

  Place place() const {
    if (open_.empty())
      return Place::Top;
    if (open_.back().mark != '{')
      return Place::Element;
    return open_.back().awaitsValue ? Place::Member : Place::Key;
  }

  void noteValue() {
    if (!open_.empty())
      open_.back().awaitsValue = !open_.back().awaitsValue;
  }

  void noteMark(char mark) {
    if (isOneOf(mark, "[{(")) {
      if (!open_.empty())
        open_.back().awaitsValue = false;
      open_.push_back({mark});
    } else if (open_.empty()) {
      return;
    } else if (isOneOf(mark, "]})")) {
      // In {"a": [1} the brace closes both.
      if (mark == '}' && open_.size() > 1 && open_.back().mark == '[' &&
          open_.end()[-2].mark == '{')
        open_.pop_back();
      open_.pop_back();
    } else {
      open_.back().awaitsValue = mark == ':';
      open_.back().hasComma |= mark == ',';
    }
  }

  std::size_t add(TokenKind kind, std::size_t begin, std::size_t end) {
    scan_.add(kind, scan_.at(begin), scan_.at(end));
    return end;
  }

  std::size_t addDamaged(std::size_t begin, std::size_t end, std::string meant,
                         std::string message) {
    readings_.push_back({begin, end, std::move(meant), std::move(message)});
    return add(unknownToken, begin, end);
  }

  std::string_view between(std::size_t begin, std::size_t end) const {
    return text_.substr(begin, end - begin);
  }

  std::size_t addNoise(std::size_t begin, std::size_t end) {
    constexpr std::size_t longest = 16;
    return addDamaged(begin, end, "",
                      end - begin > longest
                          ? "unexpected text"
                          : "unexpected '" + std::string(between(begin, end)) + "'");
  }

  /// Reads what starts at `offset`, and returns its end.
  std::size_t read(std::size_t offset) {
    const std::string_view rest = text_.substr(offset);
    if (isOneOf(rest[0], "[]{},:")) {
      noteMark(rest[0]);
      return add(tokenAt(scan_, offset).kind, offset, offset + 1);
    }
    if (quoteAt(rest).length > 0) {
      const std::size_t before = readings_.size();
      const std::size_t end = readString(scan_, extents_, offset, place(), readings_);
      const bool isSound = readings_.size() == before;
      noteValue();
      // A string with no closing quote may have taken in the marks after it.
      if (const std::string_view meant = isSound ? "" : std::string_view(readings_[before].meant);
          !isSound)
        for (const char mark : meant.substr(meant.rfind('"') + 1))
          if (isOneOf(mark, "[]{},:"))
            noteMark(mark);
      return add(isSound ? TokenKind{String} : unknownToken, offset, end);
    }
    if (startsComment(rest) || (rest[0] == '#' && place() == Place::Key))
      return readComment(offset);
    if (isOneOf(rest[0], "()"))
      return rest[0] == '(' ? openParenthesis(offset, offset + 1) : closeParenthesis(offset);
    if (const std::size_t end = readMark(offset); end > offset)
      return end;
    return readBareText(offset);
  }

  std::size_t readComment(std::size_t begin) {
    std::size_t end = extents_.ofComment(begin);
    const std::string_view written = between(begin, end);
    const bool isWhole = commentLength(written) > 0;
    if (comments_ == Comments::Allowed) {
      if (isWhole)
        return end;
      const bool isHash = written[0] == '#';
      addDamaged(begin, end,
                 isHash ? "//" + std::string(written.substr(1)) : std::string(written) + " */",
                 isHash ? "a comment starts with '//'" : "missing '*/' to close the comment");
      readings_.back().isComment = true;
      return end;
    }
    // On the last line of a document that is still open, a comment does not hide its rest.
    if (!open_.empty() && !(isWhole && written[1] == '*') && skipSpaces(text_, end) == text_.size())
      end = trimBlanks(text_, begin, begin + std::min(written.find_first_of("]}"), written.size()));
    return addDamaged(begin, end, "", "JSON has no comments");
  }

  /// Parentheses make a list if they hold a comma or nothing, as in Python, and else only group.
  std::size_t openParenthesis(std::size_t begin, std::size_t end) {
    const bool isCall = end > begin + 1;
    noteMark('(');
    open_.back().reading = readings_.size();
    open_.back().hasComma = text_.substr(skipSpaces(text_, end)).starts_with(')');
    readings_.push_back({begin, end, "[", shouldBe(between(begin, end), "["), isCall});
    addDamaged(begin, end, "", isCall ? "JSON has no calls" : "unexpected '('");
    readings_.back().extraCost = !isCall;
    return end;
  }

  std::size_t closeParenthesis(std::size_t begin) {
    bool isList = true;
    if (!open_.empty() && open_.back().mark == '(') {
      isList = open_.back().hasComma;
      readings_[open_.back().reading].extraCost = !isList;
      readings_[open_.back().reading + 1].extraCost = isList;
    }
    if (!open_.empty() && open_.back().mark != '{')
      open_.pop_back();
    const std::size_t end = begin + (open_.empty() && text_.substr(begin, 2) == ");" ? 2 : 1);
    readings_.push_back({begin, end, "]", shouldBe(")", "]"), 0, isList ? 0.0F : 4.0F});
    readings_.push_back({begin, end, "}", shouldBe(")", "}"), 0, 4});
    return addNoise(begin, end);
  }

  /// For a mark of another language, a lookalike or noise. Returns `begin` if there is none.
  std::size_t readMark(std::size_t begin) {
    const std::string_view rest = text_.substr(begin);
    const Lookalike odd = lookalikeAt(rest);
    if (rest.starts_with("```")) {
      std::size_t end = std::min(text_.find_first_not_of('`', begin), text_.size());
      while (end < text_.size() && isLetter(text_[end]))
        ++end;
      return addNoise(begin, end);
    }
    if (odd.isSpace() || rest.starts_with("\u180e")) {
      const std::size_t length = odd.isSpace() ? strayLength(rest) : 3;
      return addDamaged(begin, begin + length,
                        odd.isSpace() ? withAscii(rest.substr(0, length)) : " ",
                        oddSpaceMessage(rest));
    }
    if (rest.starts_with("...") || odd.ascii == "...")
      return readEllipsis(begin);
    if (static_cast<unsigned char>(rest[0]) < ' ' || rest[0] == '\x7F')
      return addNoise(begin, begin + 1);
    if (rest.size() > 1 && rest[0] == '\\' && isOneOf(rest[1], "nrt") &&
        (rest.size() == 2 || !isLetter(rest[2])))
      return addNoise(begin, begin + 2);
    const std::size_t length = rest.starts_with("=>") ? 2 : std::max<std::size_t>(odd.length, 1);
    const char written = odd.ascii.size() == 1 ? odd.ascii[0] : rest[0];
    const char meant = written == '=' ? ':' : written == ';' ? ',' : written;
    if (!isOneOf(meant, "[]{},:"))
      return begin;
    noteMark(meant);
    readings_.push_back(
        {begin, begin + length, {meant}, shouldBe(rest.substr(0, length), {&meant, 1})});
    addNoise(begin, begin + length);
    readings_.back().penalty = 2;
    return begin + length;
  }

  /// Dots that stand for more items go with their comma.
  std::size_t readEllipsis(std::size_t begin) {
    const std::size_t end = text_[begin] == '.'
                                ? std::min(text_.find_first_not_of('.', begin), text_.size())
                                : begin + lookalikeAt(text_.substr(begin)).length;
    const std::size_t next = extents_.skipTrivia(end);
    if (place() == Place::Member || (next < text_.size() && mayBeInWord(text_[next])))
      return begin;
    const char* const message = "'...' stands for no value";
    const std::vector<Token>& tokens = scan_.tokens;
    if (!tokens.empty() && tokens.back().kind == Comma &&
        skipSpaces(text_, tokens.back().end) == begin)
      readings_.push_back({tokens.back().begin, end, "", message});
    return addDamaged(begin, end, "", message);
  }

  /// The JSON for a word that is nearly a number or a literal.
  std::optional<std::string> valueFor(std::size_t begin, std::size_t end) const {
    const std::string word = withAscii(between(begin, end));
    if (std::optional<std::string> number = numberFor(word))
      return number;
    for (const std::string_view literal : {"true", "false", "null"})
      if (end == text_.size() && !open_.empty() && literal.starts_with(word))
        return std::string(literal);
    return literalFor(word);
  }

  /// For a call with one plain argument, such as ObjectId("5f1d"): that argument.
  std::optional<std::string> argumentOf(std::string_view call) const {
    const std::size_t opener = skipBlanks(call, calleeLength(call));
    if (opener == 0 || !call.substr(opener).starts_with('(') || !call.ends_with(')'))
      return std::nullopt;
    const std::size_t begin = skipBlanks(call, opener + 1);
    std::string argument(call.substr(begin, trimBlanks(call, begin, call.size() - 1) - begin));
    if (argument.size() > 1 && argument[0] == '\'' && argument.find('\'', 1) + 1 == argument.size())
      argument = enquoted(std::string_view(argument).substr(1, argument.size() - 2));
    const auto kinds = kindsOf(argument);
    return kinds && kinds->size() == 1 ? std::optional(argument) : std::nullopt;
  }

  std::size_t readBareText(std::size_t begin) {
    const Place here = place();
    const std::size_t opener = skipBlanks(text_, begin + calleeLength(text_.substr(begin)));
    if (opener > begin && text_.substr(opener).starts_with('(') &&
        text_.substr(skipSpaces(text_, opener + 1), 1).find_first_of("[{") == 0)
      return openParenthesis(begin, opener + 1);

    std::size_t end = extents_.ofBareText(begin, here);
    const std::string_view written = between(begin, end);
    const Token token = tokenAt(scan_, begin);
    const bool isSound = token.end == end;
    const bool isKey = text_.substr(skipBlanks(text_, end)).starts_with(':');
    const char* const needsQuotes = isKey ? "key needs quotes" : "string needs quotes";
    if (!isSound && !holdsData(written)) {
      // Marks alone are noise, unless they stand where nothing but a value can.
      const std::size_t next = skipBlanks(text_, end);
      const TokenKind previous = scan_.tokens.empty() ? endToken : scan_.tokens.back().kind;
      const bool isLast = skipSpaces(text_, end) == text_.size();
      if (isLast ? previous == endToken || previous == Colon
                 : (previous == Colon || previous == Comma || previous == LeftBracket) &&
                       isOneOf(text_[next], ",]}\r\n"))
        readings_.push_back({begin, end, quotedLiterally(written), needsQuotes});
      return addNoise(begin, end);
    }
    noteValue();
    if (isSound) {
      if (isKey || here == Place::Key)
        readings_.push_back({begin, end, enquoted(written), needsQuotes});
      return add(token.kind, begin, end);
    }
    if (std::optional<std::string> argument = argumentOf(written)) {
      end += open_.empty() && text_.substr(end).starts_with(';') ? 1 : 0;
      return addDamaged(begin, end, *std::move(argument), "JSON has no calls");
    }
    if (written.find('"') + 1 == written.size())
      return addDamaged(begin, end, enquoted(written.substr(0, written.size() - 1)),
                        "missing opening quote");
    const std::optional<std::string> value = isKey ? std::nullopt : valueFor(begin, end);
    if (value)
      readings_.push_back({begin, end, *value, shouldBe(written, *value)});
    addDamaged(begin, end, quotedLiterally(written), needsQuotes);
    readings_.back().extraCost = value.has_value();
    return end;
  }

  /// For a document that was copied out of a string, with the escapes that it had there.
  bool readEscapedDocument() {
    const std::size_t quote = text_.find('"');
    if (quote == text_.npos || quote == 0 || text_[quote - 1] != '\\')
      return false;
    const std::size_t begin = skipSpaces(text_, 0);
    const std::size_t end = text_.find_last_not_of(" \t\r\n") + 1;
    for (const bool withLineEnds : {false, true}) {
      std::string meant = unescaped(between(begin, end), withLineEnds);
      if (const auto kinds = kindsOf(meant); kinds && isDocument(*kinds)) {
        addDamaged(begin, end, std::move(meant), "the document is escaped, as if it were a string");
        return true;
      }
    }
    return false;
  }

  Scan& scan_;
  std::string_view text_;
  Comments comments_;
  Extents extents_;
  std::vector<Open> open_;
  std::vector<Reading> readings_;
};

} // namespace

std::vector<Reading> readDamaged(Scan& scan, Comments comments) {
  return DamageReader(scan, comments).readAll();
}

} // namespace emend::json
