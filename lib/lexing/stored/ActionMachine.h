#pragma once

#include "lexing/LexerRun.h"
#include "lexing/stored/LexerMemory.h"

#include <span>

namespace emend::stored {

/// What one action did.
struct Outcome {
  enum class End : std::uint8_t { Skip, Token, Stop, Reject, Abandoned };

  End end = End::Skip;
  /// For End::Token.
  TokenKind kind = unknownToken;
  /// yytext is the half-open range, and the lexer goes on at `position`.
  std::size_t begin = 0;
  std::size_t matchEnd = 0;
  std::size_t position = 0;
  /// The offset after the last byte that input() read.
  std::size_t seen = 0;
  /// The bytes given to unput(), in that order.
  std::string unput = {};
  /// It reported an error, or returned a token that the grammar has no use for.
  bool hasFailed = false;
  bool wantsMore = false;
  bool includes = false;
  /// Something that the lexer cannot see decides more than which token this is.
  bool isDoubtful = false;
  /// The token is one of StoredLexer::keywords, or may be any of StoredLexer::nameCodes.
  bool isKeyword = false;
  bool isName = false;
};

/// Follows the instructions of actions. Where a test depends on a value that is not known, it
/// follows both ways and keeps the outcome that a legal text would most likely have.
class ActionMachine {
public:
  /// The parser of `run` is asked what it expects.
  ActionMachine(const StoredLexer& lexer, LexerRun& run);

  LexerMemory& memory() { return path_.memory; }

  /// Runs the action at `entry` on the match from `begin` to `end`. The result lasts until the
  /// next call.
  const Outcome& run(std::uint32_t entry, std::string_view text, std::size_t begin,
                     std::size_t end);

  /// The other tokens that the last action may have given.
  std::span<const TokenKind> alternatives() const { return alternatives_; }

  /// How many instructions have been followed so far.
  std::size_t stepCount() const { return stepCount_; }

private:
  struct Decision {
    std::uint32_t place = 0;
    bool holds = false;
  };
  /// One way through an action.
  struct Path {
    LexerMemory memory;
    Outcome outcome = {};
    std::vector<Value> locals = {};
    std::vector<Value> stack = {};
    std::vector<std::uint32_t> calls = {};
    std::vector<Decision> decisions = {};
    std::uint32_t next = 0;
    std::uint32_t readsAtEnd = 0;
    bool knowsText = true;
    bool hasLookedUp = false;
  };

  [[gnu::flatten]] void follow();
  void perform(Instruction instruction);
  [[gnu::noinline]] void performOnList(Op op, std::vector<Value>& list);
  [[gnu::noinline]] void branch(Instruction instruction);
  void give(const Value& code);
  void giveKind(TokenKind kind);
  Value pop();
  Value read();
  std::string_view match() const;
  [[gnu::noinline]] const StoredLexer::Keyword* keyword() const;
  int fitOf(const Outcome& outcome);
  int rankOf(const Outcome& outcome) const;
  void followOtherPaths();
  bool isPlainName(const Outcome& outcome) const;
  void addAlternatives(const Outcome& outcome);

  const StoredLexer& lexer_;
  LexerRun& run_;
  const Grammar& grammar_;
  std::string_view text_;
  bool isAtEnd_ = false;
  Path path_;
  std::vector<Path> waiting_;
  std::size_t pathCount_ = 0;
  std::size_t stepCount_ = 0;
  std::vector<TokenKind> alternatives_;
};

} // namespace emend::stored
