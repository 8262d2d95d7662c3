// A token that may be of several kinds starts one parse for each, and the parses run side by side
// until those that are left all started with the same kind. They stay in order of preference. Two
// that reach the same stack have the same future, so the later one is dropped.
#include "stream/Lookahead.h"

#include "repair/RecognizerAccess.h"

#include <algorithm>

namespace emend::inline stream_impl {
namespace {

/// With more parses than this, the search of a whole window is the cheaper way.
constexpr std::size_t mostParses = 32;

struct Parse {
  /// What it took the first token for.
  TokenKind first;
  LrMachine<ArrayPlace> machine;
};

/// Adds `parse` to `parses`, if it takes the token and leads to a new stack.
void extend(Parse parse, TokenClass next, std::vector<Parse>& parses) {
  if (parse.machine.feed(next) != Fed::Shifted)
    return;
  const std::span<const LrState> pushed = parse.machine.pushed();
  const auto isSame = [&](const Parse& other) {
    const std::span<const LrState> theirs = other.machine.pushed();
    return other.machine.base().index == parse.machine.base().index &&
           std::equal(pushed.begin(), pushed.end(), theirs.begin(), theirs.end());
  };
  if (std::none_of(parses.begin(), parses.end(), isSame))
    parses.push_back(std::move(parse));
}

} // namespace

std::optional<TokenKind> chooseByLookahead(const Recognizer& prefix, Intake& intake,
                                           const Tables& tables, std::size_t reach) {
  std::vector<Parse> parses{{endToken, RecognizerAccess::machine(prefix)}};
  for (std::size_t index = 0; index < reach && intake.fill(index + 1); ++index) {
    if (index == intake.size())
      return parses.front().first; // The lexer has paused or thrown.
    const Held& held = intake.held(index);
    if (held.kind == endToken) {
      for (Parse& parse : parses)
        if (parse.machine.finish())
          return parse.first;
      break;
    }
    std::vector<Parse> longer;
    for (const Parse& parse : parses) {
      const auto readAs = [&](TokenKind kind) {
        extend({index == 0 ? kind : parse.first, parse.machine}, tables.classOf[kind], longer);
      };
      readAs(held.kind);
      if (held.choice != 0)
        for (const TokenKind kind : intake.otherKinds(held))
          readAs(kind);
    }
    if (longer.empty() || longer.size() > mostParses)
      break;
    if (longer.front().first == longer.back().first)
      return longer.front().first;
    parses.swap(longer);
  }
  return std::nullopt;
}

} // namespace emend::inline stream_impl
