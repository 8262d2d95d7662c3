#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace emend::inline repair_impl::ranking {

/// The hash of something that is counted. Stored models depend on how keys are made.
using Key = std::uint64_t;

constexpr Key extendKey(Key key, std::uint32_t part) {
  return (std::rotl(key, 29) ^ part) * 0x9E3779B97F4A7C15;
}

/// The 32-bit FNV-1a hash, made odd so that 0 can stand for no text.
constexpr std::uint32_t hashText(std::string_view text) {
  std::uint32_t hash = 0x811C9DC5;
  for (const char byte : text)
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193;
  return hash | 1;
}

/// Numbers by key, in bytes that are read where they lie, so that a stored table needs no loading.
/// A slot is four bytes, least first: 20 bits of number, then 12 of the key. The table is inexact:
/// about one absent key in 2,000 is taken for another, and a crowded table drops new keys.
class CountTable {
public:
  static constexpr std::uint32_t largest = (1U << 20) - 1;
  static constexpr std::size_t slotSize = 4;

  CountTable() = default;
  /// Any bytes are a table. They must outlive it.
  explicit CountTable(std::string_view bytes) : bytes_(bytes) {}

  bool empty() const { return bytes_.size() < slotSize; }

  /// 0 for an absent key.
  std::uint32_t operator[](Key key) const {
    const std::size_t offset = find(key);
    return offset == nowhere ? 0 : slotAt(offset) & largest;
  }

  /// The bytes of a table with no keys.
  static std::string blank(std::size_t slots) { return std::string(slots * slotSize, '\0'); }

  /// Raises the number of a key in the table that `bytes` hold, up to `largest`.
  [[gnu::always_inline]] static void add(std::string& bytes, Key key, std::uint32_t amount) {
    const CountTable table(bytes);
    const std::size_t offset = table.find(key);
    if (offset == nowhere)
      return;
    const std::uint32_t slot =
        checkOf(key) | std::min((table.slotAt(offset) & largest) + amount, largest);
    char* const place = &bytes[offset];
    place[0] = static_cast<char>(slot);
    place[1] = static_cast<char>(slot >> 8);
    place[2] = static_cast<char>(slot >> 16);
    place[3] = static_cast<char>(slot >> 24);
  }

private:
  static constexpr std::size_t nowhere = SIZE_MAX;
  static constexpr int mostProbes = 16;

  static std::uint32_t checkOf(Key key) { return static_cast<std::uint32_t>(key) & ~largest; }

  std::uint32_t slotAt(std::size_t offset) const {
    const auto* const place = reinterpret_cast<const unsigned char*>(bytes_.data() + offset);
    return std::uint32_t{place[0]} | std::uint32_t{place[1]} << 8 | std::uint32_t{place[2]} << 16 |
           std::uint32_t{place[3]} << 24;
  }

  /// The offset of the key's slot, or of the free slot that it would take.
  [[gnu::always_inline]] std::size_t find(Key key) const {
    const std::uint64_t slots = bytes_.size() / slotSize;
    if (slots == 0)
      return nowhere;
    std::uint64_t index = (key >> 32) * slots >> 32;
    for (int probe = 0; probe < mostProbes; ++probe) {
      const std::uint32_t slot = slotAt(index * slotSize);
      if (slot == 0 || (slot & ~largest) == checkOf(key))
        return index * slotSize;
      index = index + 1 == slots ? 0 : index + 1;
    }
    return nowhere;
  }

  std::string_view bytes_;
};

} // namespace emend::inline repair_impl::ranking
