// Any bytes give a whole tree that can be checked, and code if the checker finds nothing wrong.
#include "Bytecode.h"
#include "Checker.h"
#include "Fuzz.h"
#include "Parse.h"

using emend::fuzz::require;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string source(emend::fuzz::asText(data, size));
  // Any repair will do here, so little is spent on finding the best.
  emend::Result<toy::Parsed> parsed = toy::parse(source, {.budget = 2000});
  require(static_cast<bool>(parsed), "every input is repaired");
  for (const toy::Function& function : parsed->ast.functions)
    require(!function.body.empty() && function.body.back().kind == toy::NodeKind::Block,
            "the parser finishes every function");
  for (const toy::Problem& problem : toy::check(parsed->ast, parsed->guesses))
    require(problem.range.begin <= problem.range.end && problem.range.end <= size,
            "a problem lies in the source");

  if (toy::check(parsed->ast, toy::Guesses()).empty())
    require(toy::generate(parsed->ast).code.back().opcode == toy::Opcode::Return,
            "the code does not run off its end");
  return 0;
}
