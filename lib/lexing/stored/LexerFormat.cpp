// The stored form of a lexer. Each part has a writer and, right after it, its reader.
#include "lexing/stored/StoredLexer.h"
#include "lexing/stored/Value.h"
#include "support/Bytes.h"

#include <algorithm>

namespace emend::stored {
namespace {

constexpr BinaryFormat lexerFormat{"\x89"
                                   "EmendL\n",
                                   1, "lexer"};
constexpr std::uint32_t mostVariables = 1 << 16;
constexpr std::size_t mostTransitions = 1 << 26;

template <typename T>
void writeList(ByteWriter& out, const std::vector<T>& numbers) {
  out.number(numbers.size());
  for (const T number : numbers)
    out.number(static_cast<std::uint64_t>(number));
}

template <typename T>
void readList(ByteReader& in, std::vector<T>& numbers, std::uint64_t limit) {
  numbers.resize(in.count());
  for (T& number : numbers)
    number = in.below<T>(limit);
}

/// The transitions are stored as runs of one target.
void writeAutomaton(ByteWriter& out, const ScanAutomaton& automaton) {
  out.number(automaton.classCount);
  for (const std::uint8_t byteClass : automaton.classOf)
    out.number(byteClass);
  out.number(automaton.accepts.size());
  for (const std::vector<std::uint32_t>& entries : automaton.accepts)
    writeList(out, entries);
  for (auto run = automaton.next.begin(); run != automaton.next.end();) {
    const auto end =
        std::find_if(run, automaton.next.end(), [&](auto target) { return target != *run; });
    out.number(static_cast<std::uint64_t>(end - run - 1));
    out.number(*run);
    run = end;
  }
}

void readAutomaton(ByteReader& in, ScanAutomaton& automaton, std::size_t ruleCount) {
  automaton.classCount = in.below(257);
  for (std::uint8_t& byteClass : automaton.classOf)
    byteClass = in.below<std::uint8_t>(automaton.classCount);
  automaton.accepts.resize(in.count());
  for (std::vector<std::uint32_t>& entries : automaton.accepts)
    readList(in, entries, 2 * ruleCount);
  const std::size_t cells = automaton.accepts.size() * automaton.classCount;
  if (cells == 0 || cells > mostTransitions)
    return in.fail();
  while (in.ok() && automaton.next.size() < cells) {
    const std::size_t length = in.below(cells - automaton.next.size()) + 1;
    automaton.next.insert(automaton.next.end(), length, in.below(automaton.accepts.size()));
  }
}

void writeCode(ByteWriter& out, const StoredLexer& lexer) {
  for (const std::uint32_t count : {lexer.keptCount, lexer.localCount, lexer.listCount})
    out.number(count);
  out.number(lexer.strings.size());
  for (const std::string& string : lexer.strings)
    out.text(string);
  out.number(lexer.code.size());
  for (const Instruction& instruction : lexer.code) {
    out.number(static_cast<std::uint8_t>(instruction.op));
    out.number(static_cast<std::uint32_t>(instruction.operand));
  }
  out.number(lexer.atStart);
  out.number(lexer.beforeToken);
  writeList(out, lexer.hostActions);
  out.number(lexer.parserSwitches);
}

std::uint64_t limitOfOperand(Op op, const StoredLexer& lexer) {
  if (op == Op::String)
    return lexer.strings.size();
  if (op == Op::LoadKept || op == Op::StoreKept)
    return lexer.keptCount;
  if (op == Op::LoadLocal || op == Op::StoreLocal)
    return lexer.localCount;
  if (op >= Op::ListSize && op <= Op::ListClear)
    return lexer.listCount;
  if (op >= Op::Jump && op <= Op::Call)
    return lexer.code.size();
  return op == Op::Apply ? primitiveCount : std::uint64_t{1} << 32;
}

void readCode(ByteReader& in, StoredLexer& lexer) {
  for (std::uint32_t* count : {&lexer.keptCount, &lexer.localCount, &lexer.listCount})
    *count = in.below(mostVariables);
  lexer.strings.resize(in.count());
  for (std::string& string : lexer.strings)
    string = in.text();
  lexer.code.resize(in.count());
  for (Instruction& instruction : lexer.code) {
    instruction.op = static_cast<Op>(in.below(static_cast<std::uint32_t>(Op::Finish) + 1));
    instruction.operand = in.below<std::int32_t>(limitOfOperand(instruction.op, lexer));
  }
  lexer.atStart = in.below(lexer.code.size());
  lexer.beforeToken = in.below(lexer.code.size());
  readList(in, lexer.hostActions, lexer.code.size());
  lexer.parserSwitches = in.below<bool>(2);
  if (!in.ok() || lexer.code.back().op != Op::Finish || lexer.listCount == 0)
    in.fail();
}

void writeRules(ByteWriter& out, const StoredLexer& lexer) {
  out.number(lexer.conditions.size());
  out.number(lexer.rules.size());
  for (const StoredLexer::Rule& rule : lexer.rules)
    for (const std::uint32_t number :
         {rule.action, rule.line, static_cast<std::uint32_t>(rule.context), rule.length,
          static_cast<std::uint32_t>(rule.role), rule.target, std::uint32_t{rule.givesToken}})
      out.number(number);
  writeAutomaton(out, lexer.automaton);
  for (const StoredLexer::Condition& condition : lexer.conditions)
    for (const std::uint32_t number : {condition.start, condition.startOfLine, condition.atEnd})
      out.number(number);
}

void readRules(ByteReader& in, StoredLexer& lexer) {
  lexer.conditions.resize(in.count());
  lexer.rules.resize(in.count());
  for (StoredLexer::Rule& rule : lexer.rules) {
    rule.action = in.below(lexer.code.size());
    rule.line = in.below(UINT32_MAX);
    rule.context = static_cast<StoredLexer::Context>(in.below(4));
    rule.length = in.below(UINT32_MAX);
    rule.role = static_cast<StoredLexer::Role>(in.below(4));
    rule.target = in.below(lexer.conditions.size());
    rule.givesToken = in.below<bool>(2);
  }
  readAutomaton(in, lexer.automaton, lexer.rules.size());
  for (StoredLexer::Condition& condition : lexer.conditions) {
    condition.start = in.below(lexer.automaton.accepts.size());
    condition.startOfLine = in.below(lexer.automaton.accepts.size());
    condition.atEnd = in.below(lexer.rules.size());
  }
  if (lexer.conditions.empty())
    in.fail();
}

void writeWords(ByteWriter& out, const StoredLexer& lexer) {
  out.number(lexer.keywords.size());
  for (const auto& [word, keyword] : lexer.keywords) {
    out.text(word);
    out.number(static_cast<std::uint64_t>(keyword.code));
    out.number(keyword.ignoresCase);
    out.number(keyword.isGuess);
  }
  writeList(out, lexer.nameCodes);
  writeList(out, lexer.firstCodes);
  out.text(lexer.caution);
}

void readWords(ByteReader& in, StoredLexer& lexer) {
  for (std::uint32_t left = in.count(); left != 0; --left) {
    const std::string word(in.text());
    lexer.keywords[word] = {in.below<int>(INT32_MAX), in.below<bool>(2), in.below<bool>(2)};
  }
  readList(in, lexer.nameCodes, INT32_MAX);
  readList(in, lexer.firstCodes, INT32_MAX);
  lexer.caution = in.text();
}

} // namespace

std::string encodeLexer(const StoredLexer& lexer) {
  ByteWriter out;
  writeCode(out, lexer);
  writeRules(out, lexer);
  writeWords(out, lexer);
  return seal(lexerFormat, out.bytes());
}

Result<StoredLexer> decodeLexer(std::string_view bytes) {
  // The tables around it have a hash of their own.
  Result<ByteReader> in = ByteReader::open(bytes, lexerFormat, ByteReader::Trust::Trusted);
  if (!in)
    return in.error();
  StoredLexer lexer;
  readCode(*in, lexer);
  readRules(*in, lexer);
  readWords(*in, lexer);
  if (!in->ok() || !in->atEnd())
    return Error{"the lexer in the tables file is corrupt"};
  return lexer;
}

} // namespace emend::stored
