// A word is like a keyword if one slip of the fingers, or only case, parts them. Short words are
// all near each other, so they count for less. A mark is like another if they share a character.
#include "repair/ranking/Likeness.h"

#include "emend/regular/Similarity.h"

#include <algorithm>
#include <string>

namespace emend::inline repair_impl::ranking {
namespace {

std::string lowerCase(std::string_view text) {
  std::string lowered(text);
  for (char& letter : lowered)
    if (letter >= 'A' && letter <= 'Z')
      letter = static_cast<char>(letter - 'A' + 'a');
  return lowered;
}

bool usesOnlyLettersOf(std::string_view text, std::string_view other) {
  return text.find_first_not_of(other) == std::string_view::npos;
}

bool haveSameLetters(std::string_view text, std::string_view other) {
  return usesOnlyLettersOf(text, other) && usesOnlyLettersOf(other, text);
}

Likeness likenessOfWords(std::string_view text, std::string_view keyword) {
  const Similarity slip = similarity(keyword, text);
  if (slip == Similarity::Identical || slip == Similarity::SwappedLetters)
    return Likeness::Close;
  // Most short names are one slip from some short keyword.
  if (slip != Similarity::Different)
    return text.size() + keyword.size() >= 5 ? Likeness::Close : Likeness::Faint;
  if (text.size() < 3)
    return Likeness::None;
  const bool isStartOfIt = keyword.starts_with(text);
  const bool isMostOfIt = text.size() > 3 && usesOnlyLettersOf(text, keyword) &&
                          text.front() == keyword.front() && text.back() == keyword.back();
  return isStartOfIt || isMostOfIt ? Likeness::Faint : Likeness::None;
}

} // namespace

bool isWord(std::string_view spelling) {
  return std::any_of(spelling.begin(), spelling.end(), [](char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
  });
}

Likeness likenessOf(std::string_view text, std::string_view spelling) {
  if (text.empty() || spelling.empty() || text.size() > spelling.size() + 1)
    return Likeness::None;
  if (isWord(spelling))
    return isWord(text) ? likenessOfWords(lowerCase(text), lowerCase(spelling)) : Likeness::None;
  if (text.find_first_of(spelling) == std::string_view::npos ||
      similarity(spelling, text) == Similarity::Different)
    return Likeness::None;
  return haveSameLetters(text, spelling) ? Likeness::Close : Likeness::Faint;
}

} // namespace emend::inline repair_impl::ranking
