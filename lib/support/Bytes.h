#pragma once

#include "emend/support/Result.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace emend::inline support_impl {

/// Names a stored binary format. A file is the magic bytes, the version, the length of the body,
/// the body, and the 64-bit FNV-1a hash of the body. Numbers are unsigned LEB128.
struct BinaryFormat {
  std::string_view magic;
  /// The newest version: the one that is written.
  std::uint32_t version = 0;
  /// For messages: "tables".
  std::string_view noun;
};

/// The whole file around a body.
std::string seal(const BinaryFormat& format, std::string_view body);

/// Writes the body of a binary file.
class ByteWriter {
public:
  void number(std::uint64_t value);
  /// Its length, then its bytes.
  void text(std::string_view value);
  const std::string& bytes() const { return bytes_; }

private:
  std::string bytes_;
};

/// Reads the body of a binary file. After a read fails, ok() is false and all reads give zero.
class ByteReader {
public:
  enum class Trust { Verify, Trusted };

  /// Checks the magic, the version, the length and, unless trusted, the hash.
  static Result<ByteReader> open(std::string_view file, const BinaryFormat& format, Trust trust);

  std::uint32_t version() const { return version_; }
  bool ok() const { return ok_; }
  bool atEnd() const { return rest_.empty(); }
  void fail() {
    ok_ = false;
    rest_ = {};
  }

  std::uint64_t number() {
    if (rest_.empty() || static_cast<unsigned char>(rest_.front()) >= 0x80)
      return longNumber();
    const auto value = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    return value;
  }
  /// A number that must be less than `limit`.
  template <typename T = std::uint32_t>
  T below(std::uint64_t limit) {
    const std::uint64_t value = number();
    if (value < limit)
      return static_cast<T>(value);
    fail();
    return 0;
  }
  /// The length of a list whose entries take at least a byte each.
  std::uint32_t count() { return below(rest_.size() < UINT32_MAX ? rest_.size() : UINT32_MAX); }
  /// Points into the file.
  std::string_view text();

private:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}
  std::uint64_t longNumber();

  std::string_view rest_;
  std::uint32_t version_ = 0;
  bool ok_ = true;
};

} // namespace emend::inline support_impl
