#pragma once

#include "BuiltIn.h"
#include "common/TestGrammar.h"
#include "grammar/Tables.h"
#include "text/TextRepairer.h"
#include "text/review/Review.h"

#include <map>

namespace emend::bench {

/// All that `emend check --force` does between reading a file and printing its diagnostics.
class Checker {
public:
  /// The language is that of C, Lua or Python.
  explicit Checker(const Language& language)
      : entry_(&language == &cLanguage()     ? cEntry()
               : &language == &luaLanguage() ? luaEntry()
                                             : pythonEntry()) {}

  /// Returns the number of diagnostics.
  std::size_t operator()(const std::string& bytes) {
    const SourceText source = valueOf(SourceText::decode(bytes));
    const Language language = entry_.choose({.text = source.text()});
    const Grammar& grammar = language.grammar();
    TextRepairer& repairer =
        repairers_.try_emplace(&GrammarAccess::tables(grammar), grammar, RepairOptions{})
            .first->second;
    Lexed lexed = lexText(language, source.text());
    const auto repair = [&](Lexed& tokens) { return repairer.repair(language, tokens); };
    const Result<Review> review = reviewText(language, source, lexed, repair, {.forces = true});
    return review ? review->report.diagnostics.size() : 1;
  }

private:
  const CatalogEntry& entry_;
  std::map<const Tables*, TextRepairer> repairers_;
};

} // namespace emend::bench
