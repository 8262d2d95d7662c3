#pragma once

// Runs the built programs as a user would. Link with emend_generate.

#include "common/TestGrammar.h"
#include "generate/RunBison.h"

namespace emend {

struct ShellResult {
  int status = 0;
  /// Standard output and standard error, together.
  std::string output;
};

/// `text` as one word for the shell.
inline std::string shellWord(std::string_view text) {
  std::string word = "'";
  for (const char character : text)
    word += character == '\'' ? std::string("'\\''") : std::string(1, character);
  return word + "'";
}

/// Runs a bash script in `folder`, with no input, and with the built programs first on the PATH.
inline ShellResult runShell(const std::string& script, const std::string& folder) {
  const TemporaryFolder own = valueOf(TemporaryFolder::create());
  const std::string prelude = "export LC_ALL=C.UTF-8 PATH=" + shellWord(EMEND_BINARY_DIR "/bin") +
                              ":$PATH; cd " + shellWord(folder) + " || exit\n";
  valueOf(writeFile(own.file("script"), prelude + script));
  const int status = valueOf(runProgram({"bash", own.file("script")}, own.file("log")));
  return {status, valueOf(readFile(own.file("log")))};
}

} // namespace emend
