#pragma once

#include "lexing/stored/StoredLexer.h"

namespace emend::flex {

/// Short texts that rules match from the state `start`, the shortest and plainest first. Every
/// single byte is among them, and several texts for each rule that has several.
std::vector<std::string> examplesFrom(const stored::StoredLexer& lexer,
                                      stored::ScanAutomaton::State start);

/// `text` in lower case and without its white space. Texts that agree in this are one spelling.
std::string essenceOf(std::string_view text);

} // namespace emend::flex
