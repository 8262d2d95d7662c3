// An arc is "source target label [label] [weight]", and a final state "state [weight]". The first
// line names the start. Four fields are ambiguous, so unless the caller knows, the file as a whole
// decides what they mean.
#include "automata/Normalize.h"
#include "automata/SymbolSet.h"
#include "automata/Text.h"

#include <algorithm>
#include <unordered_map>

namespace emend {
namespace {

using Fields = std::vector<std::string_view>;

/// Between tabs, a space is a label.
Fields fieldsOf(const NumberedLine& line) {
  if (line.text.find('\t') == std::string_view::npos)
    return splitFields(trimmed(line.text), " ");
  Fields fields;
  for (const std::string_view field : splitFields(line.text, "\t")) {
    const Fields parts = splitFields(field, " ");
    if (parts.empty() && (fields.size() == 2 || (fields.size() == 3 && fields[2] == " ")))
      fields.emplace_back(" ");
    fields.insert(fields.end(), parts.begin(), parts.end());
  }
  return fields;
}

bool isInfinite(std::string_view weight) {
  return weight == "Infinity" || weight == "inf";
}

bool isWildcard(std::string_view label) {
  return label == "@_IDENTITY_SYMBOL_@" || label == "@_UNKNOWN_SYMBOL_@";
}

class AttReader {
public:
  AttReader(std::span<const NumberedLine> lines, AttLabels labels, AttArcs arcs)
      : lines_(lines), isAcceptor_(arcs == AttArcs::Acceptor) {
    bool allNumbers = true;
    bool longNumber = false;
    bool lonelyLabel = false;
    bool looksWeighted = false;
    for (const NumberedLine& line : lines) {
      const Fields fields = fieldsOf(line);
      if (fields.size() < 3)
        continue;
      allNumbers = allNumbers && parseWhole(fields[2]);
      longNumber = longNumber || fields[2].size() > 1;
      lonelyLabel = lonelyLabel || fields.size() == 3;
      // A pair of different whole numbers is taken for an arc of a transducer.
      looksWeighted = looksWeighted || (fields.size() == 4 && fields[2] != fields[3] &&
                                        (parseReal(fields[3]) || isInfinite(fields[3])) &&
                                        !(parseWhole(fields[2]) && parseWhole(fields[3])));
    }
    numbers_ =
        labels == AttLabels::Automatic ? allNumbers && longNumber : labels == AttLabels::Numbers;
    fourthIsWeight_ = arcs == AttArcs::Automatic && (lonelyLabel || looksWeighted);
  }

  Result<Nfa> read() {
    for (const NumberedLine& line : lines_) {
      if (const Result<Done> done = readLine(fieldsOf(line)); !done)
        return line.error(done.error().message);
      if (nfa_.size() > Nfa::largestSize)
        return automatonTooLarge();
    }
    // foma's wildcard reads whatever no other arc names.
    const SymbolSet others = complement(std::move(named_));
    if (nfa_.size() + wildcards_.size() * others.size() > Nfa::largestSize)
      return automatonTooLarge();
    for (const auto& [source, target] : wildcards_)
      for (const SymbolRange range : others)
        nfa_.addArc(source, range, target);
    if (nfa_.stateCount() > 0)
      nfa_.addStart(0);
    return std::move(nfa_);
  }

private:
  Result<Done> readLine(const Fields& fields) {
    if (const std::size_t most = isAcceptor_ ? 4 : 5; fields.empty() || fields.size() > most)
      return Error{"expected 1 to " + std::to_string(most) + " fields, not " +
                   std::to_string(fields.size())};
    const bool isArc = fields.size() > 2;
    const Result<Nfa::State> source = stateOf(fields[0]);
    const Result<Nfa::State> target = stateOf(fields[isArc]);
    if (!source || !target)
      return (source ? target : source).error();
    const bool hasWeight =
        fields.size() == 2 || fields.size() == (isAcceptor_ ? 4 : 5) ||
        (fields.size() == 4 && fourthIsWeight_ && (parseReal(fields[3]) || isInfinite(fields[3])));
    if (fields.size() - hasWeight == 4 && fields[2] != fields[3])
      return Error{"the arc reads " + quotedExcerpt(fields[2]) + " but writes " +
                   quotedExcerpt(fields[3]) + "; project the transducer onto one side" +
                   (fields.size() == 4 && parseReal(fields[3])
                        ? ", or say that these are an acceptor's arcs with weights"
                        : "")};
    if (hasWeight) {
      if (isInfinite(fields.back()))
        return Done{};
      const std::optional<double> weight = parseReal(fields.back());
      if (!weight || *weight < 0)
        return Error{"the weight " + quotedExcerpt(fields.back()) +
                     (weight ? " is negative" : " is not a number")};
    }
    if (isArc)
      return addArc(*source, fields[2], *target);
    nfa_.addFinal(*source);
    return Done{};
  }

  Result<Nfa::State> stateOf(std::string_view field) {
    const std::optional<std::uint32_t> number = parseWhole(field);
    if (!number)
      return Error{"expected the number of a state, not " + quotedExcerpt(field)};
    const auto [entry, isNew] = states_.try_emplace(*number);
    if (isNew)
      entry->second = nfa_.addState();
    return entry->second;
  }

  Result<Word> wordOf(std::string_view label) const {
    if (numbers_) {
      const std::optional<std::uint32_t> number = parseWhole(label);
      if (!number || *number > lastSymbol)
        return Error{"expected the number of a symbol, not " + quotedExcerpt(label)};
      return Word(*number != 0, *number);
    }
    if (label == "<eps>" || label == "<epsilon>" || label == "@0@" || label == "@_EPSILON_SYMBOL_@")
      return Word();
    if (label == "<space>" || label == "@_SPACE_@")
      return Word(U" ");
    if (label == "@_TAB_@")
      return Word(U"\t");
    if (label.size() > 4 && label.front() == '@' && label[2] == '.' && label.back() == '@')
      return Error{"the flag diacritic " + quotedExcerpt(label) +
                   " is not supported; eliminate flags first"};
    if (label.size() > Nfa::largestSize / 2)
      return automatonTooLarge();
    return wordOfUtf8(label);
  }

  Result<Done> addArc(Nfa::State source, std::string_view label, Nfa::State target) {
    if (isWildcard(label)) {
      wildcards_.emplace_back(source, target);
      return Done{};
    }
    const Result<Word> word = wordOf(label);
    if (!word)
      return word.error();
    if (word->empty())
      nfa_.addEmptyArc(source, target);
    if (word->size() == 1)
      named_.push_back({word->front(), word->front()});
    for (std::size_t index = 0; index < word->size(); ++index) {
      const Nfa::State next = index + 1 == word->size() ? target : nfa_.addState();
      nfa_.addArc(std::exchange(source, next), (*word)[index], next);
    }
    return Done{};
  }

  std::span<const NumberedLine> lines_;
  bool isAcceptor_;
  bool numbers_ = false;
  bool fourthIsWeight_ = false;
  Nfa nfa_;
  std::unordered_map<std::uint32_t, Nfa::State> states_;
  SymbolSet named_;
  std::vector<std::pair<Nfa::State, Nfa::State>> wildcards_;
};

} // namespace

Result<Nfa> parseAtt(std::string_view text, AttLabels labels, AttArcs arcs) {
  const Result<std::vector<NumberedLine>> lines = filledLines(text);
  if (!lines)
    return lines.error();
  return AttReader(*lines, labels, arcs).read();
}

} // namespace emend
