#pragma once

// The commands `check`, `fix`, `tree` and `lsp` for a language of your own. Link with Emend::tool.
//
//     int main(int argc, char** argv) {
//       return emend::runTool({"calc", emend::Language(calcGrammar(), lexCalc), {".calc"}},
//                             argc, argv);
//     }

#include "emend/diagnostics/Diagnostic.h"
#include "emend/lexing/Language.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

struct Tool {
  /// What help, messages and editors call the program and its language.
  std::string name;
  /// Its lexer runs on one thread at a time, unless the user asks for more with --jobs.
  Language language;
  /// With their dots. They say which files of a folder are read; a file that is named always is.
  std::vector<std::string> extensions = {};
  /// What --version prints after the name.
  std::string version = {};
  /// Finds the errors that are not of syntax, for the language server to show with those that are.
  /// It is asked about broken texts too, and a TextCorrector can repair one for a parser. A NUL
  /// follows the text. It must not write to standard output. It may be empty.
  std::function<std::vector<Diagnostic>(std::string_view text)> findErrors = {};
};

/// Runs the command that the arguments of `main` name, as the emend program would, and returns the
/// exit status. It prints and sets signal handlers, so call it once, from `main`.
int runTool(const Tool& tool, int argc, char** argv);

} // namespace emend
