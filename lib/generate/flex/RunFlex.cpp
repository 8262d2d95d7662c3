// Flex builds the automaton, so patterns mean just what they do in the user's scanner. Its C output
// is read, and never compiled. The file of --tables-file would not do: only the C says how long a
// fixed trailing context is, and which rule takes the end of the input in each start condition.
#include "generate/flex/RunFlex.h"

#include "generate/RunBison.h"
#include "generate/TemporaryFolder.h"
#include "support/Files.h"

#include <llvm/ADT/StringRef.h>

#include <cstdlib>

namespace emend::flex {
namespace {

using llvm::StringRef;
using Numbers = std::vector<std::uint32_t>;

/// The flags of an entry in yy_acclist.
constexpr std::uint32_t hasVariableContext = 0x2000;
constexpr std::uint32_t endsHead = 0x4000;

/// The number after the first `label`.
std::optional<std::uint32_t> numberAfter(StringRef text, StringRef label) {
  std::uint32_t number = 0;
  StringRef rest = text.split(label).second;
  return rest.consumeInteger(10, number) ? std::nullopt : std::optional(number);
}

Numbers arrayNamed(StringRef source, const std::string& name) {
  Numbers numbers;
  StringRef rest = source.split(' ' + name + '[').second.split('{').second.split('}').first;
  for (std::uint32_t number = 0; !(rest = rest.ltrim(", \t\r\n")).consumeInteger(10, number);)
    numbers.push_back(number);
  return numbers;
}

class ScannerReader {
public:
  ScannerReader(StringRef source, std::size_t ruleCount)
      : source_(source), defaultRule_(static_cast<std::uint32_t>(ruleCount)) {}

  Result<FlexScanner> read() && {
    result_.lexer.rules.resize(defaultRule_ + 2);
    readConditions();
    readCases();
    readAutomaton();
    if (!isSound_)
      return Error{"cannot read the scanner that flex wrote; flex 2.6 is needed"};
    return std::move(result_);
  }

private:
  std::uint32_t at(const Numbers& numbers, std::size_t index) {
    isSound_ &= index < numbers.size();
    return isSound_ ? numbers[index] : 0;
  }

  void readConditions() {
    const bool heedsLineStart = source_.contains("yy_current_state += YY_AT_BOL();");
    StringRef rest = source_.substr(source_.find("#define INITIAL 0"));
    for (std::uint32_t start = 1; rest.consume_front("#define "); start += 2) {
      result_.conditionNames.push_back(rest.split(' ').first.str());
      result_.lexer.conditions.push_back({start, start + heedsLineStart, defaultRule_ + 1});
      rest = rest.split('\n').second;
    }
    isSound_ &= !result_.conditionNames.empty();
  }

  /// Each action has its labels, then any code for trailing context, then its marker.
  void readCases() {
    ruleOfCase_.assign(numberAfter(source_, "#define YY_NUM_RULES ").value_or(0) + 1, defaultRule_);
    StringRef rest = source_.split("beginning of action switch").second;
    const std::vector<std::string>& names = result_.conditionNames;
    while (rest.contains(FlexFile::marker)) {
      const StringRef before = rest.split(FlexFile::marker).first;
      rest = rest.split(FlexFile::marker).second;
      std::uint32_t index = 0;
      if (rest.consumeInteger(10, index) || index >= defaultRule_) {
        isSound_ = false;
        return;
      }
      for (std::size_t condition = 0; condition < names.size(); ++condition)
        if (before.contains("YY_STATE_EOF(" + names[condition] + ")"))
          result_.lexer.conditions[condition].atEnd = index;
      if (const std::size_t label = numberAfter(before, "case ").value_or(0);
          label > 0 && label < ruleOfCase_.size())
        ruleOfCase_[label] = index;
      StoredLexer::Rule& rule = result_.lexer.rules[index];
      if (const std::optional<std::uint32_t> head = numberAfter(before, "yy_bp + "))
        rule = {.context = StoredLexer::Context::AfterHead, .length = *head};
      else if (const std::optional<std::uint32_t> tail = numberAfter(before, "yy_cp -= "))
        rule = {.context = StoredLexer::Context::FixedTail, .length = *tail};
    }
  }

  void readAccepts(const Numbers& first, std::uint32_t state) {
    for (std::uint32_t index = first[state]; index != 0 && index < first[state + 1]; ++index) {
      const std::uint32_t entry = at(acceptList_, index);
      const std::uint32_t label = entry & ~(hasVariableContext | endsHead);
      // The last label is flex's own, for the end of its buffer.
      if (label >= ruleOfCase_.size())
        continue;
      const std::uint32_t rule = ruleOfCase_[label];
      result_.lexer.automaton.accepts[state].push_back(2 * rule + ((entry & endsHead) != 0));
      if ((entry & hasVariableContext) != 0)
        result_.lexer.rules[rule].context = StoredLexer::Context::Variable;
    }
  }

  void readAutomaton() {
    ScanAutomaton& automaton = result_.lexer.automaton;
    const Numbers first = arrayNamed(source_, "yy_accept");
    const Numbers classes = arrayNamed(source_, "yy_ec");
    const Numbers base = arrayNamed(source_, "yy_base");
    const Numbers fallback = arrayNamed(source_, "yy_def");
    const Numbers next = arrayNamed(source_, "yy_nxt");
    const Numbers check = arrayNamed(source_, "yy_chk");
    const Numbers afterNul = arrayNamed(source_, "yy_NUL_trans");
    acceptList_ = arrayNamed(source_, "yy_acclist");
    isSound_ &= first.size() > 2 * result_.conditionNames.size() + 2 && classes.size() == 256;
    if (!isSound_)
      return;
    // Flex counts classes from 1, and its last state is the one with no way on.
    Numbers labels = classes;
    labels[0] = numberAfter(source_, "yy_ec[YY_SC_TO_UI(*yy_cp)] : ").value_or(0);
    Numbers distinct;
    for (std::size_t byte = 0; byte < 256; ++byte) {
      const auto found = std::find(distinct.begin(), distinct.end(), labels[byte]);
      automaton.classOf[byte] = static_cast<std::uint8_t>(found - distinct.begin());
      if (found == distinct.end())
        distinct.push_back(labels[byte]);
    }
    automaton.classCount = static_cast<std::uint32_t>(distinct.size());
    const auto jam = static_cast<std::uint32_t>(first.size() - 2);
    automaton.accepts.resize(jam);
    automaton.next.resize(distinct.size());
    for (std::uint32_t state = 1; state < jam && isSound_; ++state) {
      readAccepts(first, state);
      for (const std::uint32_t label : distinct) {
        std::uint32_t holder = state;
        for (std::size_t steps = 0;
             label != 0 && isSound_ && at(check, at(base, holder) + label) != holder; ++steps) {
          holder = at(fallback, holder);
          isSound_ &= steps < base.size();
        }
        const std::uint32_t target =
            label == 0 ? at(afterNul, state) : at(next, at(base, holder) + label);
        automaton.next.push_back(target < jam ? target : 0);
      }
    }
  }

  StringRef source_;
  std::uint32_t defaultRule_;
  FlexScanner result_;
  Numbers ruleOfCase_;
  Numbers acceptList_;
  bool isSound_ = true;
};

Error flexFailure(const std::string& log, const std::string& copy, const std::string& path) {
  const Result<std::string> text = readFile(log);
  StringRef line = text ? StringRef(*text).split('\n').first : "";
  if (line.empty())
    return Error{"flex failed"};
  const bool namesCopy = line.consume_front(copy);
  return Error{"flex failed: " + (namesCopy ? path : "") + line.str()};
}

} // namespace

Result<FlexScanner> readScanner(std::string_view source, std::size_t ruleCount) {
  return ScannerReader(source, ruleCount).read();
}

Result<FlexScanner> runFlex(const FlexFile& file, const std::string& path) {
  const Result<TemporaryFolder> folder = TemporaryFolder::create();
  if (!folder)
    return folder.error();
  const std::string copy = folder->file("patterns.l");
  const std::string scanner = folder->file("scanner.c");
  const std::string log = folder->file("log");
  // With `reject`, the tables list every rule that matches in a state, and not only the best.
  const std::string options = folder->file("options.l");
  for (const auto& [name, text] : {std::pair(copy, file.patterns), {options, "%option reject\n"}})
    if (const Result<Done> written = writeFile(name, text); !written)
      return Error{"cannot write " + name + ": " + written.error().message};

  const char* const chosen = std::getenv("FLEX");
  const Result<int> status =
      runProgram({chosen != nullptr && *chosen != '\0' ? chosen : "flex", "--noline", "--nowarn",
                  "--8bit", "--batch", "-Cae", "--outfile=" + scanner, options, copy},
                 log);
  if (!status)
    return status.error();
  if (*status != 0)
    return flexFailure(log, copy, path);
  const Result<std::string> source = readFile(scanner);
  if (!source)
    return Error{"cannot read the scanner that flex wrote: " + source.error().message};
  return readScanner(*source, file.rules.size());
}

} // namespace emend::flex
