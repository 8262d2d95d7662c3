#pragma once

#include "emend/support/SourceText.h"

namespace emend::inline support_impl {

struct DetectedEncoding {
  Encoding encoding = Encoding::Utf8;
  /// The bytes of the byte-order mark, if there is one.
  std::size_t markLength = 0;
};

/// How a file was most likely saved. An error says why it is not text that can be read.
Result<DetectedEncoding> detectEncoding(std::string_view bytes);

/// The encoding's name in the IANA's registry: "UTF-16LE".
std::string_view titleOf(Encoding encoding);

/// Requires an encoding other than UTF-8. Half a surrogate pair becomes U+FFFD.
std::string convertToUtf8(std::string_view bytes, Encoding from);

std::string convertFromUtf8(std::string_view text, Encoding to);

} // namespace emend::inline support_impl
