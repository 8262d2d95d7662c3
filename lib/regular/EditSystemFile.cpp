#include "automata/SymbolSet.h"
#include "automata/Text.h"
#include "regular/RuleTable.h"

#include <array>
#include <map>

namespace emend {
namespace {

using Fields = std::vector<std::string_view>;

/// By EditRule::Kind.
constexpr std::array<std::string_view, 5> keywords{"keep", "insert", "delete", "replace", "swap"};

Fields fieldsOf(const NumberedLine& line) {
  Fields fields = splitFields(trimmed(line.text), " \t");
  fields.erase(std::find_if(fields.begin(), fields.end(),
                            [](std::string_view field) { return field.starts_with('#'); }),
               fields.end());
  return fields;
}

Result<SymbolSet> symbolsOf(std::string_view field) {
  const Word text = wordOfUtf8(field);
  PatternCursor cursor{text};
  Result<SymbolSet> symbols = readSymbolSet(cursor);
  if (!symbols)
    return Error{"in " + quotedExcerpt(field) + ", " + symbols.error().message};
  if (!cursor.atEnd())
    return Error{"expected one character or one class in brackets, not " + quotedExcerpt(field)};
  return symbols;
}

Result<double> readCost(std::string_view field) {
  const std::optional<double> cost = parseReal(field);
  if (cost && *cost >= 0 && *cost <= EditRule::highestCost)
    return *cost;
  return Error{"the cost " + quotedExcerpt(field) +
               (!cost       ? " is not a number"
                : *cost < 0 ? " is negative"
                            : " is above 100000")};
}

class Reader {
public:
  Result<EditSystem> read(std::span<const NumberedLine> lines) {
    for (const NumberedLine& line : lines) {
      const Fields fields = fieldsOf(line);
      if (fields.empty())
        continue;
      if (const Result<Done> done = readLine(fields, line); !done)
        return line.error(done.error().message);
    }
    if (states_.empty())
      return Error{versionSeen_ ? "the edit system has no start state" : "the file is empty"};
    // Such a state can be of no use, so it is probably misspelt.
    for (const auto& [name, state] : states_)
      if (state.uses == 1 && state.number != 0)
        return state.firstUse.error("the state " + quotedExcerpt(name) + " is named nowhere else");
    return EditSystem::create(std::move(rules_), finalStates_);
  }

private:
  struct NamedState {
    std::uint32_t number = 0;
    NumberedLine firstUse;
    std::size_t uses = 0;
  };

  Result<Done> readLine(const Fields& fields, const NumberedLine& line) {
    if (!std::exchange(versionSeen_, true)) {
      if (fields.size() != 2 || fields[0] != "emend-edits")
        return Error{"expected 'emend-edits 1'"};
      if (fields[1] != "1")
        return Error{"version " + quotedExcerpt(fields[1]) + " is not known; this release reads 1"};
      return Done{};
    }
    if (states_.empty()) {
      if (fields.size() != 2 || fields[0] != "start" || fields[1] == "*")
        return Error{"expected 'start STATE'"};
      stateOf(fields[1], line);
      return Done{};
    }
    if (fields[0] == "final") {
      for (const std::string_view name : std::span(fields).subspan(1))
        finalStates_.push_back(stateOf(name, line));
      return Done{};
    }
    return readRule(fields, line);
  }

  Result<Done> readRule(const Fields& fields, const NumberedLine& line) {
    const auto* keyword = std::find(keywords.begin(), keywords.end(), fields[0]);
    if (keyword == keywords.end())
      return Error{"expected final, keep, insert, delete, replace or swap, not " +
                   quotedExcerpt(fields[0])};
    const auto kind = static_cast<EditRule::Kind>(keyword - keywords.begin());
    const bool takesTwo = takesTwoSymbols(kind);
    if (fields.size() != 5U + takesTwo)
      return Error{std::string("expected '").append(*keyword) + " STATE NEXT SYMBOLS" +
                   (takesTwo ? " SYMBOLS" : "") + " COST'"};
    if (fields[2] == "*")
      return Error{"a rule may start from '*' but not lead to it"};
    const Result<SymbolSet> firsts = symbolsOf(fields[3]);
    const Result<SymbolSet> seconds = symbolsOf(takesTwo ? fields[4] : ".");
    if (!firsts || !seconds)
      return (firsts ? seconds : firsts).error();
    const Result<double> cost = readCost(fields.back());
    if (!cost)
      return cost.error();
    if (rules_.size() + firsts->size() * seconds->size() > Nfa::largestSize)
      return editSystemTooLarge();

    const std::uint32_t source = fields[1] == "*" ? EditRule::anyState : stateOf(fields[1], line);
    const std::uint32_t target = stateOf(fields[2], line);
    for (const SymbolRange first : *firsts)
      for (const SymbolRange second : *seconds)
        rules_.push_back({kind, source, target, first, second, *cost});
    return Done{};
  }

  std::uint32_t stateOf(std::string_view name, const NumberedLine& line) {
    const NamedState fresh{static_cast<std::uint32_t>(states_.size()), line};
    NamedState& state = states_.try_emplace(name, fresh).first->second;
    ++state.uses;
    return state.number;
  }

  bool versionSeen_ = false;
  std::map<std::string_view, NamedState> states_;
  std::vector<std::uint32_t> finalStates_;
  std::vector<EditRule> rules_;
};

} // namespace

Result<EditSystem> EditSystem::parse(std::string_view text) {
  const Result<std::vector<NumberedLine>> lines = filledLines(text);
  if (!lines)
    return lines.error();
  return Reader().read(*lines);
}

std::string EditSystem::format() const {
  std::string text = "emend-edits 1\nstart 0\nfinal";
  for (std::uint32_t state = 0; state < stateCount(); ++state)
    if (isFinal(state))
      text += ' ' + std::to_string(state);
  text += '\n';
  for (const EditRule& rule : rules()) {
    text += keywords[static_cast<std::size_t>(rule.kind)];
    text += rule.source == EditRule::anyState ? " *" : ' ' + std::to_string(rule.source);
    text += ' ' + std::to_string(rule.target) + ' ' + spellRange(rule.first) + ' ';
    if (takesTwoSymbols(rule.kind))
      text += spellRange(rule.second) + ' ';
    text += spellReal(costOf(weightOf(rule.cost))) + '\n';
  }
  return text;
}

} // namespace emend
