#include "c/Rewriter.h"

#include <algorithm>
#include <numeric>

namespace emend::c {

std::size_t Rewriter::afterCall(std::size_t index) {
  if (kindAt(index + 1) != LeftParenthesis)
    return index + 1;
  if (afterCloser_.empty()) {
    // Most calls are short. The table is for the rest, so that nested ones cost no more.
    constexpr std::size_t reach = 64;
    int depth = 0;
    for (std::size_t next = index + 1; next < std::min(size_, index + reach); ++next) {
      depth += (kindAt(next) == LeftParenthesis) - (kindAt(next) == RightParenthesis);
      if (depth == 0)
        return next + 1;
    }
    matchParentheses();
  }
  const std::size_t end = afterCloser_[index + 1];
  furthest_ = std::max(furthest_, end > 0 ? end : size_);
  return std::max(end, index + 1);
}

void Rewriter::matchParentheses() {
  afterCloser_.resize(size_);
  std::vector<std::uint32_t> open;
  for (auto index = static_cast<std::uint32_t>(read_); index < size_; ++index) {
    if (tokens_[index].kind == LeftParenthesis) {
      open.push_back(index);
    } else if (tokens_[index].kind == RightParenthesis && !open.empty()) {
      afterCloser_[open.back()] = index + 1;
      open.pop_back();
    }
  }
}

bool Rewriter::startsLine(std::size_t index) const {
  return index >= size_ || breaksLine(scan_.text, tokens_[index - 1].end, tokens_[index].begin);
}

bool Rewriter::bracesBalance() {
  sawBalance_ = true;
  if (!bracesBalance_) {
    const auto add = [](std::ptrdiff_t depth, const Token& token) {
      return depth + (token.kind == LeftBrace) - (token.kind == RightBrace);
    };
    const std::ptrdiff_t depth =
        std::accumulate(tokens_, tokens_ + written_, std::ptrdiff_t{0}, add);
    bracesBalance_ = std::accumulate(tokens_ + read_, tokens_ + size_, depth, add) == 0;
  }
  return *bracesBalance_;
}

bool Rewriter::hasLabel(std::string_view name) {
  ++labelsSought_;
  if (!foundLabels_) {
    foundLabels_ = true;
    for (const auto& [begin, end] : {std::pair{std::size_t{0}, written_}, std::pair{read_, size_}})
      for (std::size_t index = begin + 1; index + 1 < end; ++index)
        if (tokens_[index].kind == Name && tokens_[index + 1].kind == Colon &&
            !isAny(tokens_[index - 1].kind, Question, Case))
          labels_.insert(spellingAt(index));
  }
  return labels_.contains(name);
}

void Rewriter::finish() {
  scan_.tokens.resize(written_);
  std::vector<std::uint32_t>& suspects = scan_.suspects;
  const auto middle = suspects.insert(suspects.end(), lateSuspects_.begin(), lateSuspects_.end());
  std::inplace_merge(suspects.begin(), middle, suspects.end());
}

} // namespace emend::c
