// Logical lines. Between two of them, all that the lexer knows is which blocks are open and which
// of those belong to a `match`, so that is the state that it saves.
#include "python/Scanner.h"
#include "support/Characters.h"

#include <cstring>

namespace emend::python {
namespace {

/// The first place at or after `cursor` that is neither a blank nor a line's continuation.
const char* skipGap(const char* cursor) {
  for (;;) {
    if (isBlank(*cursor) || *cursor == '\f')
      ++cursor;
    else if (*cursor == '\\' && isLineEnd(cursor[1]))
      cursor += cursor[1] == '\r' && cursor[2] == '\n' ? 3 : 2;
    else
      return cursor;
  }
}

std::string_view wordAt(const char* begin) {
  const char* end = begin;
  while (mayBeInWord(*end))
    ++end;
  return {begin, end};
}

bool continuesExpression(std::string_view word) {
  for (const std::string_view keyword : {"and", "as", "else", "for", "if", "in", "is", "or"})
    if (word == keyword)
      return true;
  return false;
}

} // namespace

Scanner::Scanner(LexerRun& run, const Dialect& dialect)
    : run_(run), text_(run.text()), dialect_(dialect),
      isGated_(dialect.version < newestVersion || dialect.hasOldHandlers) {
  const std::string_view rest = indenter_.restore(run.state());
  matches_.resize(rest.size() / sizeof(std::uint32_t));
  std::copy_n(rest.data(), matches_.size() * sizeof(std::uint32_t),
              reinterpret_cast<char*>(matches_.data()));
}

void Scanner::scan() {
  // Python has about one token in seven bytes. A run that may be stopped early needs far fewer.
  if (run_.pauseAt == SIZE_MAX)
    run_.input.tokens.reserve(text_.size() / 5 + 8);
  scanTokens(startLine(text_.data()));
  endLine();
  if (!isStopped_ && indenter_.closeBlocks(run_))
    run_.add(0, text_.size(), text_.size());
}

TokenKind Scanner::gated(TokenKind kind) {
  const bool barsComma = kind == Comma && dialect_.hasOldHandlers;
  const int version = barsComma ? newestVersion - 1 : dialect_.version;
  return gate_.pass(kind).version > version ? unknownToken : kind;
}

void Scanner::saveState(Place place) {
  std::string state = indenter_.save();
  state.append(reinterpret_cast<const char*>(matches_.data()),
               matches_.size() * sizeof(std::uint32_t));
  run_.saveState(offsetOf(place), state);
}

/// Goes from the start of a line to the next token, and opens or closes blocks for it.
Scanner::Place Scanner::startLine(Place cursor) {
  const Place end = text_.data() + text_.size();
  Margin margin;
  for (;;) {
    // A backslash in the first column leaves the margin to the next line.
    while (*cursor == '\\' && isLineEnd(cursor[1]) && skipGap(cursor) != end)
      cursor = text_.data() + afterLineEnd(text_, offsetOf(cursor) + 1);
    margin = Margin::skip(cursor);
    Place next = *cursor == '\\' ? skipGap(cursor) : cursor;
    if (*next == '#')
      next += std::strcspn(next, "\r\n");
    if (*next == '\0' && *cursor != '\\')
      cursor = next;
    if (!isLineEnd(*next))
      break;
    cursor = next + 1;
  }
  if (cursor != end && !isStopped_)
    isStopped_ = !indenter_.startLine(run_, margin, offsetOf(cursor));
  while (!matches_.empty() && matches_.back() >= indenter_.depth())
    matches_.pop_back();
  firstOfLine_ = run_.input.tokens.size();
  return cursor;
}

void Scanner::endLine() {
  if (run_.input.tokens.size() > firstOfLine_ && !isStopped_)
    isStopped_ = isLookingAhead_ || !indenter_.endLine(run_);
  firstOfLine_ = run_.input.tokens.size();
  if (isGated_)
    gate_ = {};
}

/// For the place after a line end.
Scanner::Place Scanner::breakLine(Place cursor) {
  if (!strings_.empty() && dialect_.version < 12 && !strings_.back().quoting.isTriple) {
    open_.resize(strings_.back().depth);
    strings_.pop_back();
  }
  if (!open_.empty())
    return cursor;
  endLine();
  if (run_.wantsState())
    saveState(cursor);
  return startLine(cursor);
}

/// For a keyword that no expression holds, inside brackets. If it starts its line, the brackets
/// were left open, and forgetting them keeps one slip from hiding every later line end.
void Scanner::startStatement(Place begin, Place end) {
  const std::size_t start = trimBlanks(text_, 0, offsetOf(begin));
  if (start == 0 || !isLineEnd(text_[start - 1]) || isOneOf(*skipGap(end), "=,)") ||
      static_cast<unsigned char>(*end) >= 0x80)
    return;
  open_.clear();
  strings_.clear();
  endLine();
  startLine(text_.data() + start);
}

/// A closer of the wrong sort also closes a nearby bracket of its own sort, if there is one.
void Scanner::close(char opener) {
  constexpr std::size_t reach = 3;
  const std::size_t least = strings_.empty() ? 0 : strings_.back().depth;
  for (std::size_t size = open_.size(); size > least && open_.size() - size < reach; --size) {
    if (open_[size - 1] == opener)
      return open_.resize(size - 1);
    if (open_[size - 1] == field)
      break;
  }
  if (!open_.empty() && !isInField())
    open_.pop_back();
}

bool Scanner::endsWithColon(Place cursor) const {
  LexerRun ahead(run_.grammar, text_);
  Scanner scanner(ahead, {.coding = dialect_.coding});
  scanner.isLookingAhead_ = true;
  scanner.scanTokens(cursor);
  return !ahead.input.tokens.empty() && ahead.input.tokens.back().kind == Colon;
}

/// Says whether a `match`, `case` or `type` that ends at `end` is the keyword or a name.
TokenKind Scanner::softKeyword(TokenKind keyword, Place end) {
  if (isLookingAhead_ || static_cast<unsigned char>(*end) >= 0x80)
    return Name;
  const Place next = skipGap(end);
  const std::string_view word = wordAt(next);
  const std::vector<Token>& tokens = run_.input.tokens;
  const bool startsLine = tokens.size() == firstOfLine_;
  if (keyword == Type) {
    const bool startsStatement = startsLine || tokens.back().kind == Semicolon ||
                                 (tokens.back().kind == Colon && open_.empty());
    const bool isNamed = !word.empty() && !continuesExpression(word) && word != "not";
    return startsStatement && isNamed && isOneOf(*skipGap(next + word.size()), "=[") ? Type : Name;
  }
  if (!startsLine)
    return Name;
  if (keyword == Case && !matches_.empty() && matches_.back() + 1 == indenter_.depth())
    return Case;
  // A name is never followed by a value. Before a mark that may start one, the line's end decides.
  const bool isBeforeValue = word.empty() ? isOneOf(*next, "\"'{~") : !continuesExpression(word);
  const bool mayBeEither = word == "not" || (word.empty() && isOneOf(*next, "([*+-."));
  if (mayBeEither ? !endsWithColon(next) : !isBeforeValue)
    return Name;
  if (keyword == Match)
    matches_.push_back(static_cast<std::uint32_t>(indenter_.depth()));
  return keyword;
}

} // namespace emend::python
