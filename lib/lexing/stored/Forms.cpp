// The texts that start with one mark and end in one rule are a regular language, which is a part of
// flex's automaton. Where a rule enters a start condition, as an opening quote may, an empty arc
// leads on to the start of that condition. The shortest text then shows the opener and the closer.
#include "lexing/stored/Forms.h"

#include "emend/regular/Wagner.h"
#include "support/Characters.h"

#include <set>

namespace emend::stored {
namespace {

using Role = StoredLexer::Role;

/// A mark that leads to more states than this opens a mode of the whole lexer, and no form.
constexpr std::size_t mostStates = 400;

/// What can be read after one mark in one start condition.
class Region {
public:
  Region(const StoredLexer& lexer, std::uint32_t outer, char mark)
      : lexer_(lexer), outer_(outer), mark_(mark) {
    nfa_.addStart(nfa_.addState());
    places_.emplace_back();
    if (const auto first = lexer.automaton.step(lexer.conditions[outer].start, mark); first != 0)
      nfa_.addArc(0, static_cast<Symbol>(mark), stateOf(first, outer));
    for (Nfa::State state = 1; state < places_.size() && places_.size() <= mostStates; ++state)
      addArcs(state);
    if (places_.size() > mostStates)
      ends_.clear();
  }

  /// By rule, the states in which it ends a text.
  const std::map<std::uint32_t, std::vector<Nfa::State>>& ends() const { return ends_; }

  Nfa endingIn(const std::vector<Nfa::State>& states) const {
    Nfa nfa = nfa_;
    for (const Nfa::State state : states)
      nfa.addFinal(state);
    return nfa;
  }

private:
  using Place = std::pair<ScanAutomaton::State, std::uint32_t>;

  Nfa::State stateOf(ScanAutomaton::State state, std::uint32_t condition) {
    const auto [found, isNew] = states_.try_emplace({state, condition}, places_.size());
    if (isNew) {
      places_.emplace_back(state, condition);
      nfa_.addState();
    }
    return found->second;
  }

  void addArcs(Nfa::State from) {
    const ScanAutomaton& automaton = lexer_.automaton;
    const auto [state, condition] = places_[from];
    for (Symbol first = 0, last = 0; first < 256; first = ++last) {
      const ScanAutomaton::State next = automaton.step(state, static_cast<char>(first));
      while (last < 255 && automaton.step(state, static_cast<char>(last + 1)) == next)
        ++last;
      if (next != 0)
        nfa_.addArc(from, {first, last}, stateOf(next, condition));
    }
    const std::optional<std::uint32_t> index = automaton.ruleOf(state);
    if (!index || lexer_.rules[*index].role == Role::Other)
      return;
    const StoredLexer::Rule& rule = lexer_.rules[*index];
    // A quote that is a token itself opens a string with interpolation, whose code is left out.
    const bool enters = rule.role == Role::Enters && rule.target != outer_;
    if (enters && (!rule.givesToken || (condition == outer_ && isOneOf(mark_, "\"'`"))))
      nfa_.addEmptyArc(from, stateOf(lexer_.conditions[rule.target].start, rule.target));
    else if (condition != outer_ && rule.role == Role::Stays)
      nfa_.addEmptyArc(from, stateOf(lexer_.conditions[condition].start, condition));
    else if (condition == outer_ || !enters)
      ends_[*index].push_back(from);
  }

  const StoredLexer& lexer_;
  std::uint32_t outer_;
  char mark_;
  Nfa nfa_;
  std::vector<Place> places_;
  std::map<Place, Nfa::State> states_;
  std::map<std::uint32_t, std::vector<Nfa::State>> ends_;
};

std::optional<Form> formOf(Nfa texts, bool isToken) {
  Result<WagnerCorrector> corrector = WagnerCorrector::create(texts);
  const Result<Correction> shortest = corrector ? corrector->correct({}) : corrector.error();
  if (!shortest || shortest->word.size() < 2)
    return std::nullopt;
  // With an odd length, the middle byte is content that must be there, as in a character constant.
  const Word opener = shortest->word.substr(0, shortest->word.size() / 2);
  const Word closer = shortest->word.substr(shortest->word.size() - opener.size());
  const Result<Correction> filled = corrector->correct(opener + U"x" + closer);
  const auto isMark = [](Symbol symbol) {
    return symbol > ' ' && symbol <= '~' && !isWordByte(static_cast<char>(symbol));
  };
  if (!filled || filled->cost > 0 || !std::all_of(closer.begin(), closer.end(), isMark))
    return std::nullopt;
  return Form{
      std::move(texts), {opener.begin(), opener.end()}, {closer.begin(), closer.end()}, isToken};
}

} // namespace

std::vector<Form> findForms(const StoredLexer& lexer) {
  // A start condition that a rule enters without a token is the inside of something.
  std::set<std::uint32_t> inner;
  for (const StoredLexer::Rule& rule : lexer.rules)
    if (rule.role == Role::Enters && !rule.givesToken)
      inner.insert(rule.target);
  inner.erase(0);

  std::vector<Form> forms;
  std::set<std::pair<char, std::uint32_t>> seen;
  for (std::uint32_t condition = 0; condition < lexer.conditions.size(); ++condition) {
    for (char mark = '!'; mark <= '~' && !inner.contains(condition); ++mark) {
      if (isWordByte(mark))
        continue;
      const Region region(lexer, condition, mark);
      for (const auto& [rule, states] : region.ends()) {
        if (!seen.emplace(mark, rule).second)
          continue;
        std::optional<Form> form = formOf(region.endingIn(states), lexer.rules[rule].givesToken);
        if (form && std::none_of(forms.begin(), forms.end(), [&](const Form& other) {
              return other.opener == form->opener && other.closer == form->closer;
            }))
          forms.push_back(*std::move(form));
      }
    }
  }
  return forms;
}

} // namespace emend::stored
