#include "generate/Generate.h"

#include "generate/WriteGlue.h"
#include "grammar/TableFormat.h"
#include "support/Escape.h"
#include "support/Files.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <filesystem>

namespace emend::inline generate_impl {
namespace {

namespace fs = std::filesystem;

constexpr const char* notice = "/* Written by emend generate. Do not edit. */\n";

/// The name stands in file names and in an #include, so it must be inert in both.
bool isValidName(const std::string& name) {
  return !name.empty() && std::all_of(name.begin(), name.end(), [](char c) {
    return llvm::isAlnum(c) || c == '_' || c == '-' || c == '.' || c == '+';
  });
}

std::string identifierOf(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return !llvm::isAlnum(c); }, '_');
  return llvm::isDigit(name.front()) ? '_' + name : name;
}

std::string headerText(const std::string& identifier, const Glue& glue) {
  const std::string guard = "EMEND_GENERATED_" + identifier + "_H";
  std::string text = notice;
  text += "#ifndef " + guard + "\n#define " + guard + "\n\n";
  text += "#ifdef __cplusplus\n#include \"emend/grammar/Grammar.h\"\n\n";
  text += "/* The tables of the parser. Safe to call from any thread. */\n";
  text += "const emend::Grammar& " + identifier + "Grammar();\n#endif\n";
  return text + glue.header + "\n#endif\n";
}

std::string literalOf(std::string_view bytes) {
  std::string literal;
  for (const char c : quoteC(bytes)) {
    // Two question marks could start a trigraph.
    if (c == '?')
      literal += '\\';
    literal += c;
  }
  return literal;
}

/// Stops the compiler if the library's headers are too old for the tables. Release 1.0 has no
/// Version.h, and reads version 1.
std::string versionCheck(std::string_view tables) {
  const std::string version =
      std::to_string(ByteReader::open(tables, tableFormat, ByteReader::Trust::Trusted)->version());
  std::string text = "#if __has_include(\"emend/support/Version.h\")\n"
                     "#include \"emend/support/Version.h\"\n#endif\n";
  text += "#if " + version +
          " > 1 && !(defined EMEND_TABLES_VERSION && EMEND_TABLES_VERSION >= " + version + ")\n";
  return text + "#error \"these tables have format version " + version +
         ", which this release of Emend does not read: generate them again\"\n#endif\n\n";
}

/// Compilers read a string literal many times faster than a list of numbers.
std::string sourceText(const std::string& name, const std::string& identifier,
                       std::string_view tables, const Glue& glue) {
  constexpr std::size_t bytesPerLine = 64;
  std::string text = notice;
  text += "#include \"" + name + ".emend.h\"\n\n";
  text += versionCheck(tables);
  text += "#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n\n";
  text += "const emend::Grammar& " + identifier + "Grammar() {\n  static const char tables[] =";
  for (std::size_t at = 0; at < tables.size(); at += bytesPerLine)
    text += "\n    " + literalOf(tables.substr(at, bytesPerLine));
  text += ";\n  static const emend::Grammar grammar =\n"
          "    emend::Grammar::fromGenerated({tables, sizeof tables - 1});\n"
          "  return grammar;\n}\n";
  return text + glue.source;
}

Result<Done> writeIfChanged(const std::string& path, const std::string& bytes) {
  std::error_code ignored;
  if (fs::is_regular_file(path, ignored))
    if (const Result<std::string> old = readFile(path); old && *old == bytes)
      return Done{};
  if (const Result<Done> written = writeFile(path, bytes); !written)
    return Error{path + ": " + written.error().message};
  return Done{};
}

Result<Done> writeSources(const CompiledGrammar& compiled, const std::string& name,
                          const fs::path& folder) {
  if (!isValidName(name))
    return Error{"'" + name + "' cannot name generated code: choose a name of ASCII letters, " +
                 "digits and _-.+ with --name"};
  std::error_code problem;
  fs::create_directories(folder, problem);
  if (problem)
    return Error{folder.string() + ": " + systemError(problem.value()).message};
  const std::string identifier = identifierOf(name);
  const Glue glue = writeGlue(compiled.source, identifier);
  const std::string stem = folder / (name + ".emend");
  if (Result<Done> written = writeIfChanged(stem + ".h", headerText(identifier, glue)); !written)
    return written;
  const std::string symbols = folder / (name + ".symbols.h");
  if (Result<Done> written = writeIfChanged(symbols, notice + glue.symbols); !written)
    return written;
  return writeIfChanged(stem + ".cpp", sourceText(name, identifier, compiled.tables, glue));
}

} // namespace

Result<Done> generate(const GenerateOptions& options) {
  const Result<CompiledGrammar> compiled = compileGrammar(options.files);
  if (!compiled)
    return compiled.error();
  if (options.warn)
    std::for_each(compiled->warnings.begin(), compiled->warnings.end(), options.warn);
  if (options.tables) {
    Result<Done> written = writeIfChanged(*options.tables, compiled->tables);
    if (!written || !options.folder)
      return written;
  }
  return writeSources(*compiled, options.name.value_or(fs::path(options.files.grammar).stem()),
                      options.folder.value_or("."));
}

} // namespace emend::inline generate_impl
