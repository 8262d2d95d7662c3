// The state of the typing system is the last letter written, so along a path through the lexicon it
// is the same for every cell of Wagner's column. The general search of a product, with its queue
// and its table of states, is then not needed: this walks the lexicon depth first with one column
// for each letter, and leaves a branch once every cell costs more than the best word so far allows.
//
// After a capital the state depends on the edit that wrote it. The walk takes the cheaper state, so
// for such words it has only a lower bound, and asks for the exact cost of those that pass.
#include "regular/TypingWalk.h"

#include "regular/RuleTable.h"
#include "regular/Typing.h"

#include <algorithm>

namespace emend::inline regular_impl {
namespace {

using Link = WordIndex::Link;

/// Costs are in hundredths, as TypingWeights has them.
constexpr int outOfReach = 1 << 20;
constexpr std::size_t smallLetterCount = TypingWeights::letterCount;

bool isSmallLetter(Symbol symbol) {
  return symbol >= 'a' && symbol <= 'z';
}

int hundredthsOf(double cost) {
  return static_cast<int>(weightOf(cost) / weightOf(0.01));
}

class TypingWalk {
public:
  TypingWalk(const WordIndex& index, WordView input, double margin,
             const std::function<double(WordView)>& exactCost)
      : links_(index.links().data()), alphabet_(index.alphabet()), length_(input.size()),
        margin_(hundredthsOf(margin)), exactCost_(exactCost) {
    for (std::size_t at = 0; at < length_; ++at)
      typed_[at] = static_cast<std::uint8_t>(input[at] - 'a');
  }

  std::vector<Correction> run(std::span<const Word> likely) {
    for (const Word& word : likely)
      ceiling_ = std::min(ceiling_, costOfWord(word) + margin_);
    descend(links_[0], firstColumn(), 0);
    std::vector<Correction> corrections;
    for (auto& [cost, word] : found_)
      if (cost <= ceiling_)
        corrections.push_back({costOf(cost * weightOf(0.01)), std::move(word)});
    return corrections;
  }

private:
  /// What it costs to write a prefix while reading each number of typed letters. Only the cells
  /// from `first` to before `end` are set; the others are above the ceiling.
  struct Column {
    std::array<int, WordIndex::reach + 2> cost;
    /// For a swap of the typed letters here and next, of which only the second is written so far.
    std::array<int, WordIndex::reach + 2> swapping;
    std::size_t first = 0;
    std::size_t end = 0;
    /// The two rows of weights that may apply next. They differ only after a capital.
    std::size_t row = TypingWeights::wordStart;
    std::size_t otherRow = TypingWeights::wordStart;
  };

  int deletion(const Column& column, std::size_t at) const {
    return std::min(weights_.deletion[column.row][typed_[at]],
                    weights_.deletion[column.otherRow][typed_[at]]);
  }

  Column firstColumn() const {
    Column column{.end = length_ + 1};
    column.swapping.fill(outOfReach);
    for (std::size_t at = 0; at < length_; ++at)
      column.cost[at + 1] = column.cost[at] + deletion(column, at);
    return column;
  }

  /// Fills in the column after one more symbol. Returns whether anything is left in it.
  bool advance(const Column& column, Symbol symbol, bool isFirst, Column& next) const {
    const bool isSmall = isSmallLetter(symbol);
    const std::size_t letter = isSmall ? symbol - 'a' : smallLetterCount;
    const std::size_t capital = symbol >= 'A' && symbol <= 'Z' ? symbol - 'A' : smallLetterCount;
    next.row = letter;
    next.otherRow = isSmall ? letter : capital;
    const int insertion = isSmall ? std::min(weights_.insertion[column.row][letter],
                                             weights_.insertion[column.otherRow][letter])
                                  : TypingWeights::otherSlip;
    const auto replacement = [&](std::size_t typed) {
      if (!isSmall)
        return typed == capital ? TypingWeights::wrongCase : TypingWeights::otherSlip;
      return typed == letter
                 ? 0
                 : weights_.replacement[typed][letter] + (isFirst ? weights_.firstReplacement : 0);
    };
    const auto isSet = [&](std::size_t at) { return at >= column.first && at < column.end; };

    next.first = next.end = 0;
    int previous = outOfReach;
    for (std::size_t at = column.first; at <= length_; ++at) {
      int cost = at > 0 ? previous + deletion(next, at - 1) : outOfReach;
      int swapping = outOfReach;
      if (at < column.end) {
        cost = std::min(cost, column.cost[at] + insertion);
        if (at + 1 < length_ && typed_[at + 1] == letter && typed_[at] != letter)
          swapping = column.cost[at] + weights_.swap[typed_[at]][letter] +
                     (isFirst ? weights_.firstSwap : 0);
      }
      if (isSet(at - 1))
        cost = std::min(cost, column.cost[at - 1] + replacement(typed_[at - 1]));
      if (isSet(at - 2) && typed_[at - 2] == letter)
        cost = std::min(cost, column.swapping[at - 2]);
      next.cost[at] = previous = cost;
      next.swapping[at] = swapping;
      if (std::min(cost, swapping) <= ceiling_) {
        next.first = next.end == 0 ? at : next.first;
        next.end = at + 1;
      } else if (at > column.end) {
        break;
      }
    }
    return next.end != 0;
  }

  int costOfWord(WordView word) const {
    if (!std::all_of(word.begin(), word.end(), isSmallLetter))
      return hundredthsOf(exactCost_(word));
    std::array<Column, 2> columns{firstColumn()};
    for (std::size_t depth = 0; depth < word.size(); ++depth)
      if (!advance(columns[depth % 2], word[depth], depth == 0, columns[(depth + 1) % 2]))
        return outOfReach;
    const Column& last = columns[word.size() % 2];
    return last.end > length_ ? last.cost[length_] : outOfReach;
  }

  void accept(WordView word, int cost) {
    if (!std::all_of(word.begin(), word.end(), isSmallLetter))
      cost = hundredthsOf(exactCost_(word));
    found_.emplace_back(cost, word);
    ceiling_ = std::min(ceiling_, cost + margin_);
  }

  /// Recurses no deeper than WordIndex::reach.
  void descend(const Link& link, const Column& column, std::size_t depth) {
    if ((link.lengths & 1) != 0 && column.end > length_ && column.cost[length_] <= ceiling_)
      accept({prefix_.data(), depth}, column.cost[length_]);
    Column next;
    for (const Link& child : std::span(links_ + link.firstChild, link.childCount)) {
      prefix_[depth] = alphabet_[child.letter];
      if (advance(column, prefix_[depth], depth == 0, next))
        descend(child, next, depth + 1);
    }
  }

  const TypingWeights& weights_ = learnedTypingWeights();
  const Link* links_;
  WordView alphabet_;
  std::size_t length_;
  int margin_;
  const std::function<double(WordView)>& exactCost_;
  std::array<std::uint8_t, WordIndex::reach> typed_{};
  std::array<Symbol, WordIndex::reach + 1> prefix_{};
  /// No word that costs more is wanted.
  int ceiling_ = outOfReach / 2;
  std::vector<std::pair<int, Word>> found_;
};

} // namespace

bool suitsTypingWalk(const WordIndex& index, WordView input) {
  return !index.hasWordsOutOfReach() && input.size() <= WordIndex::reach &&
         std::all_of(input.begin(), input.end(), isSmallLetter);
}

std::vector<Correction> nearestByTyping(const WordIndex& index, WordView input,
                                        std::span<const Word> likely, double margin,
                                        const std::function<double(WordView)>& exactCost) {
  return TypingWalk(index, input, margin, exactCost).run(likely);
}

} // namespace emend::inline regular_impl
