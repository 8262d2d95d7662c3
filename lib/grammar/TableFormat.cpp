#include "grammar/TableFormat.h"

#include "grammar/Reductions.h"

#include <algorithm>
#include <cstdlib>

namespace emend::inline grammar_impl {
namespace {

// Each section has a writer and, right after it, its reader.

void writeTokens(ByteWriter& out, const Tables& tables) {
  out.number(tables.classCount);
  out.number(tables.tokens.size());
  for (std::size_t kind = 0; kind < tables.tokens.size(); ++kind) {
    const TokenInfo& token = tables.tokens[kind];
    out.text(token.name);
    out.text(token.displayName);
    out.text(token.spelling);
    out.number(static_cast<std::uint64_t>(std::max(token.code, 0)));
    out.number(token.hasValue);
    out.number(token.insertable);
    out.number(tables.classOf[kind]);
  }
  out.number(tables.starts.size());
  for (const ParserDescription::Start& start : tables.starts) {
    out.text(start.symbol);
    out.number(start.token);
  }
  for (const Bracket bracket : tables.brackets) {
    out.number(bracket.family);
    out.number(static_cast<std::uint64_t>(bracket.depth + 1));
  }
}

void readTokens(ByteReader& in, Tables& tables) {
  tables.classCount = in.below(Tables::mostTokens + 1);
  tables.tokens.resize(in.below(Tables::mostTokens + 1));
  for (TokenInfo& token : tables.tokens) {
    token.name = in.text();
    token.displayName = in.text();
    token.spelling = in.text();
    token.code = in.below<int>(Tables::highestCode + 1);
    token.hasValue = in.below<bool>(2);
    token.insertable = in.below<bool>(2);
    tables.classOf.push_back(in.below<TokenClass>(tables.classCount));
    if (token.insertable && tables.classOf.back() <= unknownClass)
      in.fail();
  }
  tables.starts.resize(in.below(Tables::mostTokens));
  for (ParserDescription::Start& start : tables.starts) {
    start.symbol = in.text();
    start.token = in.below<TokenKind>(tables.tokens.size());
  }
  tables.brackets.resize(tables.classCount);
  for (Bracket& bracket : tables.brackets) {
    bracket.family = in.below<std::uint8_t>(Bracket::mostFamilies);
    bracket.depth = static_cast<std::int8_t>(in.below<int>(3) - 1);
  }
  if (tables.tokens.size() <= unknownToken || tables.starts.empty() ||
      tables.classOf[endToken] != endClass || tables.classOf[unknownToken] == endClass)
    in.fail();
}

/// 0 is an error, 1 a shift with its target, and any more a reduction: its length plus 2.
void writeAction(ByteWriter& out, Action action) {
  out.number(action.isReduce() ? action.length() + 2 : action.isShift());
  if (action != Action())
    out.number(action.isReduce() ? action.nonterminal() : action.target());
}

Action readAction(ByteReader& in, const Tables& tables) {
  const std::uint32_t form = in.below(Action::longestRule + 3);
  if (form == 0)
    return {};
  if (form == 1)
    return Action::shift(in.below<LrState>(tables.stateCount));
  return Action::reduce(in.below(tables.nonterminalCount), form - 2);
}

/// A row is its commonest action, then the classes that differ. unknownClass is always an error.
void writeActions(ByteWriter& out, std::span<const Action> row) {
  Action common;
  std::ptrdiff_t most = std::count(row.begin(), row.end(), common);
  for (Action previous; const Action action : row) {
    if (!action.isReduce() || std::exchange(previous, action) == action)
      continue;
    if (const std::ptrdiff_t uses = std::count(row.begin(), row.end(), action); uses > most) {
      common = action;
      most = uses;
    }
  }
  writeAction(out, common);
  out.number(row.size() - static_cast<std::size_t>(most));
  for (std::size_t label = 0; label < row.size(); ++label) {
    if (row[label] != common) {
      out.number(label);
      writeAction(out, row[label]);
    }
  }
}

void readActions(ByteReader& in, Tables& tables) {
  const std::size_t row = tables.actions.size();
  tables.actions.resize(row + tables.classCount, readAction(in, tables));
  for (std::uint32_t left = in.count(); left != 0; --left) {
    const std::uint32_t label = in.below(tables.classCount);
    tables.actions[row + label] = readAction(in, tables);
  }
  tables.actions[row + unknownClass] = Action();
}

void writeAutomaton(ByteWriter& out, const Tables& tables) {
  out.number(tables.nonterminalCount);
  out.number(tables.stateCount);
  out.number(tables.acceptState);
  out.number(tables.rules.size());
  for (const Tables::Rule& rule : tables.rules) {
    out.number(rule.nonterminal);
    out.number(rule.right.size());
    for (const std::uint32_t symbol : rule.right)
      out.number(symbol);
  }
  for (LrState state = 0; state + 1U < tables.stateCount; ++state) {
    writeActions(out, {&tables.actions[state * tables.classCount], tables.classCount});
    out.number(tables.gotosOf(state).size());
    for (const Tables::Goto& step : tables.gotosOf(state)) {
      out.number(step.nonterminal);
      out.number(step.target - 1U);
    }
    out.number(tables.itemsOf(state).size());
    for (const ParserDescription::Item& item : tables.itemsOf(state)) {
      out.number(item.rule);
      out.number(item.dot);
    }
  }
}

void readState(ByteReader& in, Tables& tables) {
  readActions(in, tables);
  for (std::uint32_t left = in.count(); left != 0; --left) {
    const auto nonterminal = in.below<std::uint16_t>(tables.nonterminalCount);
    tables.gotos.push_back(
        {nonterminal, static_cast<LrState>(in.below(tables.stateCount - 1) + 1)});
  }
  for (std::uint32_t left = in.count(); left != 0; --left) {
    const std::uint32_t rule = in.below(tables.rules.size());
    if (!in.ok())
      return;
    // Only $accept has a kernel item with nothing before the dot.
    const std::uint32_t dot = in.below(tables.rules[rule].right.size() + 1);
    if (dot == 0 && tables.rules[rule].nonterminal != 0)
      in.fail();
    tables.items.push_back({rule, dot});
  }
}

void readAutomaton(ByteReader& in, Tables& tables) {
  tables.nonterminalCount = in.below(Tables::mostStates + 1);
  tables.stateCount = in.count();
  tables.acceptState = in.below<LrState>(tables.stateCount);
  tables.rules.resize(in.count());
  for (Tables::Rule& rule : tables.rules) {
    rule.nonterminal = in.below(tables.nonterminalCount);
    rule.right.resize(in.count());
    for (std::uint32_t& symbol : rule.right)
      symbol = in.below(tables.classCount + tables.nonterminalCount);
  }
  const std::size_t cells = std::size_t{tables.stateCount} * tables.classCount;
  if (!in.ok() || tables.nonterminalCount == 0 || tables.stateCount < 2 ||
      tables.stateCount > Tables::mostStates + 1 || cells > Tables::mostCells)
    return in.fail();
  tables.actions.reserve(cells);
  tables.gotos.push_back({0, static_cast<LrState>(tables.stateCount - 1)});
  for (std::uint32_t state = 0; state <= tables.stateCount && in.ok(); ++state) {
    tables.firstGoto.push_back(static_cast<std::uint32_t>(tables.gotos.size()));
    tables.firstItem.push_back(static_cast<std::uint32_t>(tables.items.size()));
    if (state + 1 < tables.stateCount)
      readState(in, tables);
  }
  if (in.ok())
    tables.actions.resize(cells);
}

void writeApproximation(ByteWriter& out, const Approximation& nfa) {
  const auto writeAll = [&](const auto& numbers) {
    for (const auto number : numbers)
      out.number(number);
  };
  out.number(nfa.stateCount);
  writeAll(nfa.stateOf);
  writeAll(nfa.accepting);
  out.number(nfa.sets.size());
  for (const std::vector<std::uint16_t>& set : nfa.sets) {
    out.number(set.size());
    writeAll(set);
  }
  writeAll(nfa.arcs);
}

template <typename T>
void readAll(ByteReader& in, std::vector<T>& numbers, std::size_t count, std::size_t limit) {
  numbers.resize(in.ok() ? count : 0);
  for (T& number : numbers)
    number = in.below<T>(limit);
}

void readApproximation(ByteReader& in, Tables& tables) {
  Approximation& nfa = tables.approximation;
  nfa.stateCount = in.below(Tables::mostApproximationStates + 1);
  readAll(in, nfa.stateOf, tables.stateCount, nfa.stateCount);
  readAll(in, nfa.accepting, nfa.stateCount, 2);
  nfa.sets.resize(in.count());
  for (std::vector<std::uint16_t>& set : nfa.sets)
    readAll(in, set, in.count(), nfa.stateCount);
  readAll(in, nfa.arcs, std::size_t{tables.classCount} * nfa.stateCount, nfa.sets.size());
}

} // namespace

std::string encodeTables(const Tables& tables) {
  ByteWriter out;
  writeTokens(out, tables);
  writeAutomaton(out, tables);
  writeApproximation(out, tables.approximation);
  out.text(tables.costs);
  out.text(tables.model);
  out.text(tables.nonterminalNames);
  out.text(tables.lexer);
  for (const TokenKind kind : {tables.layout.lineEnd, tables.layout.indent, tables.layout.dedent})
    out.number(kind);
  return seal(tableFormat, out.bytes());
}

Result<Tables> decodeTables(std::string_view bytes, ByteReader::Trust trust) {
  Result<ByteReader> in = ByteReader::open(bytes, tableFormat, trust);
  if (!in)
    return in.error();
  Tables tables;
  readTokens(*in, tables);
  readAutomaton(*in, tables);
  readApproximation(*in, tables);
  tables.costs = in->text();
  tables.model = in->text();
  if (in->version() >= 2) {
    tables.nonterminalNames = in->text();
    tables.lexer = in->text();
    for (TokenKind* kind : {&tables.layout.lineEnd, &tables.layout.indent, &tables.layout.dedent})
      *kind = in->below<TokenKind>(tables.tokens.size());
  }
  if (!in->ok() || !in->atEnd() || !deriveLookups(tables) ||
      (trust == ByteReader::Trust::Verify && (canEmptyStack(tables) || findReductionLoop(tables))))
    return Error{"the tables file is corrupt"};
  return tables;
}

bool deriveLookups(Tables& tables) {
  const std::size_t gotoCells = std::size_t{tables.stateCount} * tables.nonterminalCount;
  const std::size_t shortcutCells = tables.gotos.size() * tables.classCount;
  if (gotoCells > Tables::mostCells || shortcutCells > Tables::mostCells)
    return false;

  tables.members.resize(tables.classCount);
  for (std::size_t kind = 0; kind < tables.tokens.size(); ++kind) {
    tables.members[tables.classOf[kind]].push_back(static_cast<TokenKind>(kind));
    if (kind <= unknownToken)
      continue;
    const auto code = static_cast<std::size_t>(std::max(tables.tokens[kind].code, 0));
    if (code >= tables.kindOfCode.size())
      tables.kindOfCode.resize(code + 1, unknownToken);
    tables.kindOfCode[code] = static_cast<TokenKind>(kind);
  }

  tables.gotoIndex.resize(gotoCells);
  for (std::size_t state = 0; state < tables.stateCount; ++state)
    for (std::uint32_t index = tables.firstGoto[state]; index < tables.firstGoto[state + 1];
         ++index)
      tables.gotoIndex[state * tables.nonterminalCount + tables.gotos[index].nonterminal] = index;

  // calloc, because the pages that are never used are then never touched.
  auto* shortcuts = static_cast<LrState*>(std::calloc(shortcutCells, sizeof(LrState)));
  if (shortcuts == nullptr)
    throw std::bad_alloc();
  tables.shortcuts.reset(shortcuts, std::free);
  return true;
}

} // namespace emend::inline grammar_impl
