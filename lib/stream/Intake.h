#pragma once

#include "stream/Layout.h"
#include "stream/SymbolQueue.h"

#include <array>
#include <deque>
#include <exception>
#include <optional>
#include <span>

namespace emend::inline stream_impl {

/// Tells an empty text from none.
inline bool isGiven(std::string_view text) {
  return text.data() != nullptr;
}

/// Waiting tokens in the form that repairs take.
struct HeldTokens {
  /// The text is the user's, or else the sketch's.
  Input input;
  /// The delivered token before them, in the same text.
  std::optional<Token> previous;
  Ending ending = Ending::Open;
  /// True if more tokens could have been read without waiting for the parser.
  bool isCut = false;
  /// True if the lexer paused after the last of them.
  bool endsAtPause = false;
  std::unique_ptr<Sketch> sketch;
  /// If runs of junk were joined: the index in the Intake of each token, and of the one after them.
  std::vector<std::uint32_t> firsts;

  /// The index in the Intake at which a token of `input` starts.
  std::uint32_t firstOf(std::uint32_t index) const {
    return firsts.empty() ? index : firsts[index];
  }
};

/// The lexer's side of a corrector: the tokens that were read and not yet delivered, and all that
/// the lexer said about them. Indices count from the first that waits.
class Intake {
public:
  Intake(const Grammar& grammar, const CorrectorOptions& options, detail::Source& source,
         detail::Adapter& adapter, std::size_t symbolSize, std::size_t symbolAlignment);
  Intake(const Intake&) = delete;
  Intake& operator=(const Intake&) = delete;
  ~Intake();

  /// Reads a token, or keeps what the lexer throws. False if it has nothing yet.
  bool readOne();
  /// Reads until `count` tokens wait, or the lexer ends, pauses or throws. False if it has
  /// nothing yet.
  bool fill(std::size_t count) {
    while (size() < count && !isBlocked())
      if (!readOne())
        return false;
    return true;
  }
  /// Reads as fill() does, for as long as `takes` holds for the kind of each new token.
  template <typename Takes>
  void readWhile(Takes takes);
  /// Reads a token and removes it at once, as take() does, if `takes` holds for its Held. Null if
  /// not, or if tokens or an exception wait already.
  template <typename Takes>
  void* passThrough(Takes takes);
  /// Throws what the lexer threw, if it did, once.
  void rethrow();

  std::string_view text() const { return text_; }
  /// The kind of CorrectorOptions::lineEnd: endToken for none, unknownToken if it is no token's
  /// code.
  TokenKind lineEnd() const { return lineEnd_; }
  /// True if the lexer paused after the token that last left the queue.
  bool isAtPause() const { return size() == 0 && pausedUntil_ == position_; }
  /// For each of the first tokens of the input, its code if the grammar lacks that, or else 0.
  std::span<const int> foreignCodes() const { return foreignCodes_; }

  std::size_t size() const { return queue_.size(); }
  /// How many tokens have left the queue.
  std::uint64_t position() const { return position_; }
  /// How many tokens wait before the end of the input, or all if that has not been read.
  std::size_t countBeforeEnd() const { return ends_.empty() ? size() : ends_.front() - position_; }
  Held& held(std::size_t index) const { return queue_.held(index); }
  void* symbol(std::size_t index) const { return queue_.symbol(index); }
  void* spare() const { return queue_.spare(); }
  /// For the token that will be read next.
  Reading& reading();
  bool hasChoices() const { return !choices_.empty(); }
  /// Requires that the token has a choice.
  const std::vector<TokenKind>& otherKinds(const Held& held) const {
    return choices_[held.choice - 1];
  }
  bool hasTooManyChoices() const { return tooManyChoices_; }

  /// Removes the first token, and returns its symbol for the caller to destroy.
  void* take();
  /// As take(), for up to `count` tokens whose symbols lie in a row, and says how many. None may be
  /// the end, and no window may follow them.
  void* takeRow(std::size_t& count) {
    count = queue_.countInRow(count);
    position_ += count;
    return queue_.pop(count);
  }
  /// Undoes takeRow() for the last `count` of its tokens.
  void putBack(std::size_t count) {
    position_ -= count;
    queue_.unpop(count);
  }

  /// Up to `count` tokens, but none past the end of the input.
  HeldTokens window(std::size_t count);
  /// What the parser's location and the lexer say of a token.
  Place place(std::size_t index) const;
  /// The same for the token that take() last removed, if there is no text.
  const Place& previousPlace() const { return previousPlace_; }

private:
  friend class emend::Reading;
  struct Offer {
    std::uint64_t position;
    Mend mend;
  };

  /// After a rare token the lexer may be blocked.
  enum class Read { NothingYet, Exception, RareToken, PlainToken };

  /// Requires the memory of the next token, and that `reading_` points to its Held.
  Read readInto(Held& held, void* symbol);
  /// Does all of take() but to remove the token from the queue.
  void leave(const Held& first);
  /// True if the lexer has ended, paused or thrown.
  bool isBlocked() const {
    return !ends_.empty() || (pausedUntil_ > position_ && pausedUntil_ <= position_ + size()) ||
           thrown_;
  }
  Sighting sighting(const Held& held, const Place& place) const;
  void locate(std::size_t index);
  void noteRareToken(Held& held, int read);
  void noteException();
  void forgetFirst();
  void addMends(Input& input) const;
  void joinJunk(HeldTokens& window) const;
  void keepSpelling(std::string_view spelling);
  void addChoice(TokenKind kind);

  const Grammar& grammar_;
  std::string_view text_;
  detail::Source& source_;
  detail::Adapter& adapter_;
  SymbolQueue queue_;
  std::size_t tokenCount_;
  std::span<const TokenKind> kindOfCode_;
  TokenKind lineEnd_;
  /// True if the grammar has rules with YYUNDEF, so that unknown tokens need not be junk.
  bool takesUnknown_;
  bool joinsJunk_;
  Reading reading_{*this};
  std::uint64_t position_ = 0;

  /// The positions of the end tokens that wait. Only a push parser has more than one.
  std::vector<std::uint64_t> ends_;
  /// Nothing more is read ahead until the position is this.
  std::uint64_t pausedUntil_ = 0;
  std::exception_ptr thrown_;
  std::array<int, 16> foreignCodes_{};

  std::vector<std::vector<TokenKind>> choices_;
  bool tooManyChoices_ = false;
  std::deque<Offer> offers_;
  /// Offsets into it start at `spellingsBase_`, and may wrap around.
  std::string spellings_;
  std::uint32_t spellingsBase_ = 0;
  std::uint32_t spellingsUsed_ = 0;

  TextLocator locator_;
  /// The tokens before this position have their final ranges.
  std::uint64_t located_ = 0;
  /// The token that take() last removed, or the end if there is none in this sentence.
  Held previous_{endToken};
  Place previousPlace_;
};

// What follows runs for every token.

inline Reading& Intake::reading() {
  if (reading_.held_ == nullptr) {
    queue_.reserve();
    reading_.held_ = new (&queue_.held(size())) Held;
  }
  return reading_;
}

inline Intake::Read Intake::readInto(Held& held, void* symbol) {
  Read result = Read::PlainToken;
  try {
    const int read = source_.read(symbol, reading_);
    if (read == detail::Source::nothingYet)
      return Read::NothingYet;
    auto kind = static_cast<std::size_t>(read);
    if (read < 0) {
      const auto code = static_cast<std::size_t>(detail::Source::byCode(0) - read);
      kind = code < kindOfCode_.size() ? kindOfCode_[code] : unknownToken;
    }
    held.kind = static_cast<TokenKind>(kind);
    if (kind <= unknownToken || kind >= tokenCount_ || kind == lineEnd_) [[unlikely]] {
      noteRareToken(held, read);
      result = Read::RareToken;
    }
    queue_.push();
  } catch (...) {
    noteException();
    result = Read::Exception;
  }
  reading_.held_ = nullptr;
  return result;
}

inline bool Intake::readOne() {
  Held& held = *reading().held_;
  return readInto(held, symbol(size())) != Read::NothingYet;
}

template <typename Takes>
void Intake::readWhile(Takes takes) {
  while (!isBlocked()) {
    // Along a row, the addresses need not be worked out for each token.
    Held* held = reading().held_;
    const Held* const end = held + queue_.roomInRow();
    auto* memory = static_cast<std::byte*>(symbol(size()));
    for (const std::uint64_t pause = pausedUntil_;; memory += queue_.symbolSize()) {
      const Read read = readInto(*held, memory);
      if (read == Read::NothingYet || read == Read::Exception || !takes(held->kind))
        return;
      if (read == Read::RareToken || pausedUntil_ != pause || ++held == end)
        break;
      reading_.held_ = new (held) Held;
    }
  }
}

template <typename Takes>
void* Intake::passThrough(Takes takes) {
  if (size() != 0 || thrown_)
    return nullptr;
  Held& held = *reading().held_;
  void* const memory = symbol(0);
  const Read read = readInto(held, memory);
  if (read == Read::NothingYet || read == Read::Exception || !takes(held))
    return nullptr;
  leave(held);
  queue_.unpush();
  return memory;
}

inline void Intake::leave(const Held& first) {
  if (first.form != Held::Form::InText || first.kind == endToken || !offers_.empty() ||
      !isGiven(text_))
    forgetFirst();
  previous_.kind = first.kind;
  previous_.form = first.form;
  previous_.begin = first.begin;
  previous_.end = first.end;
  ++position_;
}

inline void* Intake::take() {
  leave(held(0));
  return queue_.pop();
}

} // namespace emend::inline stream_impl
