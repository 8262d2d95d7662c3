#include "lexing/Follower.h"

#include "repair/Advance.h"
#include "repair/RecognizerAccess.h"

#include <algorithm>

namespace emend::inline lexing_impl {
namespace {

/// Readings soon fail or meet again in any real grammar. This bounds the work in one where they
/// multiply; the text may then be taken for illegal, which the search over tokens puts right.
constexpr std::size_t mostReadings = 64;

bool haveSameStack(const Recognizer& one, const Recognizer& other) {
  const auto left = RecognizerAccess::stack(one);
  const auto right = RecognizerAccess::stack(other);
  return std::equal(left.rbegin(), left.rend(), right.rbegin(), right.rend());
}

} // namespace

std::size_t Follower::feed(const Input& input, std::size_t begin, std::size_t end,
                           const Course& course) {
  while (begin < end) {
    if (readings_.size() == 1) {
      begin = advance(readings_.front(), input.tokens, begin, end, course);
      if (begin == end || input.tokens[begin].choice == 0)
        break;
    }
    if (!feedAll(input, input.tokens[begin]))
      break;
    ++begin;
  }
  return begin;
}

bool Follower::feedAll(const Input& input, const Token& token) {
  llvm::SmallVector<TokenKind, 4> kinds{token.kind};
  if (token.choice != 0)
    kinds.append(input.choices[token.choice - 1].begin(), input.choices[token.choice - 1].end());
  std::vector<Recognizer> next;
  for (const Recognizer& reading : readings_) {
    for (const TokenKind kind : kinds) {
      if (next.size() == mostReadings || !reading.allows(kind))
        continue;
      Recognizer moved = reading;
      moved.push(kind);
      if (std::none_of(next.begin(), next.end(),
                       [&](const Recognizer& other) { return haveSameStack(moved, other); }))
        next.push_back(std::move(moved));
    }
  }
  if (next.empty())
    return false;
  readings_ = std::move(next);
  return true;
}

bool Follower::allows(TokenKind kind) const {
  return std::any_of(readings_.begin(), readings_.end(),
                     [&](const Recognizer& reading) { return reading.allows(kind); });
}

std::vector<TokenKind> Follower::expected() const {
  const Tables& tables = *RecognizerAccess::tables(first());
  std::vector<TokenKind> kinds;
  for (const std::vector<TokenKind>& members : tables.members)
    if (!members.empty() && allows(members.front()))
      kinds.insert(kinds.end(), members.begin(), members.end());
  std::sort(kinds.begin(), kinds.end());
  return kinds;
}

std::size_t Follower::depth() const {
  return RecognizerAccess::stack(first()).size();
}

std::uint64_t Follower::hash() const {
  std::uint64_t sum = 0;
  for (const Recognizer& reading : readings_)
    for (const LrState state : RecognizerAccess::stack(reading))
      sum = (sum + state + 1) * 0x9E3779B97F4A7C15;
  return sum;
}

bool isSentence(const Grammar& grammar, const Input& input, const Course& course) {
  Follower follower(grammar);
  const std::size_t count = input.tokens.size();
  return follower.feed(input, 0, count, course) == count && follower.allows(endToken);
}

} // namespace emend::inline lexing_impl
