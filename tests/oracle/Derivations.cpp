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

/// The input as a graph. There is a place between each two tokens, and between each two of a mend.
struct Place {
  /// A way to get here from an earlier place, by giving a token or, with endToken, none.
  struct Arc {
    std::size_t from;
    TokenKind kind;
    Cost cost;
  };
  std::vector<Arc> arcs;
  enum { Priced, Free, Barred } insertions = Priced;
};

std::vector<Place> placesOf(const Subject& subject, const CostTable& costs, const Input& input) {
  const ParserDescription& parser = subject.description;
  std::vector<Place> places;
  std::vector<Place> beforeToken(input.tokens.size() + 1);
  for (std::size_t index = 0; index < input.tokens.size(); ++index) {
    const std::size_t here = places.size();
    places.push_back(beforeToken[index]);
    const Token& token = input.tokens[index];
    std::vector<Place::Arc>& arcs = beforeToken[index + 1].arcs;
    arcs.push_back({here, endToken, priced(costs.deletion(token.kind))});
    arcs.push_back({here, token.kind, 0});
    if (token.choice != 0)
      for (const TokenKind kind : input.choices[token.choice - 1])
        arcs.push_back({here, kind, 0});
    for (TokenKind kind = unknownToken + 1; kind < parser.tokens.size(); ++kind)
      if (parser.tokens[kind].insertable)
        arcs.push_back({here, kind, priced(costs.replacement(token.kind, kind))});
    for (const Mend& mend : input.mends) {
      if (mend.first != index)
        continue;
      Place::Arc arc{here, endToken, priced(costOfMend(subject.grammar, costs, mend))};
      for (const TokenKind kind : mend.kinds) {
        if (arc.kind != endToken) {
          places.push_back({{arc}, Place::Barred});
          arc = {places.size() - 1, endToken, 0};
        }
        arc.kind = kind;
      }
      beforeToken[index + mend.count].arcs.push_back(arc);
    }
  }
  places.push_back(beforeToken.back());
  return places;
}

/// Holds the least cost of turning each stretch of the input into each symbol, and into each start
/// of a rule.
class Chart {
public:
  Chart(const ParserDescription& parser, const CostTable& costs, const std::vector<Place>& places)
      : parser_(parser), costs_(costs), places_(places), nothing_(parser.symbolCount) {
    std::size_t rows = nothing_ + 1;
    for (const ParserDescription::Rule& rule : parser.rules) {
      std::size_t start = nothing_;
      for (const std::uint32_t symbol : rule.right) {
        joins_.push_back({rows, start, symbol});
        start = rows++;
      }
      wholeRules_.push_back(start);
    }
    cells_.assign(rows * places.size() * places.size(), infinite);
    for (std::size_t length = 0; length < places.size(); ++length)
      for (std::size_t begin = 0; begin + length < places.size(); ++begin) {
        fillTokens(begin, begin + length);
        fillRules(begin, begin + length);
      }
  }

  Cost& at(std::size_t row, std::size_t begin, std::size_t end) {
    return cells_[(row * places_.size() + begin) * places_.size() + end];
  }

private:
  struct Join {
    std::size_t result, first, second;
  };

  void fillTokens(std::size_t begin, std::size_t end) {
    if (begin == end)
      at(nothing_, begin, end) = 0;
    const Place& place = places_[end];
    for (const auto [from, kind, cost] : place.arcs) {
      if (from < begin || kind == errorToken)
        continue;
      lower(at(kind == endToken ? nothing_ : kind, begin, end), at(nothing_, begin, from) + cost);
      for (TokenKind earlier = errorToken + 1; kind == endToken && earlier < parser_.tokens.size();
           ++earlier)
        lower(at(earlier, begin, end), at(earlier, begin, from) + cost);
    }
    const Cost skipped = at(endToken, begin, end) = at(nothing_, begin, end);
    for (TokenKind kind = errorToken + 1; kind < parser_.tokens.size(); ++kind)
      if (place.insertions == Place::Free)
        lower(at(kind, begin, end), skipped);
      else if (place.insertions == Place::Priced && parser_.tokens[kind].insertable)
        lower(at(kind, begin, end), skipped + priced(costs_.insertion(kind)));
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
  const std::vector<Place>& places_;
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

std::optional<Cost> chartDistance(const Subject& subject, const CostTable& costs,
                                  const Input& input, Surroundings surroundings) {
  const ParserDescription& parser = subject.description;
  std::vector<Place> places = placesOf(subject, costs, input);
  if (surroundings.before)
    places.front().insertions = Place::Free;
  if (surroundings.after)
    places.back().insertions = Place::Free;
  const Cost cost = Chart(parser, costs, places).at(parser.rules[0].left, 0, places.size() - 1);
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
