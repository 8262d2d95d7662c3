// The regular-language corrector, beside foma's nearest word and TRE's approximate matching.
#include "Targets.h"
#include "emend/regular/Nearest.h"
#include "emend/regular/Regional.h"
#include "emend/regular/Wagner.h"
#include "typing/Misspellings.h"

#include <benchmark/benchmark.h>
#include <malloc.h>
#include <tre/tre.h>

#include <random>

extern "C" {
#include <fomalib.h>
}

namespace emend::bench {
namespace {

using test::Misspelling;

struct English {
  Lexicon words;
  /// 3,000 of words of odd length, which the typing weights were not learned from.
  std::vector<Misspelling> misspellings;
};

Result<English> loadEnglish() {
  const Result<Lexicon> words = test::americanWords();
  if (!words)
    return words.error();
  Result<std::vector<Misspelling>> all = test::misspellingsOf(*words);
  if (!all)
    return all.error();
  std::erase_if(*all, [](const Misspelling& pair) { return pair.meant.size() % 2 == 0; });
  std::shuffle(all->begin(), all->end(), std::mt19937(1));
  all->resize(std::min<std::size_t>(all->size(), 3000));
  return English{*words, std::move(*all)};
}

/// Null, with the benchmark skipped, if a package is missing.
const English* english(benchmark::State& state) {
  static const Result<English> loaded = loadEnglish();
  if (!loaded)
    state.SkipWithError(loaded.error().message.c_str());
  return loaded ? &*loaded : nullptr;
}

double heapMegabytes() {
  const auto heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

/// `correct` gives the cost and the first suggestion.
template <typename Correct>
void correctAll(benchmark::State& state, const English& data, const Correct& correct) {
  double cost = 0;
  double right = 0;
  for ([[maybe_unused]] auto iteration : state) {
    cost = right = 0;
    for (const auto& [typed, meant] : data.misspellings) {
      const Correction first = correct(typed);
      cost += first.cost;
      right += first.word == meant;
    }
  }
  const auto count = static_cast<double>(data.misspellings.size());
  state.counters["queries"] = {count, benchmark::Counter::kIsIterationInvariantRate};
  state.counters["cost"] = cost;
  state.counters["first_right"] = 100 * right / count;
}

void nearestWord(benchmark::State& state, EditSystem (*system)()) {
  const English* data = english(state);
  if (!data)
    return;
  const EditSystem edits = system();
  const double before = heapMegabytes();
  NearestFinder finder(*test::americanWords(), edits);
  state.counters["index_MB"] = heapMegabytes() - before;
  correctAll(state, *data, [&](WordView typed) { return std::move(finder.find(typed)->front()); });
}

void nearestWordByFoma(benchmark::State& state) {
  const English* data = english(state);
  if (!data)
    return;
  fsm_trie_handle* trie = fsm_trie_init();
  for (const Word& word : data->words.words())
    fsm_trie_add_word(trie, utf8OfWord(word).data());
  fsm* net = fsm_minimize(fsm_trie_done(trie));
  apply_med_handle* search = apply_med_init(net);
  apply_med_set_med_limit(search, 1);
  apply_med_set_med_cutoff(search, 30);
  apply_med_set_heap_max(search, 1 << 26);
  correctAll(state, *data, [&](WordView typed) {
    const char* word = apply_med(search, utf8OfWord(typed).data());
    return Correction{static_cast<double>(apply_med_get_cost(search)),
                      wordOfUtf8(word ? word : "")};
  });
  apply_med_clear(search);
  fsm_destroy(net);
}

/// One insertion, deletion, replacement or swap.
void damage(Word& word, WordView alphabet, std::mt19937& random) {
  const std::size_t place = random() % word.size();
  const Symbol symbol = alphabet[random() % alphabet.size()];
  const auto kind = random() % 4;
  if (kind == 0 || word.size() == 1)
    word.insert(place, 1, symbol);
  else if (kind == 1)
    word.erase(place, 1);
  else if (kind == 2 || place == 0)
    word[place] = symbol;
  else
    std::swap(word[place - 1], word[place]);
}

/// Precision is Vilares's: how often the word that was damaged is among those proposed.
void repairSpanish(benchmark::State& state, RepairScope scope) {
  const Result<std::string> text = test::readPackaged("/usr/share/dict/spanish", "wspanish");
  if (!text)
    return state.SkipWithError(text.error().message.c_str());
  const Lexicon lexicon = *Lexicon::parse(*text);
  const std::vector<Word> words = lexicon.words();
  std::mt19937 random(1);
  std::vector<Misspelling> sample;
  while (sample.size() < 2000) {
    const Word& meant = words[random() % words.size()];
    Word typed = meant;
    for (auto count = state.range(0); count > 0; --count)
      damage(typed, U"abcdefghijlmnñopqrstuvxyzáéíóú", random);
    if (!lexicon.frequency(typed))
      sample.push_back({typed, meant});
  }
  const RegionalRepairer repairer(lexicon);
  double items = 0;
  double found = 0;
  for ([[maybe_unused]] auto iteration : state) {
    items = found = 0;
    for (const auto& [typed, meant] : sample) {
      const WordRepair repair = *repairer.repair(typed, scope);
      items += static_cast<double>(repair.items);
      for (const Correction& correction : repair.corrections)
        found += correction.word == meant;
    }
  }
  state.counters["items"] = items / static_cast<double>(sample.size());
  state.counters["precision"] = 100 * found / static_cast<double>(sample.size());
}

constexpr const char* recordsPattern =
    "^([a-z]+@[a-z]+\\.(com|org|net),[0-9]{4}-[0-9]{2}-[0-9]{2},[0-9]+(\\.[0-9]+)?;)*$";

/// Text for that pattern, with an error in every other record.
Word records(std::int64_t length) {
  std::mt19937 random(1);
  const auto run = [&](WordView alphabet, std::size_t least, std::size_t most) {
    Word word(least + random() % (most - least + 1), 0);
    for (Symbol& symbol : word)
      symbol = alphabet[random() % alphabet.size()];
    return word;
  };
  const WordView letters = U"abcdefghijklmnopqrstuvwxyz";
  const WordView digits = U"0123456789";
  Word text;
  while (std::ssize(text) < length) {
    Word record = run(letters, 3, 9) + U'@';
    record += run(letters, 3, 9) + (random() % 2 == 0 ? U".com," : U".org,");
    record += run(digits, 4, 4) + U"-01-";
    record += run(digits, 2, 2) + U',';
    record += run(digits, 1, 6) + U';';
    if (random() % 2 == 0)
      damage(record, U"abcxyz0123@.,-; ", random);
    text += record;
  }
  return text;
}

/// Decoding, a cold cache and the edit script are all timed; TRE gives only the cost.
void longText(benchmark::State& state) {
  const std::string text = utf8OfWord(records(state.range(0)));
  const Nfa nfa = *parseRegex(recordsPattern);
  for ([[maybe_unused]] auto iteration : state)
    state.counters["cost"] = WagnerCorrector::create(nfa)->correct(wordOfUtf8(text))->cost;
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
}

void longTextByTre(benchmark::State& state) {
  const std::string text = utf8OfWord(records(state.range(0)));
  regex_t pattern;
  if (tre_regcomp(&pattern, recordsPattern, REG_EXTENDED | REG_NOSUB) != REG_OK)
    return state.SkipWithError("TRE refused the pattern");
  regaparams_t costs;
  tre_regaparams_default(&costs);
  for ([[maybe_unused]] auto iteration : state) {
    regamatch_t match{};
    if (tre_regaexec(&pattern, text.c_str(), &match, costs, 0) != REG_OK)
      state.SkipWithError("TRE found no match");
    state.counters["cost"] = match.cost;
  }
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
  tre_regfree(&pattern);
}

template <Metric Edits>
EditSystem systemOf() {
  return EditSystem(Edits);
}

BENCHMARK_CAPTURE(nearestWord, _, systemOf<Metric::Levenshtein>)->Name("words/emend");
BENCHMARK(nearestWordByFoma)->Name("words/foma");
BENCHMARK_CAPTURE(nearestWord, _, systemOf<Metric::Damerau>)->Name("words/damerau");
BENCHMARK_CAPTURE(nearestWord, _, EditSystem::typing)->Name("words/typing");
BENCHMARK_CAPTURE(repairSpanish, _, RepairScope::Regional)
    ->Name("spanish/regional")
    ->Arg(1)
    ->Arg(2);
BENCHMARK_CAPTURE(repairSpanish, _, RepairScope::Global)->Name("spanish/global")->Arg(1)->Arg(2);
// Past 8,000,000 symbols glibc maps each buffer afresh, and page faults are what is measured.
BENCHMARK(longText)->Name("regex/emend")->Arg(500'000)->Arg(5'000'000);
BENCHMARK(longTextByTre)->Name("regex/tre")->Arg(500'000);

const std::array targets{
    addTarget(
        {"Nearest word, speed against foma", {"words/foma"}, {"words/emend"}, Bound::AtLeast, 15}),
    addTarget({"Nearest word by typing slips, speed against foma",
               {"words/foma"},
               {"words/typing"},
               Bound::AtLeast,
               1}),
    addTarget({"Index of 63,875 words, MB", {"words/emend", "index_MB"}, {}, Bound::AtMost, 10}),
    addTarget(
        {"First suggestion right, %", {"words/typing", "first_right"}, {}, Bound::AtLeast, 90}),
    addTarget({"Text against a pattern, speed against TRE",
               {"regex/tre/500000"},
               {"regex/emend/500000"},
               Bound::AtLeast,
               10}),
    addTarget({"Ten times the text against a pattern, time",
               {"regex/emend/5000000"},
               {"regex/emend/500000"},
               Bound::AtMost,
               12}),
};

} // namespace
} // namespace emend::bench
