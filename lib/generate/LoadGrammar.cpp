#include "generate/LoadGrammar.h"

#include "emend/repair/Model.h"
#include "emend/support/SourceText.h"
#include "generate/DescribeToken.h"
#include "generate/ReadReport.h"
#include "generate/RunBison.h"
#include "generate/Settings.h"
#include "generate/flex/ReadLexer.h"
#include "grammar/TableFormat.h"
#include "grammar/build/BuildTables.h"
#include "support/Files.h"

#include <filesystem>

namespace emend::inline generate_impl {
namespace {

namespace fs = std::filesystem;

Error inFile(const std::string& path, const Error& error) {
  return Error{path + ": " + error.message};
}

bool isFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

/// No grammar starts with '<'.
bool isReport(std::string_view text) {
  const std::size_t first = text.find_first_not_of("\xEF\xBB\xBF \t\r\n");
  return first != std::string_view::npos && text[first] == '<';
}

/// The text of the grammar that a report was made from, if it is still to be found.
std::string textBehind(const fs::path& report, const fs::path& named) {
  const fs::path folder = report.parent_path();
  for (const fs::path& candidate : {folder / named, named, folder / named.filename()})
    if (isFile(candidate))
      if (const Result<std::string> text = readFile(fs::path(".") / candidate))
        return *text;
  return {};
}

Result<BisonGrammar> readGrammarOrReport(const GrammarFiles& files) {
  const Result<std::string> text = readFile(files.grammar);
  if (!text)
    return text.error();
  if (isReport(*text)) {
    Result<BisonGrammar> source = readReport(*text);
    if (source)
      source->text = textBehind(files.grammar, source->fileName);
    return source;
  }
  if (files.grammar == "-" || !isFile(files.grammar))
    return Error{"a Bison grammar must be in a regular file"};
  const Result<std::string> report = runBison(files.grammar, files.definitions);
  if (!report)
    return report.error();
  Result<BisonGrammar> source = readReport(*report);
  if (!source)
    return Error{"in Bison's report, " + source.error().message};
  source->text = *text;
  return source;
}

/// Reads the parser, and applies what only its directives tell.
Result<BisonGrammar> readParser(const GrammarFiles& files) {
  Result<BisonGrammar> source = readGrammarOrReport(files);
  if (!source)
    return source;
  Directives& directives = source->directives = Directives::scan(source->text);
  for (const std::string& definition : files.definitions)
    directives.define(definition);
  if (directives.has("%glr-parser") || directives.has("%nondeterministic-parser"))
    return Error{"GLR parsers are not supported: the grammar must be deterministic"};
  if (directives.isOn("api.token.raw")) {
    int code = 0;
    for (TokenInfo& token : source->parser.tokens)
      token.code = code++;
  } else {
    spellAliasedCharacters(source->parser.tokens, directives.arguments("%token"));
  }
  return source;
}

/// A file that goes with a grammar. Both members are empty if there is none.
struct Companion {
  std::string path;
  std::string bytes;
};

Result<Companion> readCompanion(const GrammarFiles& files, const std::optional<std::string>& chosen,
                                const char* extension) {
  const std::string path = chosen.value_or(fs::path(files.grammar).replace_extension(extension));
  if (path.empty() || (!chosen && !isFile(path)))
    return Companion{};
  Result<std::string> bytes = readFile(path);
  if (!bytes)
    return inFile(path, bytes.error());
  return Companion{path, *std::move(bytes)};
}

/// Turns a text file into UTF-8.
Result<Companion> decoded(Result<Companion> file) {
  if (!file)
    return file;
  const Result<SourceText> text = SourceText::decode(std::move(file->bytes));
  if (!text)
    return inFile(file->path, text.error());
  return Companion{file->path, std::string(text->text())};
}

/// Gives an error of buildTables the path of the file at fault.
Error blame(const Error& error, const std::string& grammarPath, const std::string& costsPath) {
  constexpr std::string_view inCosts = "in the cost table, ";
  if (error.message.starts_with(inCosts))
    return inFile(costsPath, {error.message.substr(inCosts.size())});
  return inFile(grammarPath, error);
}

/// Puts the lexer in the tables. The settings have the last word on what it says of the tokens, so
/// it starts from `tokens`, which are as Bison's report has them.
Result<Done> addLexer(CompiledGrammar& compiled, std::vector<TokenInfo> tokens,
                      const std::string& path, const Companion& settings) {
  const Result<flex::LexerSettings> told = flex::readLexerSettings(settings.bytes, tokens);
  if (!told)
    return inFile(settings.path, told.error());
  const Result<std::string> text = readFile(path);
  if (!text)
    return inFile(path, text.error());
  Result<flex::ReadLexer> read =
      flex::readLexer(*text, path, compiled.source, compiled.grammar, *told, tokens);
  if (!read)
    return inFile(path, read.error());
  if (!settings.path.empty())
    if (const Result<Done> applied = applySettings(settings.bytes, tokens); !applied)
      return inFile(settings.path, applied.error());

  Tables tables = GrammarAccess::tables(compiled.grammar);
  for (std::size_t kind = 0; kind < tokens.size(); ++kind)
    tokens[kind].insertable = tables.tokens[kind].insertable;
  tables.tokens = std::move(tokens);
  const std::string lexer = encodeLexer(read->lexer);
  tables.lexer = lexer;
  compiled.tables = encodeTables(tables);
  Result<Grammar> grammar = Grammar::load(compiled.tables);
  if (!grammar)
    return inFile(path, grammar.error());
  compiled.grammar = *std::move(grammar);
  compiled.warnings = std::move(read->warnings);
  return Done{};
}

} // namespace

Result<CompiledGrammar> compileGrammar(const GrammarFiles& files) {
  const Result<Companion> settings = decoded(readCompanion(files, files.settings, ".settings"));
  const Result<Companion> costs = decoded(readCompanion(files, files.costs, ".costs"));
  const Result<Companion> model = readCompanion(files, files.model, ".model");
  for (const Result<Companion>* companion : {&settings, &costs, &model})
    if (!*companion)
      return companion->error();

  Result<BisonGrammar> source = readParser(files);
  if (!source)
    return inFile(files.grammar, source.error());
  std::vector<TokenInfo> reported = source->parser.tokens;
  if (!settings->path.empty())
    if (const Result<Done> applied =
            applySettings(settings->bytes, source->parser.tokens, &source->parser.layout);
        !applied)
      return inFile(settings->path, applied.error());
  source->parser.costs = costs->bytes;
  source->parser.model = model->bytes;

  Result<std::string> tables = buildTables(source->parser);
  if (!tables)
    return blame(tables.error(), files.grammar, costs->path);
  Result<Grammar> grammar = Grammar::load(*tables);
  if (!grammar)
    return inFile(files.grammar, grammar.error());
  if (!model->path.empty())
    if (const Result<Model> loaded = Model::load(model->bytes, *grammar); !loaded)
      return inFile(model->path, loaded.error());
  CompiledGrammar compiled{*std::move(source), *std::move(tables), *std::move(grammar)};
  if (!files.lexer.empty())
    if (const Result<Done> added = addLexer(compiled, std::move(reported), files.lexer, *settings);
        !added)
      return added.error();
  return compiled;
}

Result<Grammar> loadGrammar(const GrammarFiles& files) {
  const Result<CompiledGrammar> compiled = compileGrammar(files);
  if (!compiled)
    return compiled.error();
  return compiled->grammar;
}

} // namespace emend::inline generate_impl
