#include "Derivations.h"

#include <algorithm>

namespace emend::oracle {
namespace {

constexpr Cost infinite = 1'000'000;
constexpr std::uint32_t errorToken = 1;

Cost priced(Cost cost) {
  return cost == CostTable::never ? infinite : cost;
}

bool lower(Cost& cost, Cost other) {
  return other < cost && (cost = other, true);
}

/// Holds the least cost of turning each stretch of the input into each symbol, and into each start
/// of a rule.
class Chart {
public:
  Chart(const ParserDescription& parser, const CostTable& costs, const Kinds& input)
      : parser_(parser), costs_(costs), input_(input), nothing_(parser.symbolCount) {
    std::size_t rows = nothing_ + 1;
    for (const ParserDescription::Rule& rule : parser.rules) {
      std::size_t start = nothing_;
      for (const std::uint32_t symbol : rule.right) {
        joins_.push_back({rows, start, symbol});
        start = rows++;
      }
      wholeRules_.push_back(start);
    }
    cells_.assign(rows * (input.size() + 1) * (input.size() + 1), infinite);
    for (std::size_t length = 0; length <= input.size(); ++length)
      for (std::size_t begin = 0; begin + length <= input.size(); ++begin) {
        fillTokens(begin, begin + length);
        fillRules(begin, begin + length);
      }
  }

  Cost& at(std::size_t row, std::size_t begin, std::size_t end) {
    return cells_[(row * (input_.size() + 1) + begin) * (input_.size() + 1) + end];
  }

private:
  struct Join {
    std::size_t result, first, second;
  };

  void fillTokens(std::size_t begin, std::size_t end) {
    const Cost dropLast = begin == end ? 0 : priced(costs_.deletion(input_[end - 1]));
    lower(at(nothing_, begin, end), begin == end ? 0 : at(nothing_, begin, end - 1) + dropLast);
    at(endToken, begin, end) = at(nothing_, begin, end);
    for (TokenKind kind = unknownToken + 1; kind < parser_.tokens.size(); ++kind) {
      const auto made = [&](Cost cost) {
        return parser_.tokens[kind].insertable ? priced(cost) : infinite;
      };
      if (begin == end) {
        at(kind, begin, end) = made(costs_.insertion(kind));
        continue;
      }
      const TokenKind last = input_[end - 1];
      lower(at(kind, begin, end), at(kind, begin, end - 1) + dropLast);
      lower(at(kind, begin, end), at(nothing_, begin, end - 1) +
                                      (last == kind ? 0 : made(costs_.replacement(last, kind))));
    }
  }

  void fillRules(std::size_t begin, std::size_t end) {
    const auto split = [&](const Join& join, std::size_t middle) {
      return lower(at(join.result, begin, end),
                   at(join.first, begin, middle) + at(join.second, middle, end));
    };
    for (const Join& join : joins_)
      for (std::size_t middle = begin + 1; middle < end; ++middle)
        split(join, middle);
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Join& join : joins_)
        for (const std::size_t middle : {begin, end})
          changed |= split(join, middle);
      for (std::size_t rule = 0; rule < wholeRules_.size(); ++rule)
        changed |=
            lower(at(parser_.rules[rule].left, begin, end), at(wholeRules_[rule], begin, end));
    }
  }

  const ParserDescription& parser_;
  const CostTable& costs_;
  const Kinds& input_;
  /// The row of the empty string. The symbols come before it, and the starts of rules after.
  std::size_t nothing_;
  std::vector<Join> joins_;
  std::vector<std::size_t> wholeRules_;
  std::vector<Cost> cells_;
};

/// By rule, the height of its lowest derivation tree.
std::vector<Cost> ruleHeights(const ParserDescription& parser) {
  std::vector<Cost> ofSymbol(parser.tokens.size(), 0);
  ofSymbol.resize(parser.symbolCount, infinite);
  ofSymbol[errorToken] = infinite;
  std::vector<Cost> ofRule(parser.rules.size(), infinite);
  for (bool changed = true; std::exchange(changed, false);)
    for (std::size_t rule = 0; rule < ofRule.size(); ++rule) {
      Cost height = 1;
      for (const std::uint32_t symbol : parser.rules[rule].right)
        height = std::max(height, ofSymbol[symbol] + 1);
      changed |= lower(ofRule[rule], height);
      lower(ofSymbol[parser.rules[rule].left], height);
    }
  return ofRule;
}

} // namespace

std::optional<Cost> chartDistance(const ParserDescription& parser, const CostTable& costs,
                                  const Kinds& input) {
  const Cost cost = Chart(parser, costs, input).at(parser.rules[0].left, 0, input.size());
  return cost < infinite ? std::optional(cost) : std::nullopt;
}

Kinds randomSentence(const ParserDescription& parser, Random& random, std::size_t length) {
  const std::vector<Cost> heights = ruleHeights(parser);
  std::vector<std::vector<std::size_t>> rulesOf(parser.symbolCount);
  for (std::size_t rule = 0; rule < heights.size(); ++rule)
    if (heights[rule] < infinite)
      rulesOf[parser.rules[rule].left].push_back(rule);

  Kinds sentence;
  std::vector<std::uint32_t> pending{parser.rules[0].right[0]};
  for (std::size_t steps = 0; !pending.empty(); ++steps) {
    const std::uint32_t symbol = pending.back();
    pending.pop_back();
    if (symbol < parser.tokens.size()) {
      sentence.push_back(static_cast<TokenKind>(symbol));
      continue;
    }
    const auto isLower = [&](std::size_t a, std::size_t b) { return heights[a] < heights[b]; };
    const std::vector<std::size_t>& rules = rulesOf[symbol];
    const bool hurries = sentence.size() + pending.size() >= length || steps > 20 * length;
    const std::size_t first = random.pick(rules);
    const std::size_t rule = hurries ? *std::min_element(rules.begin(), rules.end(), isLower)
                                     : std::max(first, random.pick(rules), isLower);
    pending.insert(pending.end(), parser.rules[rule].right.rbegin(),
                   parser.rules[rule].right.rend());
  }
  return sentence;
}

} // namespace emend::oracle
