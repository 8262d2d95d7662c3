#include "cli/GenerateCommand.h"

#include "cli/GrammarOptions.h"
#include "cli/OwnLanguage.h"
#include "generate/Generate.h"

namespace emend::cli {
namespace {

constexpr Option options[] = {
    {"--output", "FOLDER", "Where NAME.emend.h and NAME.emend.cpp go; the current one by default"},
    {"--name", "NAME", "Names the files and the function NAMEGrammar(); for x.y, x by default"},
    {"--tables", "FILE", "Write tables for Grammar::load, and no source unless --output is given"},
    lexerOption,
    settingsOption,
    costsOption,
    modelOption,
    defineOption,
};

Status run(const Arguments& arguments) {
  if (arguments.operands.size() != 1)
    return fail("generate takes one grammar; see 'emend generate --help'");
  const Result<Done> generated =
      generate({grammarFilesOf(arguments.operands.front(), arguments), arguments.text("--name"),
                arguments.text("--output"), arguments.text("--tables"), warnOfLexer});
  return generated ? Status::Legal : fail(generated.error().message);
}

} // namespace

const Command& generateCommand() {
  static constexpr Command command{
      "generate",
      "Write the tables of a Bison grammar, as C++ or as a file",
      "GRAMMAR",
      options,
      "GRAMMAR is a .y file, or the report that 'bison --xml' wrote on one. A file that would not\n"
      "change is left untouched. With CMake, emend_add_grammar does this for you.\n\n"
      "  emend generate parser.y --output generated\n"
      "  emend generate parser.y --tables parser.tables\n"
      "  emend generate parser.y --lexer scanner.l --tables language.tables\n",
      run};
  return command;
}

} // namespace emend::cli
