#pragma once

// Mistakes that are one slip to a person but several tokens to a parser. Each function looks at the
// line that failed, and proposes what may have been meant. The corrector tries each proposal on the
// lexer and the parser, so none has to be right.

#include "lexing/layout/FailedLine.h"
#include "python/Dialect.h"
#include "python/Kinds.h"

namespace emend::python {

/// Statements, literals and operators of Python 2.
void proposeForPython2(FailedLine& line);

/// Syntax that is newer than the dialect.
void proposeForNovelty(FailedLine& line, const Dialect& dialect);

/// Words and marks of other languages.
void proposeForOtherLanguages(FailedLine& line);

/// Prompts and markup that were pasted with the code.
void proposeForPastedText(FailedLine& line);

/// Slips in the headers of compound statements, in imports and in brackets.
void proposeForStatements(FailedLine& line);

/// Quotes, escapes and the braces of f-strings.
void proposeForStrings(FailedLine& line);

/// Adds to the penalties of what proposeBrackets() gave, for how odd each leaves the statement.
void weighBrackets(const FailedLine& line, std::span<Proposal> proposals);

/// The first token from `from` to the line's end that has this text and stands in no brackets that
/// open on the way, or the line's end.
std::size_t findOutsideBrackets(const FailedLine& line, std::size_t from,
                                std::string_view spelling);

/// The first token of the simple statement that holds the failure.
std::size_t startOfStatement(const FailedLine& line);

/// The token that closes the bracket at `opener`, or the line's end.
std::size_t closerFor(const FailedLine& line, std::size_t opener);

} // namespace emend::python
