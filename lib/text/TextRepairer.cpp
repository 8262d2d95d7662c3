#include "text/TextRepairer.h"

namespace emend::inline text_impl {

Result<Report> TextRepairer::repair(const Language& language, Lexed& lexed) {
  const Result<Repair> best = tokens_.repair(language, lexed.input);
  if (!best)
    return best.error();
  return Report{best->cost, best->lowerBound, diagnose(language.grammar(), lexed.input, *best)};
}

} // namespace emend::inline text_impl
