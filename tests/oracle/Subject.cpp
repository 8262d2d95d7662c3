#include "Subject.h"

#include "common/TestGrammar.h"

namespace emend::oracle {

Subject::Subject(const CompiledGrammar& compiled, const std::string& text, const std::string& start)
    : description(compiled.source.parser),
      grammar(start.empty() ? compiled.grammar : valueOf(compiled.grammar.startingAt(start))),
      parser(text, start) {
  for (std::size_t kind = unknownToken + 1; kind < description.tokens.size(); ++kind)
    if (!description.tokens[kind].name.starts_with("YY_PARSE_"))
      alphabet.push_back(static_cast<TokenKind>(kind));
}

RealParser::Verdict Subject::parse(const Kinds& kinds) const {
  std::vector<int> codes;
  codes.reserve(kinds.size());
  for (const TokenKind kind : kinds)
    codes.push_back(description.tokens[kind].code);
  return parser.parse(codes);
}

std::string Subject::show(const Kinds& kinds) const {
  std::string text;
  for (const TokenKind kind : kinds)
    text += ' ' + description.tokens[kind].name;
  return text;
}

std::string Subject::show(const Input& input) const {
  std::string text;
  for (const Token& token : input.tokens) {
    text += show(Kinds{token.kind});
    if (token.choice != 0)
      text += "(or" + show(input.choices[token.choice - 1]) + ')';
  }
  for (const Mend& mend : input.mends)
    text += "; mend " + std::to_string(mend.count) + " at " + std::to_string(mend.first) + " to" +
            show(mend.kinds) + " for " + std::to_string(mend.extraCost) + " more";
  return text;
}

std::string Subject::show(const CostTable& costs) const {
  std::string text = "emend-costs 1\n";
  const auto addLine = [&](const std::string& edit, Cost cost) {
    if (cost != 1)
      text += edit + ' ' + (cost == CostTable::never ? "never" : std::to_string(cost)) + '\n';
  };
  for (TokenKind kind = unknownToken; kind < costs.tokenCount(); ++kind) {
    addLine("insert" + show(Kinds{kind}), costs.insertion(kind));
    addLine("delete" + show(Kinds{kind}), costs.deletion(kind));
    for (const TokenKind to : alphabet)
      addLine("replace" + show(Kinds{kind, to}), costs.replacement(kind, to));
  }
  addLine("mend", costs.mend());
  return text;
}

std::vector<Kinds> Subject::shortInputs(std::size_t most) const {
  Kinds letters = alphabet;
  letters.push_back(unknownToken);
  std::vector<Kinds> inputs(1);
  for (std::size_t first = 0; inputs.size() + (inputs.size() - first) * letters.size() <= most &&
                              inputs.back().size() < 12;)
    for (const std::size_t end = inputs.size(); first < end; ++first)
      for (const TokenKind letter : letters) {
        Kinds longer = inputs[first];
        longer.push_back(letter);
        inputs.push_back(std::move(longer));
      }
  return inputs;
}

Kinds Subject::randomTokens(Random& random, std::size_t length) const {
  Kinds kinds(length);
  for (TokenKind& kind : kinds)
    kind = random.oneIn(12) ? unknownToken : random.pick(alphabet);
  return kinds;
}

Input Subject::withChoicesAndMends(Random& random, const Kinds& kinds, std::size_t choiceOdds,
                                   std::size_t mendOdds) const {
  Input input = inputOf(kinds);
  for (std::uint32_t index = 0; index < kinds.size(); ++index) {
    if (random.oneIn(choiceOdds)) {
      input.choices.push_back({random.pick(alphabet), random.pick(alphabet)});
      input.tokens[index].choice = static_cast<std::uint16_t>(input.choices.size());
    }
    while (random.oneIn(mendOdds)) {
      input.mends.push_back({index,
                             1 + random.below(std::min<std::size_t>(kinds.size() - index, 3)),
                             randomTokens(random, random.below(4))});
      input.mends.back().extraCost = static_cast<std::uint8_t>(random.below(3));
    }
  }
  return input;
}

CostTable Subject::randomCosts(Random& random, std::size_t neverOdds) const {
  const auto draw = [&] {
    return neverOdds != 0 && random.oneIn(neverOdds) ? CostTable::never : 1 + random.below(3);
  };
  CostTable costs(grammar);
  for (TokenKind kind = unknownToken; kind < costs.tokenCount(); ++kind) {
    costs.setInsertion(kind, draw());
    costs.setDeletion(kind, draw());
    for (const TokenKind to : alphabet)
      costs.setReplacement(kind, to, draw());
  }
  costs.setMend(draw());
  return costs;
}

Input inputOf(const Kinds& kinds) {
  Input input;
  for (const TokenKind kind : kinds)
    input.tokens.push_back({kind});
  return input;
}

Cost costOfMend(const Grammar& grammar, const CostTable& costs, const Mend& mend) {
  Cost dearest = costs.mend();
  const auto note = [&](Cost cost) {
    dearest = cost == CostTable::never ? dearest : std::max(dearest, cost);
  };
  for (TokenKind kind = unknownToken; kind < costs.tokenCount(); ++kind) {
    note(costs.deletion(kind));
    for (TokenKind from = unknownToken; grammar.token(kind).insertable && from < costs.tokenCount();
         ++from) {
      note(costs.insertion(kind));
      note(costs.replacement(from, kind));
    }
  }
  return std::min(costs.mend() + mend.extraCost, dearest);
}

} // namespace emend::oracle
