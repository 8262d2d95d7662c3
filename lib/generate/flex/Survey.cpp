// The automaton gives examples of each pattern, and the lexer is run on each in every start
// condition. That shows which token a text is, however the action comes to return it.
#include "generate/flex/Survey.h"

#include "generate/flex/Examples.h"
#include "lexing/stored/StoredScanner.h"
#include "support/Characters.h"

namespace emend::flex {
namespace {

using namespace stored;
using Role = StoredLexer::Role;

/// How many openers and closers of each start condition are tried together.
constexpr std::size_t mostEnds = 8;

class Surveyor {
public:
  Surveyor(StoredLexer& lexer, const Grammar& grammar)
      : lexer_(lexer), grammar_(grammar), openers_(lexer.conditions.size()),
        closers_(lexer.conditions.size()) {
    survey_.sightings.resize(grammar.tokenCount());
  }

  Survey survey() && {
    saveStates(true);
    tryConditions(&StoredLexer::Condition::startOfLine);
    if (lexer_.conditions[0].start != lexer_.conditions[0].startOfLine) {
      saveStates(false);
      tryConditions(&StoredLexer::Condition::start);
    }
    for (std::uint32_t condition = 1; condition < lexer_.conditions.size(); ++condition)
      tryComposites(condition);
    tryLongerNames();
    return std::move(survey_);
  }

private:
  /// What the first rule to match did, and the first token.
  struct Reading {
    std::uint32_t rule = 0;
    Outcome outcome = {.end = Outcome::End::Abandoned};
    std::uint32_t condition = 0;
    bool changesMode = false;
    std::optional<Token> token = {};
  };

  /// A state for each start condition, with INITIAL on the stack under it.
  void saveStates(bool atLineStart) {
    LexerRun run(grammar_, " ");
    ActionMachine machine(lexer_, run);
    machine.run(lexer_.atStart, run.text(), 0, 0);
    if (const Outcome& first = machine.run(lexer_.beforeToken, run.text(), 0, 0);
        first.end == Outcome::End::Token)
      survey_.given.insert(first.kind);
    LexerMemory memory = machine.memory();
    memory.atLineStart = atLineStart;
    states_.clear();
    memory.lists[StoredLexer::conditionStack] = {Value::of(0)};
    for (memory.condition = 0; memory.condition < lexer_.conditions.size(); ++memory.condition)
      memory.save(states_.emplace_back());
  }

  void tryConditions(ScanAutomaton::State StoredLexer::Condition::*start) {
    for (std::uint32_t condition = 0; condition < lexer_.conditions.size(); ++condition) {
      for (const std::string_view text : preferredPlaceholders)
        read(std::string(text), condition);
      for (const auto& [word, keyword] : lexer_.keywords)
        read(word, condition);
      for (const std::string& text : examplesFrom(lexer_, lexer_.conditions[condition].*start))
        tryExample(text, condition);
    }
  }

  Reading read(const std::string& text, std::uint32_t condition) {
    LexerRun run(grammar_, text);
    run.resume(states_[condition]);
    run.pauseAt = 1;
    Reading reading;
    std::size_t matches = 0;
    std::uint32_t lastRule = 0;
    scanStored(lexer_, run, [&](std::uint32_t rule, const Outcome& did, ActionMachine& machine) {
      const LexerMemory& left = machine.memory();
      if (did.isDoubtful)
        survey_.doubtful.insert(rule);
      // These are tokens only when the host wants them.
      if (did.end != Outcome::End::Token && matches == 0) {
        for (const TokenKind kind : machine.alternatives()) {
          survey_.given.insert(kind);
          survey_.sightings[kind].push_back({text.substr(0, did.matchEnd), rule, condition});
        }
      }
      if (did.end == Outcome::End::Reject)
        return;
      lastRule = rule;
      if (matches++ == 0)
        reading = {rule, did, left.condition,
                   left.condition != condition ||
                       left.lists[StoredLexer::conditionStack].size() != 1};
    });
    if (run.input.tokens.empty())
      return reading;
    const Token& token = run.input.tokens.front();
    std::vector<TokenKind> kinds{token.kind};
    if (token.choice != 0)
      kinds.insert(kinds.end(), run.input.choices[0].begin(), run.input.choices[0].end());
    survey_.given.insert(kinds.begin(), kinds.end());
    if (token.kind == unknownToken || token.begin != 0 || token.end == 0)
      return reading;
    reading.token = token;
    // The other readings of a keyword are names, which it is no example of.
    kinds.resize(reading.outcome.isKeyword ? 1 : kinds.size());
    for (const TokenKind kind : kinds)
      survey_.sightings[kind].push_back(
          {text.substr(0, token.end), lastRule, condition, token.end > reading.outcome.matchEnd});
    return reading;
  }

  void tryExample(const std::string& text, std::uint32_t condition) {
    const Reading reading = read(text, condition);
    const Outcome& outcome = reading.outcome;
    // An action may read the rest of a string itself.
    if (outcome.seen > text.size() && !reading.token && !read(text + text.back(), condition).token)
      read(text + 'x' + text.back(), condition);
    StoredLexer::Rule& rule = lexer_.rules[reading.rule];
    // A closer may be an error only where nothing stands before it.
    if (outcome.hasFailed && text.size() == 1 && isOneOf(text[0], "\"'`/>"))
      closers_[condition].push_back({text, reading.rule, condition});
    if (outcome.hasFailed || outcome.position != text.size())
      return;
    const bool givesToken = outcome.end == Outcome::End::Token;
    if (rule.role == Role::Other && (givesToken || outcome.end == Outcome::End::Skip)) {
      rule.role = !reading.changesMode     ? Role::Stays
                  : reading.condition == 0 ? Role::Leaves
                                           : Role::Enters;
      rule.target = reading.condition;
      rule.givesToken = givesToken;
    }
    if (!reading.changesMode)
      return;
    // A line end that closes a comment is a token of its own.
    if (givesToken && (!isSpace(text[0]) || grammar_.token(outcome.kind).hasValue))
      closers_[condition].push_back({text, reading.rule, condition});
    else if (!givesToken && reading.condition != condition)
      openers_[reading.condition].push_back({text, reading.rule, condition});
  }

  /// A string may have one rule for its opening quote and another for its closing one. The closing
  /// quote alone is then no example of the token.
  void tryComposites(std::uint32_t inner) {
    openers_[inner].resize(std::min(openers_[inner].size(), mostEnds));
    closers_[inner].resize(std::min(closers_[inner].size(), mostEnds));
    for (Survey::Sighting opener : openers_[inner]) {
      // The opener may itself take two rules, as `//` and then `!` do.
      if (opener.condition != 0 && !openers_[opener.condition].empty()) {
        const Survey::Sighting& outer = openers_[opener.condition].front();
        opener = {outer.text + opener.text, outer.rule, outer.condition};
      }
      for (const Survey::Sighting& closer : closers_[inner]) {
        for (const char* content : {"", "x"}) {
          const Reading whole = read(opener.text + content + closer.text, opener.condition);
          if (whole.token)
            std::erase_if(survey_.sightings[whole.token->kind], [&](const Survey::Sighting& one) {
              return one.condition == inner && one.rule == closer.rule && !one.isComposite;
            });
        }
      }
    }
  }

  /// Makes `$missing_name` of `$x`.
  void tryLongerNames() {
    for (const std::vector<Survey::Sighting>& sightings : survey_.sightings) {
      const auto found =
          std::find_if(sightings.begin(), sightings.end(), [](const Survey::Sighting& one) {
            return one.text.size() > 1 &&
                   std::count_if(one.text.begin(), one.text.end(), isWordByte) == 1 &&
                   one.text.find('x') != std::string::npos;
          });
      if (found == sightings.end())
        continue;
      // Reading adds sightings, and so moves this one.
      const auto [text, condition] = std::pair(found->text, found->condition);
      for (const char* name : {"missing_name", "missing"})
        read(std::string(text).replace(text.find('x'), 1, name), condition);
    }
  }

  StoredLexer& lexer_;
  const Grammar& grammar_;
  Survey survey_;
  /// These three are by start condition.
  std::vector<std::string> states_;
  std::vector<std::vector<Survey::Sighting>> openers_;
  std::vector<std::vector<Survey::Sighting>> closers_;
};

} // namespace

Survey Survey::of(StoredLexer& lexer, const Grammar& grammar) {
  return Surveyor(lexer, grammar).survey();
}

} // namespace emend::flex
