#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

namespace emend::inline support_impl {

/// Folds a value into a hash.
constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15;
  hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93;
  return hash ^ hash >> 29;
}

inline std::uint64_t hashOfBytes(std::string_view bytes) {
  return std::hash<std::string_view>()(bytes);
}

/// Keeps what was worked out for pieces of a text, and finds it again wherever the same bytes stand
/// in a later text. It knows nothing of positions or edits, so it need not be told what changed.
///
/// A `context` stands for all that the finding depends on besides the bytes.
template <typename Finding>
class Recall {
public:
  /// Pieces are looked up by this many bytes, so a shorter one takes in those that follow it.
  static constexpr std::size_t keyLength = 128;

  /// The finding for a piece that `rest` starts with, if there is one that `suits`.
  template <typename Suits>
  Finding* find(std::string_view rest, std::uint64_t context, Suits suits) {
    for (auto [next, end] = pieces_.equal_range(keyOf(rest, context)); next != end; ++next) {
      Piece& piece = next->second;
      if (piece.context == context && rest.starts_with(piece.bytes) && suits(piece.finding)) {
        piece.lastRound = round_;
        return &piece.finding;
      }
    }
    return nullptr;
  }
  Finding* find(std::string_view rest, std::uint64_t context) {
    return find(rest, context, [](const Finding&) { return true; });
  }

  /// Keeps a finding that depends on the first `length` bytes of `rest`. The result is null if it
  /// was not kept: because `rest` is too short, or many pieces in use start in the same way.
  Finding* add(std::string_view rest, std::size_t length, std::uint64_t context, Finding finding) {
    constexpr std::ptrdiff_t mostAlike = 8;
    length = std::max(length, keyLength);
    if (length > rest.size())
      return nullptr;
    const std::uint64_t key = keyOf(rest, context);
    if (const auto [first, end] = pieces_.equal_range(key);
        std::distance(first, end) >= mostAlike) {
      const auto oldest = std::min_element(first, end, [](const auto& one, const auto& other) {
        return one.second.lastRound < other.second.lastRound;
      });
      if (oldest->second.lastRound == round_)
        return nullptr;
      bytes_ -= oldest->second.bytes.size();
      pieces_.erase(oldest);
    }
    const auto added = pieces_.emplace(
        key, Piece{std::string(rest.substr(0, length)), context, round_, std::move(finding)});
    bytes_ += length;
    return &added->second.finding;
  }

  /// Call this before each new text. Findings stay where they are until then. Once enough has been
  /// added, it forgets the pieces that the last two texts did not have.
  void beginRound() {
    if (bytes_ > bytesAfterSweep_ + bytesAfterSweep_ / 4) {
      bytes_ = 0;
      std::erase_if(pieces_, [&](const auto& each) { return each.second.lastRound + 1 < round_; });
      for (const auto& [key, piece] : pieces_)
        bytes_ += piece.bytes.size();
      bytesAfterSweep_ = bytes_;
    }
    ++round_;
  }

private:
  struct Piece {
    std::string bytes;
    std::uint64_t context;
    std::uint64_t lastRound;
    Finding finding;
  };

  static std::uint64_t keyOf(std::string_view rest, std::uint64_t context) {
    return mixed(hashOfBytes(rest.substr(0, keyLength)), context);
  }

  std::unordered_multimap<std::uint64_t, Piece> pieces_;
  std::uint64_t round_ = 0;
  std::size_t bytes_ = 0;
  std::size_t bytesAfterSweep_ = 0;
};

} // namespace emend::inline support_impl
