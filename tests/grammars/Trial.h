#pragma once

// Ways to try a language, and to ask a compiler for its opinion.

#include "BuiltIn.h"

#include <string>
#include <vector>

namespace emend::test {

bool isLegal(const Language& language, const std::string& text);

/// What `emend fix` would print.
std::string fixed(const Language& language, const std::string& text);

/// A broken text and its repair.
struct Fault {
  const char* broken;
  const char* repaired;
};

/// Also checks the lexer's contract on each.
void expectRepairs(const Language& language, const std::vector<Fault>& faults);

/// Copies of `text`, each with one token deleted, or replaced by or put after one of `junk`.
std::vector<std::string> mutantsOf(const Language& language, const std::string& text,
                                   const std::vector<std::string>& junk, std::size_t count);

/// Whether the shell command succeeds on each text, which it finds in the file "$f".
std::vector<bool> verdictsOf(const std::string& command, const std::vector<std::string>& texts);

} // namespace emend::test
