#include "diagnostics/Openers.h"

#include "diagnostics/Lines.h"
#include "grammar/Tables.h"
#include "repair/Edits.h"

#include <algorithm>
#include <array>

namespace emend::inline diagnostics_impl {
namespace {

/// Stands for an index that may lie before the first token that was read.
constexpr std::uint32_t unseen = UINT32_MAX;

/// The brackets that are open after some of the repaired tokens, which are read from `first` on.
class Nesting {
public:
  Nesting(const Grammar& grammar, const Input& input, std::uint32_t first)
      : tables_(GrammarAccess::tables(grammar)), input_(input), first_(first), afterCloser_(first) {
  }

  Bracket bracketOf(TokenKind kind) const { return tables_.brackets[tables_.classOf[kind]]; }

  /// Takes the next token, whose index is unset if it is made up. Returns what it closes.
  std::optional<Opener> take(TokenKind kind, std::optional<std::uint32_t> index) {
    const Bracket bracket = bracketOf(kind);
    if (bracket.depth == 0)
      return std::nullopt;
    std::vector<std::optional<Opener>>& open = open_[bracket.family];
    if (bracket.depth > 0) {
      open.emplace_back();
      if (index)
        open.back() = Opener{*index, followsCloserOnItsLine(*index) ? closedHead_ : *index};
      return std::nullopt;
    }
    if (open.empty())
      open.push_back(first_ > 0 ? std::optional(Opener{unseen, unseen}) : std::nullopt);
    const std::optional<Opener> opener = open.back();
    open.pop_back();
    if (index && opener) {
      afterCloser_ = *index + 1;
      closedHead_ = opener->head;
    }
    return opener;
  }

private:
  bool followsCloserOnItsLine(std::uint32_t index) const {
    if (index == 0 || index != afterCloser_ || input_.text.empty())
      return false;
    const std::uint32_t from = input_.tokens[index - 1].end;
    return !breaksLine(input_.text, from, input_.tokens[index].begin);
  }

  const Tables& tables_;
  const Input& input_;
  std::uint32_t first_;
  std::array<std::vector<std::optional<Opener>>, Bracket::mostFamilies> open_;
  /// The index after that of the latest closer, and the head of what it closed.
  std::uint32_t afterCloser_;
  std::uint32_t closedHead_ = unseen;
};

/// As findOpeners(), but reads the tokens from `next` on, which must not be past the first edit.
std::vector<std::optional<Opener>> findOpenersFrom(const Grammar& grammar, const Input& input,
                                                   const std::vector<Edit>& edits,
                                                   std::uint32_t next) {
  Nesting nesting(grammar, input, next);
  const auto lastCloser = std::find_if(edits.rbegin(), edits.rend(), [&](const Edit& edit) {
    return makesUpToken(edit) && nesting.bracketOf(edit.kind).depth < 0;
  });
  std::vector<std::optional<Opener>> openers;
  for (const Edit& edit : std::span(edits.begin(), lastCloser.base())) {
    for (; next < edit.index; ++next)
      nesting.take(input.tokens[next].kind, next);
    openers.push_back(makesUpToken(edit) ? nesting.take(edit.kind, std::nullopt) : std::nullopt);
    if (edit.operation == Operation::Mend) {
      for (const TokenKind kind : input.mends[edit.mend].kinds)
        nesting.take(kind, std::nullopt);
      next += input.mends[edit.mend].count;
    } else if (edit.operation != Operation::Insert) {
      ++next;
    }
  }
  openers.resize(edits.size());
  return openers;
}

} // namespace

std::vector<std::optional<Opener>> findOpeners(const Grammar& grammar, const Input& input,
                                               const std::vector<Edit>& edits) {
  // An opener is seldom far from its closer, so a long input is not read from its top at once.
  const std::uint32_t first = edits.empty() ? 0 : edits.front().index;
  const auto isUnseen = [](const std::optional<Opener>& each) {
    return each && each->head == unseen;
  };
  for (std::uint32_t reach = 256;; reach *= 16)
    if (auto openers = findOpenersFrom(grammar, input, edits, first - std::min(first, reach));
        std::none_of(openers.begin(), openers.end(), isUnseen))
      return openers;
}

} // namespace emend::inline diagnostics_impl
