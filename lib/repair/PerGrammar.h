#pragma once

#include "grammar/Tables.h"

#include <memory>
#include <mutex>
#include <span>
#include <vector>

namespace emend::inline repair_impl {

/// Knows a grammar again, without keeping its tables alive.
class GrammarKey {
public:
  GrammarKey(const Tables& tables, std::span<const TokenInfo> tokens)
      : automaton_(tables.shortcuts), tokens_(tokens.begin(), tokens.end()) {}

  bool isGone() const { return automaton_.expired(); }
  bool fits(const Tables& tables, std::span<const TokenInfo> tokens) const;

private:
  /// Copies of the tables share this, and may differ only in how they describe the tokens.
  std::weak_ptr<LrState[]> automaton_;
  std::vector<TokenInfo> tokens_;
};

/// The result of `make()`, which is called once for these tables and tokens, whichever corrector or
/// thread asks. Each type of `make` has results of its own. They must not refer to the tables.
template <typename Make>
auto sharedFor(const Tables& tables, std::span<const TokenInfo> tokens, Make make) {
  using Value = decltype(make());
  struct Known {
    std::mutex mutex;
    std::vector<std::pair<GrammarKey, std::shared_ptr<const Value>>> values;
  };
  // It is never destroyed, since a thread may still be at work when the process ends.
  static Known& known = *new Known;
  constexpr std::size_t mostGrammars = 16;

  const std::lock_guard lock(known.mutex);
  std::erase_if(known.values, [](const auto& entry) { return entry.first.isGone(); });
  for (const auto& [key, value] : known.values)
    if (key.fits(tables, tokens))
      return value;
  if (known.values.size() == mostGrammars)
    known.values.erase(known.values.begin());
  std::shared_ptr<const Value> made(new Value(make()));
  known.values.emplace_back(GrammarKey(tables, tokens), made);
  return made;
}

/// What `Make` derives from a grammar's tables and tokens, shared as by sharedFor().
template <auto Make>
auto perGrammar(const Grammar& grammar) {
  const Tables& tables = GrammarAccess::tables(grammar);
  return sharedFor(tables, tables.tokens, [&] { return Make(grammar); });
}

} // namespace emend::inline repair_impl
