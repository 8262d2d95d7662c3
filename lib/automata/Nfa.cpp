#include "emend/automata/Nfa.h"

#include "support/Utf8.h"

#include <cassert>

namespace emend {

Word wordOfUtf8(std::string_view text) {
  Word word;
  word.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const Utf8Character character = decodeUtf8(text, offset);
    word += character.code;
    offset += character.length;
  }
  return word;
}

std::string utf8OfWord(WordView word) {
  std::string text;
  for (const Symbol symbol : word) {
    const bool isScalar = symbol < 0xD800 || (symbol > 0xDFFF && symbol <= 0x10FFFF);
    appendUtf8(text, isScalar ? symbol : replacementCharacter);
  }
  return text;
}

Nfa Nfa::ofWord(WordView word) {
  Nfa nfa;
  State last = nfa.addState();
  nfa.addStart(last);
  for (const Symbol symbol : word) {
    const State next = nfa.addState();
    nfa.addArc(last, symbol, next);
    last = next;
  }
  nfa.addFinal(last);
  return nfa;
}

Nfa::State Nfa::addState() {
  arcs_.emplace_back();
  final_.push_back(false);
  return static_cast<State>(arcs_.size() - 1);
}

void Nfa::addArc(State source, SymbolRange symbols, State target) {
  assert(source < stateCount() && target < stateCount() && symbols.first <= symbols.last);
  arcs_[source].push_back({symbols, target});
  ++arcCount_;
}

} // namespace emend
