// emend-generate: `emend generate` for emend_add_grammar. The emend program cannot serve, because
// the tables of its own languages must be generated before it is linked.
#include "generate/Generate.h"
#include "support/Escape.h"
#include "support/OutOfMemory.h"

#include <cstdio>
#include <new>
#include <span>

namespace emend {
namespace {

Result<GenerateOptions> readArguments(std::span<char*> arguments) {
  const Error usage{"usage: emend-generate [--OPTION VALUE]... GRAMMAR, as for emend generate"};
  if (arguments.size() % 2 != 0 || arguments.empty())
    return usage;
  GenerateOptions options;
  options.warn = [](const std::string& warning) {
    std::fprintf(stderr, "emend-generate: warning: %s\n", escapeForTerminal(warning).c_str());
  };
  options.files.grammar = arguments.back();
  for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
    const std::string_view option = arguments[i];
    const char* const value = arguments[i + 1];
    if (option == "--name")
      options.name = value;
    else if (option == "--output")
      options.folder = value;
    else if (option == "--lexer")
      options.files.lexer = value;
    else if (option == "--settings")
      options.files.settings = value;
    else if (option == "--costs")
      options.files.costs = value;
    else if (option == "--model")
      options.files.model = value;
    else if (option == "--define")
      options.files.definitions.emplace_back(value);
    else
      return usage;
  }
  return options;
}

Result<Done> run(std::span<char*> arguments) try {
  const Result<GenerateOptions> options = readArguments(arguments);
  return options ? generate(*options) : options.error();
} catch (const std::bad_alloc&) {
  return Error{"out of memory"};
}

} // namespace
} // namespace emend

int main(int argc, char** argv) {
  emend::makeContainersThrowWithoutMemory();
  const emend::Result<emend::Done> result = emend::run({argv, argv + argc});
  if (result)
    return 0;
  std::fprintf(stderr, "emend-generate: error: %s\n",
               emend::escapeForTerminal(result.error().message).c_str());
  return 2;
}
