#pragma once

// Not part of the API: the half of TokenCorrector that does not depend on the parser's types.

#include "emend/diagnostics/Diagnostic.h"
#include "emend/stream/CorrectorOptions.h"
#include "emend/stream/Reading.h"
#include "emend/support/SourceText.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace emend::detail {

/// Bison's `error` token. A lexer returns it, as YYerror, for an error that it has reported itself.
inline constexpr TokenKind errorToken = 1;

/// What a parser's location says. Lines count from 1, and 0 is unknown.
struct Place {
  std::int64_t line = 0;
  std::int64_t column = 0;
  std::int64_t endLine = 0;
  std::int64_t endColumn = 0;
};

/// Where an edit is, in terms of a waiting symbol.
struct Anchor {
  enum class Side { AfterLastDelivered, Before, On };
  Side side = Side::On;
  /// Null for AfterLastDelivered.
  const void* symbol = nullptr;
};

/// A token that a repair calls for.
struct Wanted {
  TokenKind kind = endToken;
  Origin origin = Origin::MadeUp;
  std::string_view spelling;
  Anchor anchor;
};

/// A lexer.
class Source {
public:
  static constexpr int nothingYet = -1;
  /// What read() returns for a symbol that is known by its code.
  static int byCode(int code) {
    return -2 - std::clamp(code, 0, std::numeric_limits<int>::max() - 2);
  }

  virtual ~Source() = default;
  /// Constructs the next symbol at `memory` and returns its kind or byCode(), or returns
  /// nothingYet.
  virtual int read(void* memory, Reading& reading) = 0;
};

/// The operations on a parser's symbols, which a Stream keeps as raw memory.
class Adapter {
public:
  /// Constructs a symbol at `memory`.
  virtual void makeUp(void* memory, const Wanted& wanted) = 0;
  /// Releases and destroys a symbol that the parser will never see.
  virtual void discard(void* symbol) noexcept = 0;
  /// As discard(), but later anchors count from this symbol, as if it had been delivered.
  virtual void passOver(void* symbol) = 0;
  /// The kind that the user's hook gives a symbol with a choice. Nothing if there is no hook.
  virtual std::optional<TokenKind> classify(const void* symbol) = 0;
  virtual void setKind(void* symbol, TokenKind kind) = 0;
  virtual Place place(const void* symbol) const = 0;
  /// Returns false to have the Stream keep the diagnostic.
  virtual bool report(const Diagnostic& diagnostic, Anchor anchor) = 0;

protected:
  ~Adapter() = default;
};

class Stream {
public:
  Stream(Grammar grammar, CorrectorOptions options, Source& source, Adapter& adapter,
         std::size_t symbolSize, std::size_t symbolAlignment);
  /// Discards the symbols that still wait.
  ~Stream();

  /// The next symbol, which the caller must destroy before any other call. Null if the source
  /// has nothing to read yet.
  void* next() {
    if (vouched_.next == vouched_.end)
      return nextWithCare();
    return std::exchange(vouched_.next, vouched_.next + symbolSize_);
  }
  /// Reads one symbol ahead of its turn.
  void readOne();
  void restart();

  Reading& reading();
  Origin origin() const;
  const Outcome& outcome() const;
  const std::vector<Diagnostic>& diagnostics() const;
  Position position(const Diagnostic& diagnostic) const;
  std::string render(const Diagnostic& diagnostic) const;

private:
  class State;
  /// Symbols that lie in a row and go out as they are.
  struct Run {
    std::byte* next = nullptr;
    std::byte* end = nullptr;
  };

  void* nextWithCare();
  void recallVouched();

  Run vouched_;
  std::size_t symbolSize_;
  std::unique_ptr<State> state_;
};

} // namespace emend::detail
