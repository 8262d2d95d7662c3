#include "cli/RegularOptions.h"

#include "automata/Normalize.h"
#include "automata/Text.h"
#include "diagnostics/JsonObject.h"
#include "emend/support/SourceText.h"
#include "support/Escape.h"
#include "support/Files.h"

namespace emend::cli {
namespace {

std::span<const std::string> valuesOf(const Arguments& arguments, const Option& option) {
  const auto found = arguments.options.find(option.name);
  return found == arguments.options.end() ? std::span<const std::string>() : found->second;
}

Result<SourceText> readText(const std::string& path) {
  Result<std::string> bytes = readFile(path);
  return bytes ? SourceText::decode(std::move(*bytes)) : bytes.error();
}

/// Refuses an empty language here, where the error can say which one it is.
Result<RegularLanguage> nonEmpty(const Result<Nfa>& nfa) {
  Result<Nfa> normalized = nfa ? normalize(*nfa) : nfa.error();
  if (!normalized)
    return normalized.error();
  return RegularLanguage(std::move(*normalized));
}

Result<RegularLanguage> loadLanguage(const Option& option, const std::string& value,
                                     const Arguments& arguments) {
  if (option.name == regexOption.name)
    return nonEmpty(parseRegex(value));
  const Result<SourceText> source = readText(value);
  if (!source)
    return source.error();
  if (option.name == automatonOption.name) {
    const std::optional<std::string> labels = arguments.text(labelsOption.name);
    const std::optional<std::string> arcs = arguments.text(arcsOption.name);
    return nonEmpty(parseAtt(source->text(),
                             !labels             ? AttLabels::Automatic
                             : *labels == "text" ? AttLabels::Text
                                                 : AttLabels::Numbers,
                             !arcs                 ? AttArcs::Automatic
                             : *arcs == "acceptor" ? AttArcs::Acceptor
                                                   : AttArcs::Transducer));
  }
  const Result<Lexicon> lexicon = Lexicon::parse(source->text());
  if (!lexicon)
    return lexicon.error();
  return RegularLanguage(*lexicon);
}

std::string operationOf(const SymbolEdit& edit) {
  return edit.from == noSymbol ? "insert" : edit.to == noSymbol ? "delete" : "replace";
}

std::string textOf(Symbol symbol) {
  return utf8OfWord(Word(symbol != noSymbol, symbol));
}

} // namespace

const Nfa& automatonOf(const RegularLanguage& language) {
  const Lexicon* lexicon = std::get_if<Lexicon>(&language);
  return lexicon ? lexicon->automaton() : std::get<Nfa>(language);
}

std::size_t languageCount(const Arguments& arguments) {
  return valuesOf(arguments, wordsOption).size() + valuesOf(arguments, regexOption).size() +
         valuesOf(arguments, automatonOption).size();
}

Result<std::vector<RegularLanguage>> loadLanguages(const Arguments& arguments) {
  std::vector<RegularLanguage> languages;
  for (const Option& option : {wordsOption, regexOption, automatonOption})
    for (const std::string& value : valuesOf(arguments, option)) {
      Result<RegularLanguage> language = loadLanguage(option, value, arguments);
      if (!language)
        return Error{(option.name == regexOption.name ? "pattern " + quotedExcerpt(value) : value) +
                     ": " + language.error().message};
      languages.push_back(std::move(*language));
    }
  return languages;
}

Result<EditSystem> loadEditSystem(const std::string& name) {
  if (name == "levenshtein")
    return EditSystem(Metric::Levenshtein);
  if (name == "damerau")
    return EditSystem(Metric::Damerau);
  if (name == "hamming")
    return EditSystem(Metric::Hamming);
  if (name == "typing")
    return EditSystem::typing();
  const Result<SourceText> source = readText(name);
  if (!source)
    return Error{name + ": " + source.error().message +
                 "; --edits takes levenshtein, damerau, hamming, typing or a file"};
  Result<EditSystem> system = EditSystem::parse(source->text());
  if (!system)
    return Error{name + ": " + system.error().message};
  return system;
}

std::string shown(WordView word) {
  return word.empty() ? "\"\"" : escapeForTerminal(utf8OfWord(word));
}

std::string editsAsText(std::span<const SymbolEdit> edits) {
  std::string text;
  for (const SymbolEdit& edit : edits) {
    text += "  " + std::to_string(edit.position + 1) + ": " + operationOf(edit) + " '";
    if (edit.from != noSymbol && edit.to != noSymbol)
      text += escapeForTerminal(textOf(edit.from)) + "' with '";
    text += escapeForTerminal(textOf(edit.to != noSymbol ? edit.to : edit.from)) + "'\n";
  }
  return text;
}

std::string editsAsJson(std::span<const SymbolEdit> edits) {
  std::string elements;
  for (const SymbolEdit& edit : edits)
    JsonObject()
        .text("op", operationOf(edit))
        .number("begin", edit.position)
        .number("end", edit.position + (edit.from != noSymbol))
        .text("text", textOf(edit.to))
        .appendTo(elements);
  return elements;
}

} // namespace emend::cli
