#pragma once

#include "c/Kinds.h"
#include "lexing/Scan.h"

#include <algorithm>
#include <optional>
#include <unordered_set>

namespace emend::c {

/// Goes through the tokens of a scan once, and keeps, merges or drops each in place. An index
/// that is looked at must be at or after position().
class Rewriter {
public:
  explicit Rewriter(Scan& scan)
      : scan_(scan), tokens_(scan.tokens.data()), size_(scan.tokens.size()) {}

  bool atEnd() const { return read_ == size_; }
  std::size_t position() const { return read_; }
  const Token& current() const { return tokens_[read_]; }

  /// endToken past the last.
  TokenKind kindAt(std::size_t index) const {
    furthest_ = std::max(furthest_, index);
    return index < size_ ? tokens_[index].kind : endToken;
  }
  std::string_view spellingAt(std::size_t index) const { return spellingOf(tokens_[index]); }
  const Token& at(std::size_t index) const { return tokens_[index]; }
  std::string_view spellingOf(const Token& token) const { return scan_.spelling(token); }

  /// The index after the name at `index` and after its arguments, if it has any and they close.
  std::size_t afterCall(std::size_t index);

  /// True if the token at `index` is the first on its line. Requires index > position().
  bool startsLine(std::size_t index) const;

  /// True if the file has as many `{` as `}`.
  bool bracesBalance();

  /// True if the file has a label of this name.
  bool hasLabel(std::string_view name);

  std::size_t keptCount() const { return written_; }
  Token& kept(std::size_t index) { return tokens_[index]; }

  /// The kind of the last kept token, or of the one `distance` from the end; endToken if none.
  TokenKind previous(std::size_t distance = 1) const {
    return distance <= written_ ? tokens_[written_ - distance].kind : endToken;
  }

  void keep() { tokens_[written_++] = tokens_[read_++]; }

  /// Makes the tokens up to `end` into one of `kind`, which is then the current one.
  void merge(std::size_t end, TokenKind kind) {
    const std::uint32_t begin = tokens_[read_].begin;
    read_ = end - 1;
    tokens_[read_].begin = begin;
    tokens_[read_].kind = kind;
  }

  void skipTo(std::size_t index) { read_ = index; }

  /// Makes the current token one that mends are sought for.
  void suspect() { lateSuspects_.push_back(current().begin); }

  void finish();

  // What follows is for KnownItems.

  std::size_t size() const { return size_; }
  std::span<const Token> keptSince(std::size_t count) const {
    return {tokens_ + count, tokens_ + written_};
  }
  /// Passes `count` tokens and keeps no more than as many others, which are moved by `distance`.
  void keepInstead(std::size_t count, std::span<const Token> others, std::uint32_t distance) {
    copyMoved(others, distance, tokens_ + written_);
    read_ += count;
    written_ += others.size();
  }
  /// Since forgetSeen(): the last index that was looked at, and whether bracesBalance() was asked.
  std::size_t furthestSeen() const { return furthest_; }
  bool sawBalance() const { return sawBalance_; }
  void forgetSeen() {
    furthest_ = 0;
    sawBalance_ = false;
  }
  /// The answer of bracesBalance(), once it has been asked.
  std::optional<bool> knownBalance() const { return bracesBalance_; }
  /// How often suspect() and hasLabel() have been called.
  std::size_t oddities() const { return lateSuspects_.size() + labelsSought_; }

private:
  void matchParentheses();

  Scan& scan_;
  Token* tokens_;
  std::size_t size_;
  std::size_t read_ = 0;
  std::size_t written_ = 0;
  std::vector<std::uint32_t> lateSuspects_;
  mutable std::size_t furthest_ = 0;
  bool sawBalance_ = false;
  std::size_t labelsSought_ = 0;
  // These are filled when first needed, which in most files is never.
  /// For each `(`, the index after its `)`; 0 if there is none.
  std::vector<std::uint32_t> afterCloser_;
  std::unordered_set<std::string_view> labels_;
  bool foundLabels_ = false;
  std::optional<bool> bracesBalance_;
};

} // namespace emend::c
