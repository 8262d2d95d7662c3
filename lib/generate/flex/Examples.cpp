// A breadth-first walk of the automaton, in which each state may be reached by a few texts.
#include "generate/flex/Examples.h"

#include "support/Characters.h"

#include <deque>

namespace emend::flex {
namespace {

using stored::ScanAutomaton;

constexpr std::size_t textsOfState = 8;
constexpr std::size_t textsOfRule = 96;
constexpr std::size_t longestText = 80;

/// All bytes, the one that looks best in a made-up token first.
std::string bytesInOrder() {
  std::string bytes = "x0123456789abcdefghijklmnopqrstuvwyz \n\"";
  for (int offset = 0; offset < 256; ++offset)
    if (const auto byte = static_cast<char>('!' + offset); !isOneOf(byte, bytes))
      bytes += byte;
  return bytes;
}

} // namespace

std::string essenceOf(std::string_view text) {
  std::string essence = lowered(text);
  std::erase_if(essence, isSpace);
  return essence;
}

std::vector<std::string> examplesFrom(const stored::StoredLexer& lexer,
                                      ScanAutomaton::State start) {
  const ScanAutomaton& automaton = lexer.automaton;
  std::vector<std::string> examples;
  // Two bytes of a class stand for all, since an action seldom tells more apart. Marks are all
  // tried.
  std::string bytes;
  std::vector<int> uses(automaton.classCount);
  for (const char byte : bytesInOrder()) {
    examples.emplace_back(1, byte);
    if (uses[automaton.classOf[static_cast<unsigned char>(byte)]]++ < 2 ||
        (byte > ' ' && byte <= '~' && !isWordByte(byte)))
      bytes += byte;
  }

  std::vector<std::vector<std::string>> reachedBy(automaton.accepts.size());
  std::vector<std::size_t> counts(lexer.rules.size());
  for (std::deque<std::pair<ScanAutomaton::State, std::string>> pending{{start, ""}};
       !pending.empty(); pending.pop_front()) {
    const auto& [state, text] = pending.front();
    const std::optional<std::uint32_t> rule = automaton.ruleOf(state);
    if (rule && text.size() > 1 && ++counts[*rule] <= textsOfRule)
      examples.push_back(text);
    for (const char byte : bytes) {
      const ScanAutomaton::State next = automaton.step(state, byte);
      std::vector<std::string>& known = reachedBy[next];
      if (next == 0 || known.size() == textsOfState || text.size() == longestText)
        continue;
      if (std::string essence = essenceOf(text + byte);
          std::count(known.begin(), known.end(), essence) == 0) {
        known.push_back(std::move(essence));
        pending.emplace_back(next, text + byte);
      }
    }
  }
  return examples;
}

} // namespace emend::flex
