#pragma once

#include "emend/grammar/Grammar.h"
#include "grammar/ParserDescription.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace emend::inline grammar_impl {

/// Tokens that no state of the parser tells apart are one class.
using TokenClass = std::uint16_t;
inline constexpr TokenClass endClass = 0;
/// The class of all tokens that the parser never shifts, `error` among them.
inline constexpr TokenClass unknownClass = 1;

/// A state of the LR automaton, after states that behave alike are merged. The parser starts in 0.
using LrState = std::uint16_t;

/// What the parser does in a state, given the class of the next token.
class Action {
public:
  static constexpr std::uint32_t longestRule = 0x3FFF;

  /// An error.
  constexpr Action() = default;
  static constexpr Action shift(LrState target) { return Action(shiftBit | target); }
  static constexpr Action reduce(std::uint32_t nonterminal, std::uint32_t length) {
    return Action(reduceBit | length << 16 | nonterminal);
  }
  static constexpr Action fromBits(std::uint32_t bits) { return Action(bits); }

  constexpr bool isShift() const { return (bits_ & shiftBit) != 0; }
  constexpr bool isReduce() const { return (bits_ & reduceBit) != 0; }
  constexpr LrState target() const { return static_cast<LrState>(bits_); }
  constexpr std::uint32_t nonterminal() const { return bits_ & 0xFFFF; }
  constexpr std::uint32_t length() const { return bits_ >> 16 & longestRule; }
  constexpr std::uint32_t bits() const { return bits_; }
  friend constexpr bool operator==(Action, Action) = default;

private:
  static constexpr std::uint32_t reduceBit = 1U << 31;
  static constexpr std::uint32_t shiftBit = 1U << 30;
  constexpr explicit Action(std::uint32_t bits) : bits_(bits) {}
  std::uint32_t bits_ = 0;
};

/// An NFA over token classes that accepts every sentence of the parser, and more. Its states are
/// the LR states that a shift enters, merged where bisimilar. The end class labels no arc.
struct Approximation {
  std::uint32_t stateCount = 0;
  /// For LR state 0 and each that a shift enters, its NFA state.
  std::vector<std::uint16_t> stateOf;
  std::vector<std::uint8_t> accepting;
  /// Distinct sets of NFA states. Set 0 is empty.
  std::vector<std::vector<std::uint16_t>> sets;
  /// The set that the arcs lead to, at [class * stateCount + state].
  std::vector<std::uint32_t> arcs;

  std::span<const std::uint16_t> targets(std::uint32_t state, TokenClass label) const {
    return sets[arcs[label * stateCount + state]];
  }
};

/// The part that a token class plays in nesting. Within a family, every sentence has as many
/// openers as closers, and no prefix of one has more closers.
struct Bracket {
  static constexpr std::size_t mostFamilies = 4;
  std::uint8_t family = 0;
  /// 1 for an opener, -1 for a closer, 0 for neither.
  std::int8_t depth = 0;
};

/// All that is known about a parser. See docs/formats.md for the stored form.
struct Tables {
  static constexpr std::uint32_t mostTokens = 4'000;
  static constexpr std::uint32_t mostStates = 60'000;
  static constexpr std::uint32_t mostApproximationStates = 8'000;
  /// Of any one two-dimensional table.
  static constexpr std::uint64_t mostCells = 1 << 28;
  static constexpr int highestCode = 1 << 22;

  /// Symbols below classCount are token classes; the others are classCount + a nonterminal.
  struct Rule {
    std::uint32_t nonterminal = 0;
    std::vector<std::uint32_t> right;
  };
  struct Goto {
    std::uint16_t nonterminal = 0;
    LrState target = 0;
  };

  std::vector<TokenInfo> tokens;
  /// By TokenKind.
  std::vector<TokenClass> classOf;
  std::vector<ParserDescription::Start> starts;
  LayoutTokens layout;
  std::uint32_t classCount = 0;
  /// Nonterminal 0 is $accept.
  std::uint32_t nonterminalCount = 0;
  std::uint32_t stateCount = 0;
  LrState acceptState = 0;
  /// At [state * classCount + class].
  std::vector<Action> actions;
  /// Those of a state are gotos[firstGoto[state]] up to gotos[firstGoto[state + 1]].
  std::vector<Goto> gotos;
  std::vector<std::uint32_t> firstGoto;
  /// Rules that use `error` are left out.
  std::vector<Rule> rules;
  /// The kernel of each state, as gotos are laid out.
  std::vector<ParserDescription::Item> items;
  std::vector<std::uint32_t> firstItem;
  Approximation approximation;
  /// By class.
  std::vector<Bracket> brackets;
  /// ParserDescription::costs and ::model. They point into `storage` or into generated code.
  std::string_view costs;
  std::string_view model;
  /// The name of each nonterminal, with a newline after it. Tables of version 1 have none.
  std::string_view nonterminalNames;
  /// What encodeLexer() wrote, or empty.
  std::string_view lexer;
  std::shared_ptr<const std::string> storage;

  // The rest is derived on loading.

  /// The kinds in each class, ascending.
  std::vector<std::vector<TokenKind>> members;
  /// By token code.
  std::vector<TokenKind> kindOfCode;
  /// The index in `gotos` at [state * nonterminalCount + nonterminal]. Index 0 stands for none,
  /// and leads to a state with no actions.
  std::vector<std::uint32_t> gotoIndex;
  /// Where a goto leads after the unit reductions that the next token triggers, at
  /// [index in gotos * classCount + class], or 0 until first asked. Threads fill it with relaxed
  /// atomic stores; all would store the same value.
  std::shared_ptr<LrState[]> shortcuts;

  Action action(LrState state, TokenClass next) const { return actions[state * classCount + next]; }
  std::uint32_t findGoto(LrState state, std::uint32_t nonterminal) const {
    return gotoIndex[state * nonterminalCount + nonterminal];
  }
  std::span<const Goto> gotosOf(LrState state) const {
    return std::span(gotos).subspan(firstGoto[state], firstGoto[state + 1] - firstGoto[state]);
  }
  std::span<const ParserDescription::Item> itemsOf(LrState state) const {
    return std::span(items).subspan(firstItem[state], firstItem[state + 1] - firstItem[state]);
  }
};

/// The library's way into a Grammar.
struct GrammarAccess {
  static const Tables& tables(const Grammar& grammar) { return *grammar.tables_; }
  /// The YY_PARSE_ token that the parser takes before the input, or endToken.
  static TokenKind startToken(const Grammar& grammar) { return grammar.startToken_; }
  /// A copy of the grammar in which the tokens are described anew.
  static Grammar withTokens(Grammar grammar, std::vector<TokenInfo> tokens) {
    auto tables = std::make_shared<Tables>(*grammar.tables_);
    tables->tokens = std::move(tokens);
    grammar.tables_ = std::move(tables);
    return grammar;
  }
};

} // namespace emend::inline grammar_impl
