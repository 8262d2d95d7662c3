// Automata and words from text. All text is UTF-8, and its symbols are code points;
// SourceText::decode gives such text for a file in another encoding.
#pragma once

#include "emend/automata/Nfa.h"

namespace emend {

/// A byte that is not valid UTF-8 becomes U+FFFD.
Word wordOfUtf8(std::string_view text);

/// A symbol that is not a Unicode scalar value becomes U+FFFD.
std::string utf8OfWord(WordView word);

/// The automaton of the words that `pattern` matches from end to end. The syntax is POSIX's
/// extended one, with the usual backslash escapes. Equivalence classes, collating symbols and
/// anchors inside the pattern are refused. An error gives the column and the cause.
Result<Nfa> parseRegex(std::string_view pattern);

/// How the labels of an AT&T file are meant.
enum class AttLabels : std::uint8_t {
  /// Numbers if all labels are whole numbers and one has several digits; otherwise Text.
  Automatic,
  /// A label is spelt out, and `<eps>` or `@0@` is the empty one.
  Text,
  /// A label is the number of a symbol, and 0 is the empty one.
  Numbers,
};

/// What the fourth of an AT&T arc's four fields is.
enum class AttArcs : std::uint8_t {
  /// A weight if some arc has three fields, or a fourth that can only be a weight.
  Automatic,
  /// A weight: each arc has one label.
  Acceptor,
  /// A second label.
  Transducer,
};

/// Reads an automaton in the AT&T text format, as OpenFst and foma write it. Only its language is
/// kept: weights are checked and dropped. An error gives the line and the cause.
Result<Nfa> parseAtt(std::string_view text, AttLabels labels = AttLabels::Automatic,
                     AttArcs arcs = AttArcs::Automatic);

} // namespace emend
