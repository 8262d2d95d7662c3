#pragma once

// A slip is one mistake to a person and several token edits to a parser, such as a pair of brackets
// left out. Each is offered to the search as a Mend, so that it costs one edit. Slips are looked
// for only around a token that the parser rejects, and are kept only if they take the parser past
// it.

#include "emend/repair/Repairer.h"
#include "lexing/slips/Vocabulary.h"
#include "repair/Course.h"

#include <optional>

namespace emend::inline lexing_impl::slips {

/// Walks through one input with the parser, and finds the slips at its failures.
class SlipFinder {
public:
  /// `prefix` is the parser before the input. The input and its course must outlive the finder.
  SlipFinder(const Input& input, const Course& course, Recognizer prefix, Ending ending);

  /// The first token from here on that the parser rejects, if there is one. The number
  /// of tokens stands for the end of the input.
  std::optional<std::size_t> findFailure() const;

  /// The slips at a failure that findFailure() has just given, in no order.
  std::vector<Mend> slipsAt(Vocabulary& vocabulary, const CostTable& costs,
                            std::size_t failure) const;

  /// Moves the parser on past an edit. False if the parser does not get there, or rejects what the
  /// edit makes.
  bool pass(const Edit& edit);

private:
  std::size_t advance(Recognizer& parser, std::size_t position, std::size_t end) const;

  const Input& input_;
  const Course& course_;
  Ending ending_;
  /// The parser before the token at `position_`.
  Recognizer parser_;
  std::size_t position_ = 0;
};

} // namespace emend::inline lexing_impl::slips
