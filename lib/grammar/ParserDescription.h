#pragma once

#include "emend/grammar/Grammar.h"

#include <cstdint>
#include <string>
#include <vector>

namespace emend::inline grammar_impl {

/// The tokens that a grammar takes from the layout of lines. All are endToken if it has none.
struct LayoutTokens {
  TokenKind lineEnd = endToken;
  TokenKind indent = endToken;
  TokenKind dedent = endToken;

  bool has(TokenKind kind) const { return kind == lineEnd || kind == indent || kind == dedent; }
};

/// A deterministic LR parser as Bison's report describes it, with Bison's numbers. Symbols below
/// tokens.size() are tokens: 0 is the end, 1 is `error` and 2 is the unknown token. The others are
/// nonterminals, and the first of them is $accept.
struct ParserDescription {
  struct Rule {
    std::uint32_t left = 0;
    std::vector<std::uint32_t> right;
  };
  struct Item {
    std::uint32_t rule = 0;
    /// How many symbols of the rule stand before the dot.
    std::uint32_t dot = 0;
  };
  /// A shift or a goto.
  struct Transition {
    std::uint32_t symbol = 0;
    std::uint32_t target = 0;
  };
  struct Reduction {
    TokenKind token = 0;
    std::uint32_t rule = 0;
  };
  /// For a token, a transition holds first, then an error, a reduction, and the default.
  struct State {
    /// The kernel at least; other items are ignored.
    std::vector<Item> items;
    std::vector<Transition> transitions;
    /// From %nonassoc.
    std::vector<TokenKind> errors;
    /// The enabled ones.
    std::vector<Reduction> reductions;
    std::optional<std::uint32_t> defaultRule;
    /// The parser accepts on entering this state.
    bool accepts = false;
  };
  struct Start {
    std::string symbol;
    /// Its YY_PARSE_ token, or endToken if the grammar has one start symbol.
    TokenKind token = endToken;
  };

  /// buildTables clears `insertable` for the tokens that no repair can use.
  std::vector<TokenInfo> tokens;
  std::uint32_t symbolCount = 0;
  /// From $accept on. Messages and syntax trees use them.
  std::vector<std::string> nonterminalNames;
  /// By Bison's rule number.
  std::vector<Rule> rules;
  std::vector<State> states;
  /// At least one.
  std::vector<Start> starts;
  LayoutTokens layout;
  /// The grammar's own costs, as CostTable::parse reads them, or empty.
  std::string costs;
  /// The grammar's own ranking model, as Model::load reads it, or empty.
  std::string model;
};

} // namespace emend::inline grammar_impl
