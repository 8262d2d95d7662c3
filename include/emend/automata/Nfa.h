#pragma once

#include "emend/support/Result.h"

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// A letter of any alphabet: a byte, a code point or a token class. At most `lastSymbol`.
using Symbol = char32_t;
using Word = std::u32string;
using WordView = std::u32string_view;

inline constexpr Symbol lastSymbol = 0x7FFF'FFFF;
/// Stands where there is no symbol: on an empty arc, and on one side of an insertion or deletion.
inline constexpr Symbol noSymbol = 0xFFFF'FFFF;

/// The symbols from `first` to `last`, both included.
struct SymbolRange {
  Symbol first = noSymbol;
  Symbol last = noSymbol;

  bool contains(Symbol symbol) const { return first <= symbol && symbol <= last; }
  friend bool operator==(const SymbolRange&, const SymbolRange&) = default;
};

/// A nondeterministic finite automaton, with any number of start states, and empty arcs.
/// Every state given to a member must have come from addState().
class Nfa {
public:
  using State = std::uint32_t;

  struct Arc {
    /// From `noSymbol` to `noSymbol` on an empty arc.
    SymbolRange symbols;
    State target = 0;

    bool isEmpty() const { return symbols.first == noSymbol; }
    friend bool operator==(const Arc&, const Arc&) = default;
  };

  /// Algorithms refuse an automaton whose size() is greater, or becomes so without empty arcs.
  static constexpr std::size_t largestSize = 8'000'000;

  /// Accepts `word` alone.
  static Nfa ofWord(WordView word);

  /// States are numbered from 0, in the order they are added.
  State addState();
  void addStart(State state) { starts_.push_back(state); }
  void addFinal(State state) { final_[state] = true; }
  void addArc(State source, Symbol symbol, State target) {
    addArc(source, {symbol, symbol}, target);
  }
  /// Reads any one of `symbols`. Requires symbols.first <= symbols.last.
  void addArc(State source, SymbolRange symbols, State target);
  void addEmptyArc(State source, State target) { addArc(source, noSymbol, target); }

  std::size_t stateCount() const { return arcs_.size(); }
  /// The number of states and arcs together.
  std::size_t size() const { return arcs_.size() + arcCount_; }
  std::span<const State> starts() const { return starts_; }
  bool isFinal(State state) const { return final_[state]; }
  std::span<const Arc> arcs(State source) const { return arcs_[source]; }

private:
  std::vector<std::vector<Arc>> arcs_;
  std::vector<State> starts_;
  std::vector<bool> final_;
  std::size_t arcCount_ = 0;
};

} // namespace emend
