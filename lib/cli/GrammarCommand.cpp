#include "cli/GrammarCommand.h"

#include "cli/GrammarOptions.h"
#include "grammar/Tables.h"
#include "repair/ApproximateRepair.h"
#include "support/Escape.h"

#include <algorithm>
#include <cstdio>

namespace emend::cli {
namespace {

constexpr Option options[] = {
    {"--format", "text|dot", "Describe in words, or draw the approximation for Graphviz"},
    startOption,
    defineOption,
};

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : noun.ends_with('s') ? "es" : "s");
}

/// The first member stands for its class.
std::string nameOfClass(const Tables& tables, TokenClass label) {
  const std::vector<TokenKind>& members = tables.members[label];
  return escapeForTerminal(tables.tokens[members.front()].name) + (members.size() > 1 ? "..." : "");
}

/// For each state that arcs from `source` lead to, the names of their classes.
std::map<std::uint16_t, std::string> arcsFrom(const Tables& tables, std::uint32_t source) {
  std::map<std::uint16_t, std::string> arcs;
  for (TokenClass label = 0; label < tables.classCount; ++label)
    for (const std::uint16_t target : tables.approximation.targets(source, label)) {
      std::string& names = arcs[target];
      names += (names.empty() ? "" : " ") + nameOfClass(tables, label);
    }
  return arcs;
}

/// All but the dead end that stands for the parser after it has accepted.
std::vector<std::uint32_t> liveStates(const Tables& tables) {
  std::vector<std::uint32_t> states;
  for (std::uint32_t state = 0; state < tables.approximation.stateCount; ++state)
    if (tables.approximation.accepting[state] != 0 || !arcsFrom(tables, state).empty())
      states.push_back(state);
  return states;
}

void printSummary(const Tables& tables) {
  const Approximation& approximation = tables.approximation;
  std::size_t arcCount = 0;
  for (const std::uint32_t set : approximation.arcs)
    arcCount += approximation.sets[set].size();
  std::string starts;
  for (const ParserDescription::Start& start : tables.starts)
    starts += ' ' + escapeForTerminal(start.symbol);
  print("start:" + starts + '\n');
  print("parser: " + counted(tables.stateCount, "state") + ", " +
        counted(tables.tokens.size(), "token") + " in " + counted(tables.classCount, "class") +
        '\n');
  print("approximation: " + counted(liveStates(tables).size(), "state") + ", " +
        counted(arcCount, "arc") + '\n');
}

void printClasses(const Tables& tables) {
  print("\ntoken classes:\n");
  for (TokenClass label = 0; label < tables.classCount; ++label) {
    std::string line = " ";
    for (const TokenKind kind : tables.members[label])
      line += ' ' + escapeForTerminal(tables.tokens[kind].name);
    if (label == unknownClass)
      line += "  (in no sentence)";
    else if (const Bracket bracket = tables.brackets[label]; bracket.depth != 0)
      line += std::string(bracket.depth > 0 ? "  (opens" : "  (closes") + " bracket " +
              std::to_string(bracket.family + 1) + ')';
    print(line + '\n');
  }
}

/// The tokens whose actions would see an empty value if a repair made them up. Where the grammar
/// gives no token a type, any token without a fixed spelling may have a value.
void printTokensWithValues(const Tables& tables, const std::vector<std::string>& types) {
  const bool hasTypes = std::any_of(types.begin(), types.end(),
                                    [](const std::string& type) { return !type.empty(); });
  std::string lines;
  for (std::size_t kind = 0; kind < tables.tokens.size(); ++kind) {
    const TokenInfo& token = tables.tokens[kind];
    const bool hasValue =
        hasTypes ? !types[kind].empty() : token.hasValue || token.spelling.empty();
    if (token.insertable && hasValue)
      lines +=
          "  " + escapeForTerminal(token.name + (hasTypes ? " <" + types[kind] + '>' : "")) + '\n';
  }
  if (!lines.empty())
    print("\ntokens that need a value when a repair makes them up:\n" + lines);
}

/// Emend leaves `error` rules out of the language. That is right if they recover from errors, but
/// some grammars use them to skip what is legal.
void warnOfErrorRules(const std::string& path, const ParserDescription& parser) {
  constexpr std::uint32_t errorSymbol = 1;
  const auto nameOf = [&](std::uint32_t symbol) -> const std::string& {
    return symbol < parser.tokens.size() ? parser.tokens[symbol].name
                                         : parser.nonterminalNames[symbol - parser.tokens.size()];
  };
  std::string rules;
  std::size_t count = 0;
  for (const ParserDescription::Rule& rule : parser.rules) {
    if (std::count(rule.right.begin(), rule.right.end(), errorSymbol) == 0)
      continue;
    ++count;
    std::string line = "  " + nameOf(rule.left) + ':';
    for (const std::uint32_t symbol : rule.right)
      line.append(" ").append(nameOf(symbol));
    rules.append(escapeForTerminal(line)).append("\n");
  }
  if (count > 0)
    std::fprintf(stderr,
                 "emend: warning: %s has %s with the error token, which Emend leaves out; input "
                 "that needs one is repaired, even if the rule is there to accept it\n%s",
                 escapeForTerminal(path).c_str(), counted(count, "rule").c_str(), rules.c_str());
}

void printText(const Grammar& grammar, const BisonGrammar& source) {
  const Tables& tables = GrammarAccess::tables(grammar);
  const std::vector<std::uint16_t> starts = approximationStarts(grammar);
  printSummary(tables);
  printClasses(tables);
  printTokensWithValues(tables, source.tokenTypes);
  print("\n");
  for (const std::uint32_t state : liveStates(tables)) {
    const bool isStart = std::find(starts.begin(), starts.end(), state) != starts.end();
    print("state " + std::to_string(state) + (isStart ? ", start" : "") +
          (tables.approximation.accepting[state] != 0 ? ", accepting" : "") + ":\n");
    for (const auto& [target, names] : arcsFrom(tables, state))
      print("  to " + std::to_string(target) + " on " + names + '\n');
  }
}

/// Graphviz reads both backslash escapes and HTML entities in a label.
std::string quoteDot(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\')
      quoted += '\\';
    quoted += c;
    if (c == '&')
      quoted += "amp;";
  }
  return quoted + '"';
}

void printDot(const Grammar& grammar) {
  const Tables& tables = GrammarAccess::tables(grammar);
  print("digraph approximation {\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n");
  for (const std::uint16_t state : approximationStarts(grammar))
    print("  start -> " + std::to_string(state) + ";\n");
  for (const std::uint32_t state : liveStates(tables)) {
    const std::string source = "  " + std::to_string(state);
    if (tables.approximation.accepting[state] != 0)
      print(source + " [shape=doublecircle];\n");
    for (const auto& [target, names] : arcsFrom(tables, state))
      print(source + " -> " + std::to_string(target) + " [label=" + quoteDot(names) + "];\n");
  }
  print("}\n");
}

Status run(const Arguments& arguments) {
  if (arguments.operands.size() != 1)
    return fail("grammar takes one grammar; see 'emend grammar --help'");
  const std::string& path = arguments.operands.front();
  const Result<CompiledGrammar> compiled = compileGrammar(grammarFilesOf(path, arguments));
  if (!compiled)
    return fail(compiled.error().message);
  const std::optional<std::string> start = arguments.text(startOption.name);
  const Result<Grammar> grammar = start ? compiled->grammar.startingAt(*start) : compiled->grammar;
  if (!grammar)
    return fail(grammar.error().message);
  warnOfErrorRules(path, compiled->source.parser);
  if (arguments.text("--format") == "dot")
    printDot(*grammar);
  else
    printText(*grammar, compiled->source);
  return Status::Legal;
}

} // namespace

const Command& grammarCommand() {
  static constexpr Command command{
      "grammar",
      "Describe a grammar's token classes and its regular approximation",
      "GRAMMAR",
      options,
      "GRAMMAR is a .y file, or the report that 'bison --xml' wrote on one. An arc is labelled\n"
      "with the first token of its class, and with ... if the class has more.\n\n"
      "  emend grammar parser.y\n"
      "  emend grammar parser.y --format dot | dot -Tsvg > approximation.svg\n",
      run};
  return command;
}

} // namespace emend::cli
