// Learns what slips cost. Each misspelling is aligned with its word under the costs so far, and a
// slip then costs the negative logarithm of how often it is made where it could be. Only words of
// even length are used, so that those of odd length are a fair test.
#include "Misspellings.h"
#include "emend/regular/Difference.h"
#include "regular/Typing.h"

#include <cmath>
#include <iostream>

namespace emend::test {
namespace {

constexpr std::size_t letterCount = TypingWeights::letterCount;
constexpr std::size_t wordStart = TypingWeights::wordStart;

/// How often a slip was made, and how often it could have been.
struct Rate {
  double made = 0;
  double chances = 0;

  /// Drawn towards `prior`, the more so the fewer slips that would have predicted.
  double estimate(double prior) const { return (made + 1) / (chances + 1 / prior); }
  void operator+=(const Rate& other) {
    made += other.made;
    chances += other.chances;
  }
};

using Rates = std::array<std::array<Rate, letterCount>, letterCount + 1>;

struct Counts {
  Rates insertion{};
  Rates deletion{};
  Rates replacement{};
  Rates swap{};
  Rate firstReplacement;
  Rate firstSwap;
};

std::size_t letterBefore(const Word& word, std::size_t index) {
  return index == 0 ? wordStart : word[index - 1] - 'a';
}

void countChances(const Word& meant, Counts& counts) {
  for (std::size_t index = 0; index <= meant.size(); ++index) {
    const std::size_t before = letterBefore(meant, index);
    for (Rate& rate : counts.deletion[before])
      ++rate.chances;
    if (index == meant.size())
      break;
    const std::size_t letter = meant[index] - 'a';
    ++counts.insertion[before][letter].chances;
    for (std::size_t typed = 0; typed < letterCount; ++typed)
      ++counts.replacement[typed][letter].chances;
    if (index > 0)
      ++counts.swap[letter][before].chances;
  }
  counts.firstReplacement.chances += letterCount;
  ++counts.firstSwap.chances;
}

void countSlips(const Correction& correction, Counts& counts) {
  const std::vector<SymbolEdit>& edits = correction.edits;
  std::ptrdiff_t shift = 0;
  for (std::size_t index = 0; index < edits.size(); ++index) {
    const auto [position, from, to] = edits[index];
    const std::size_t before = letterBefore(correction.word, position + shift);
    if (from == noSymbol) {
      ++counts.insertion[before][to - 'a'].made;
      ++shift;
    } else if (to == noSymbol) {
      ++counts.deletion[before][from - 'a'].made;
      --shift;
    } else if (index + 1 < edits.size() && edits[index + 1] == SymbolEdit{position + 1, to, from}) {
      ++counts.swap[from - 'a'][to - 'a'].made;
      counts.firstSwap.made += before == wordStart;
      ++index;
    } else {
      ++counts.replacement[from - 'a'][to - 'a'].made;
      counts.firstReplacement.made += before == wordStart;
    }
  }
}

/// Scaled so that one chance in 400 costs 1, as EditSystem::typingFrequencyWeight assumes.
std::uint8_t hundredthsOf(double probability) {
  return static_cast<std::uint8_t>(
      std::clamp(std::round(-100 * std::log(probability) / std::log(400)), 1., 255.));
}

/// Returns the overall rate. The prior of a cell is what its row and its column suggest.
template <std::size_t Rows>
double weigh(const Rates& rates, std::array<TypingWeights::Row, Rows>& table) {
  Rate all;
  std::array<Rate, Rows> rows;
  std::array<Rate, letterCount> columns;
  for (std::size_t row = 0; row < Rows; ++row)
    for (std::size_t column = 0; column < letterCount; ++column)
      for (Rate* sum : {&all, &rows[row], &columns[column]})
        *sum += rates[row][column];
  const double overall = all.made / all.chances;
  for (std::size_t row = 0; row < Rows; ++row)
    for (std::size_t column = 0; column < letterCount; ++column)
      table[row][column] = hundredthsOf(rates[row][column].estimate(
          rows[row].estimate(overall) * columns[column].estimate(overall) / overall));
  return overall;
}

TypingWeights learn(std::span<const Misspelling> misspellings, const EditSystem& system) {
  Counts counts;
  for (const auto& [typed, meant] : misspellings) {
    countChances(meant, counts);
    countSlips(difference(Nfa::ofWord(typed), Nfa::ofWord(meant), system)->correction, counts);
  }
  TypingWeights weights{};
  weigh(counts.insertion, weights.insertion);
  weigh(counts.deletion, weights.deletion);
  const double replacements = weigh(counts.replacement, weights.replacement);
  const double swaps = weigh(counts.swap, weights.swap);
  weights.firstReplacement =
      hundredthsOf(counts.firstReplacement.estimate(replacements) / replacements);
  weights.firstSwap = hundredthsOf(counts.firstSwap.estimate(swaps) / swaps);
  return weights;
}

std::string spell(std::string_view name, std::span<const TypingWeights::Row> table) {
  std::string text = std::string(".").append(name) + " = {{\n";
  for (std::size_t row = 0; row < table.size(); ++row) {
    text += "  {";
    for (const std::uint8_t weight : table[row])
      text += std::to_string(weight) + ',';
    text.back() = '}';
    text += ", // " + (row == wordStart ? "start" : std::string(1, char('a' + row))) + '\n';
  }
  return text + "}},\n";
}

Result<Done> run(const std::string& output) {
  const Result<Lexicon> words = americanWords();
  if (!words)
    return words.error();
  Result<std::vector<Misspelling>> misspellings = misspellingsOf(*words);
  if (!misspellings)
    return misspellings.error();
  std::erase_if(*misspellings, [](const Misspelling& pair) { return pair.meant.size() % 2 != 0; });
  TypingWeights weights = learn(*misspellings, EditSystem(Metric::Damerau));
  for (int round = 0; round < 2; ++round)
    weights = learn(*misspellings, typingSystem(weights));
  return writeFile(output,
                   "// Written by `cmake --build build --target typing_weights`; Typing.h says "
                   "what these mean.\n"
                   "// Learned from " +
                       std::to_string(misspellings->size()) +
                       " misspellings of words of even length, in the dictionary that the\n"
                       "// contributors of codespell have collected "
                       "(github.com/codespell-project/codespell).\n" +
                       spell("insertion", weights.insertion) + spell("deletion", weights.deletion) +
                       spell("replacement", weights.replacement) + spell("swap", weights.swap) +
                       ".firstReplacement = " + std::to_string(weights.firstReplacement) +
                       ",\n.firstSwap = " + std::to_string(weights.firstSwap) + ",\n");
}

} // namespace
} // namespace emend::test

int main(int argc, char** argv) {
  const emend::Result<emend::Done> done =
      argc == 2 ? emend::test::run(argv[1]) : emend::Error{"usage: learn_typing OUTPUT"};
  if (!done)
    std::cerr << done.error().message << '\n';
  return done ? 0 : 1;
}
