#pragma once

#include "Fuzz.h"
#include "emend/text/TextCorrector.h"
#include "lexing/Follower.h"
#include "lexing/LanguageParts.h"
#include "text/Changes.h"

namespace emend::fuzz {

/// Repairs a text and requires all that is promised of the result. False if it met a dead end.
inline bool checkTextRepair(const Language& language, std::string_view text) {
  TextCorrector corrector(language, {.budget = 20'000});
  const Result<TextRepair> repair = corrector.correct(text);
  if (!repair) {
    require(repair.error().message.starts_with("no repair was found"),
            "only a dead end is an error");
    return false;
  }
  require(repair->lowerBound <= repair->cost, "the bound is at most the cost");
  require(withFixes(text, repair->diagnostics) == repair->text, "the fixes give the text");
  require(isSentence(language.grammar(), lexText(language, repair->text).input),
          "the repaired text is legal");
  const Result<TextRepair> again = corrector.correct(repair->text);
  require(again && again->diagnostics.empty(), "the repaired text is clean");
  return true;
}

} // namespace emend::fuzz
