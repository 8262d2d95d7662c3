// Naive definitions, and small inputs to try them on.
#pragma once

#include "emend/automata/Nfa.h"

#include <algorithm>
#include <random>
#include <set>

namespace emend::test {

/// Every word over `alphabet` of up to `longest` symbols, shortest first.
inline std::vector<Word> allWords(WordView alphabet, std::size_t longest) {
  std::vector<Word> words{Word()};
  for (std::size_t index = 0; index < words.size() && words[index].size() < longest; ++index)
    for (const Symbol symbol : alphabet)
      words.push_back(words[index] + symbol);
  return words;
}

inline Word randomWord(std::mt19937& random, WordView alphabet, std::size_t length) {
  Word word;
  while (word.size() < length)
    word += alphabet[random() % alphabet.size()];
  return word;
}

/// Over a, b and c, with ranges, empty arcs and up to two start states. It may accept nothing.
inline Nfa randomNfa(std::mt19937& random, unsigned stateCount) {
  Nfa nfa;
  const auto anyState = [&] { return static_cast<Nfa::State>(random() % stateCount); };
  while (nfa.stateCount() < stateCount)
    nfa.addState();
  for (auto count = stateCount + random() % stateCount; count > 0; --count) {
    const Nfa::State source = anyState();
    const Nfa::State target = anyState();
    const auto symbol = static_cast<Symbol>('a' + random() % 3);
    if (random() % 6 == 0)
      nfa.addEmptyArc(source, target);
    else
      nfa.addArc(source, {symbol, random() % 5 == 0 ? U'c' : symbol}, target);
  }
  for (auto count = 1 + random() % 2; count > 0; --count) {
    nfa.addStart(anyState());
    nfa.addFinal(anyState());
  }
  return nfa;
}

inline bool accepts(const Nfa& nfa, WordView word) {
  std::set<std::pair<std::size_t, Nfa::State>> seen;
  std::vector<std::pair<std::size_t, Nfa::State>> pending;
  for (const Nfa::State start : nfa.starts())
    pending.emplace_back(0, start);
  while (!pending.empty()) {
    const auto [read, state] = pending.back();
    pending.pop_back();
    if (read == word.size() && nfa.isFinal(state))
      return true;
    if (!seen.emplace(read, state).second)
      continue;
    for (const Nfa::Arc& arc : nfa.arcs(state))
      if (arc.isEmpty() || (read < word.size() && arc.symbols.contains(word[read])))
        pending.emplace_back(read + !arc.isEmpty(), arc.target);
  }
  return false;
}

/// The words over a, b and c of up to `longest` symbols that the automaton accepts.
inline std::vector<Word> wordsOf(const Nfa& nfa, std::size_t longest) {
  std::vector<Word> words = allWords(U"abc", longest);
  std::erase_if(words, [&](const Word& word) { return !accepts(nfa, word); });
  return words;
}

} // namespace emend::test
