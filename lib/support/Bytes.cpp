#include "support/Bytes.h"

namespace emend::inline support_impl {
namespace {

std::uint64_t hashOf(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : bytes)
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return hash;
}

} // namespace

void ByteWriter::number(std::uint64_t value) {
  for (; value >= 0x80; value >>= 7)
    bytes_ += static_cast<char>(value | 0x80);
  bytes_ += static_cast<char>(value);
}

void ByteWriter::text(std::string_view value) {
  number(value.size());
  bytes_ += value;
}

std::string seal(const BinaryFormat& format, std::string_view body) {
  ByteWriter frame;
  frame.number(format.version);
  frame.text(body);
  frame.number(hashOf(body));
  return std::string(format.magic) + frame.bytes();
}

Result<ByteReader> ByteReader::open(std::string_view file, const BinaryFormat& format,
                                    Trust trust) {
  const std::string noun(format.noun);
  if (!file.starts_with(format.magic))
    return Error{"not an Emend " + noun + " file"};
  ByteReader frame(file.substr(format.magic.size()));
  const std::uint64_t version = frame.number();
  if (version > format.version)
    return Error{"the " + noun + " file has format version " + std::to_string(version) +
                 ", and this release reads up to " + std::to_string(format.version)};
  ByteReader body(frame.text());
  const std::uint64_t hash = frame.number();
  if (!frame.ok())
    return Error{"the " + noun + " file is truncated"};
  if (version == 0 || !frame.atEnd() || (trust == Trust::Verify && hash != hashOf(body.rest_)))
    return Error{"the " + noun + " file is corrupt"};
  body.version_ = static_cast<std::uint32_t>(version);
  return body;
}

std::uint64_t ByteReader::longNumber() {
  std::uint64_t value = 0;
  for (unsigned shift = 0; shift < 64 && !rest_.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    value |= std::uint64_t{byte & 0x7FU} << shift;
    if (shift == 63 && byte > 1)
      break;
    if (byte < 0x80)
      return value;
  }
  fail();
  return 0;
}

std::string_view ByteReader::text() {
  const std::uint32_t length = count();
  if (length > rest_.size()) {
    fail();
    return {};
  }
  const std::string_view bytes = rest_.substr(0, length);
  rest_.remove_prefix(length);
  return bytes;
}

} // namespace emend::inline support_impl
