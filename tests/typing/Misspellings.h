// Debian's word lists, and codespell's misspellings of the American one.
#pragma once

#include "automata/Text.h"
#include "emend/automata/Lexicon.h"
#include "support/Files.h"

#include <algorithm>

namespace emend::test {

struct Misspelling {
  Word typed;
  Word meant;
};

inline bool isLowerCase(std::string_view word) {
  return !word.empty() &&
         std::all_of(word.begin(), word.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

inline Result<std::string> readPackaged(const std::string& path, const std::string& package) {
  Result<std::string> text = readFile(path);
  if (!text)
    return Error{path + ": " + text.error().message + "; install " + package};
  return text;
}

/// The words of wamerican that have only the letters from a to z.
inline Result<Lexicon> americanWords() {
  const Result<std::string> text = readPackaged("/usr/share/dict/american-english", "wamerican");
  if (!text)
    return text.error();
  std::vector<Lexicon::Entry> entries;
  for (const std::string_view word : splitFields(*text, "\n"))
    if (isLowerCase(word))
      entries.push_back({wordOfUtf8(word)});
  return Lexicon::build(std::move(entries));
}

/// Those with one correction, which is among `words` while the misspelling is not.
inline Result<std::vector<Misspelling>> misspellingsOf(const Lexicon& words) {
  const Result<std::string> text =
      readPackaged("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt", "codespell");
  if (!text)
    return text.error();
  std::vector<Misspelling> misspellings;
  for (const std::string_view line : splitFields(*text, "\n")) {
    const std::size_t arrow = line.find("->");
    if (arrow == line.npos || !isLowerCase(line.substr(0, arrow)))
      continue;
    Misspelling pair{wordOfUtf8(line.substr(0, arrow)), wordOfUtf8(line.substr(arrow + 2))};
    if (words.frequency(pair.meant) && !words.frequency(pair.typed))
      misspellings.push_back(std::move(pair));
  }
  return misspellings;
}

} // namespace emend::test
