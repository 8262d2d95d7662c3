#pragma once

#include "RealParser.h"
#include "emend/repair/Repairer.h"
#include "generate/LoadGrammar.h"

#include <random>

namespace emend::oracle {

using Kinds = std::vector<TokenKind>;

/// Seeded, and the same with every standard library.
class Random {
public:
  explicit Random(std::size_t seed) : engine_(static_cast<std::uint32_t>(seed)) {}
  std::uint32_t below(std::size_t limit) { return static_cast<std::uint32_t>(engine_() % limit); }
  bool oneIn(std::size_t odds) { return below(odds) == 0; }
  template <typename T>
  const T& pick(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

private:
  std::mt19937 engine_;
};

/// One grammar, both as Emend's tables and as Bison's parser.
struct Subject {
  Subject(const CompiledGrammar& compiled, const std::string& text, const std::string& start = {});

  RealParser::Verdict parse(const Kinds& kinds) const;
  bool accepts(const Kinds& kinds) const {
    return parse(kinds).outcome == RealParser::Outcome::Accepts;
  }
  std::string show(const Kinds& kinds) const;
  std::string show(const Input& input) const;
  std::string show(const CostTable& costs) const;

  /// Every sequence of the alphabet and the unknown token, shortest first, for as many whole
  /// lengths as fit in `most`.
  std::vector<Kinds> shortInputs(std::size_t most) const;
  Kinds randomTokens(Random& random, std::size_t length) const;
  /// Gives one token in `choiceOdds` choices, and about one in `mendOdds` a mend.
  Input withChoicesAndMends(Random& random, const Kinds& kinds, std::size_t choiceOdds,
                            std::size_t mendOdds) const;
  /// From 1 to 3. If `neverOdds` is not 0, one edit in that many is forbidden.
  CostTable randomCosts(Random& random, std::size_t neverOdds) const;

  /// As the report has it, before Emend has analysed it.
  ParserDescription description;
  Grammar grammar;
  RealParser parser;
  /// The tokens that the user declared.
  Kinds alphabet;
};

Input inputOf(const Kinds& kinds);

/// As Mend::extraCost documents it. It may be CostTable::never.
Cost costOfMend(const Grammar& grammar, const CostTable& costs, const Mend& mend);

} // namespace emend::oracle
