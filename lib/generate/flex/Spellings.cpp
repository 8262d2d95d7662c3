#include "generate/flex/Spellings.h"

#include "generate/DescribeToken.h"
#include "generate/flex/Examples.h"
#include "support/Characters.h"

#include <algorithm>
#include <tuple>

namespace emend::flex {
namespace {

using Sighting = Survey::Sighting;

/// A token with this many spellings has a value, though the grammar gives it no type.
constexpr std::size_t manySpellings = 6;

bool isPlain(std::string_view text) {
  return text == "\n" || std::all_of(text.begin(), text.end(),
                                     [](char byte) { return byte >= ' ' && byte <= '~'; });
}

template <typename Rank>
const Sighting& bestOf(const std::vector<Sighting>& sightings, const Rank& rankOf) {
  return *std::min_element(
      sightings.begin(), sightings.end(),
      [&](const Sighting& left, const Sighting& right) { return rankOf(left) < rankOf(right); });
}

bool hasText(const std::vector<Sighting>& sightings, const std::string& text) {
  return std::ranges::any_of(sightings, [&](const Sighting& one) { return one.text == text; });
}

/// Whether the texts of a token are values, or only ways to spell one thing.
bool varies(const std::vector<Sighting>& sightings, const TokenInfo& token,
            const std::string& alias) {
  std::set<std::string> essences;
  for (const Sighting& one : sightings)
    essences.insert(essenceOf(one.text));
  if (std::ranges::any_of(sightings, &Sighting::isComposite))
    return true;
  // An operator may take in the comments and line ends after it.
  const std::string& shortest = *std::ranges::min_element(essences, {}, std::ranges::size);
  if (!token.hasValue && std::ranges::all_of(essences, [&](const std::string& essence) {
        const std::size_t at = essence.find(shortest);
        return at != std::string::npos &&
               (essence == shortest || isOneOf(essence[at > 0 ? 0 : shortest.size()], "#/"));
      }))
    return false;
  const bool isSpeltByAlias = token.name != alias && essences.contains(essenceOf(alias));
  return essences.size() >= manySpellings ||
         (token.hasValue && essences.size() > 1 && !isSpeltByAlias);
}

std::string placeholderOf(const std::vector<Sighting>& sightings) {
  return bestOf(sightings,
                [](const Sighting& one) {
                  const auto* const place = std::find(std::begin(preferredPlaceholders),
                                                      std::end(preferredPlaceholders), one.text);
                  return std::tuple(place, !isPlain(one.text),
                                    one.text.find("missing_name") == std::string::npos,
                                    one.text.find("missing") == std::string::npos, one.text.size());
                })
      .text;
}

/// Of several spellings, this takes the grammar's alias, or else the first in the flex file.
std::string spellingOf(const std::vector<Sighting>& sightings, const std::string& alias,
                       const FlexFile& file) {
  const auto patternOf = [&](const Sighting& one) {
    return one.rule < file.rules.size() ? file.rules[one.rule].pattern : "";
  };
  const Sighting& best = bestOf(sightings, [&](const Sighting& one) {
    return std::tuple(one.text != alias, !isPlain(one.text), one.condition != 0, one.rule,
                      patternOf(one).find(one.text), one.text.size());
  });
  if (!file.ignoresCase)
    return best.text;
  // Any case will do, so the word is written as its authors wrote it.
  for (const std::string& written : {alias, patternOf(best)})
    if (const std::size_t at = lowered(written).find(lowered(best.text)); at != std::string::npos)
      return written.substr(at, best.text.size());
  return best.text;
}

std::string descriptionOf(const TokenInfo& token, const std::string& identifier,
                          const Vocabulary& words) {
  std::string description = descriptionOfName(token.name);
  if (description != identifier)
    return description;
  description = stemOf(identifier, words.identifiers);
  std::replace(description.begin(), description.end(), '_', ' ');
  return description.substr(std::min(description.find_first_not_of(' '), description.size() - 1));
}

} // namespace

void spellTokens(const Survey& survey, const FlexFile& file, const Vocabulary& words,
                 std::vector<TokenInfo>& tokens) {
  for (std::size_t kind = unknownToken + 1; kind < tokens.size(); ++kind) {
    TokenInfo& token = tokens[kind];
    const std::vector<Sighting>& sightings = survey.sightings[kind];
    const std::string alias =
        token.spelling.empty() ? descriptionOfName(token.name) : token.spelling;
    if (token.name.starts_with('\'') && (sightings.empty() || hasText(sightings, token.spelling)))
      continue;
    if (!sightings.empty())
      token.hasValue = varies(sightings, token, alias);
    else if (!token.spelling.empty() && !isLetter(token.spelling[0]))
      continue;
    token.spelling = sightings.empty() ? ""
                     : token.hasValue  ? placeholderOf(sightings)
                                       : spellingOf(sightings, alias, file);
    token.displayName = token.hasValue || token.spelling.empty()
                            ? descriptionOf(token, words.identifiers[kind], words)
                            : displayNameOfSpelling(token.spelling);
  }
}

} // namespace emend::flex
