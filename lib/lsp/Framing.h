#pragma once

// The base protocol of LSP: a message is a header that gives its length, an empty line and a body.

#include "emend/support/Result.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace emend::lsp {

/// `body` with its header.
std::string frame(std::string_view body);

/// Cuts a stream of bytes into the bodies of its messages. After a malformed header or a wrong
/// length it finds the next header again, even if other bytes stand before it on its line.
class FrameReader {
public:
  /// Takes the next bytes, and returns each body that they complete, or what is wrong with its
  /// header. The results do not depend on how the stream is divided among the calls.
  std::vector<Result<std::string>> feed(std::string_view bytes);

private:
  void takeField(std::string_view line);
  void endHeader();

  /// The end of the header line that is being read.
  std::string line_;
  bool hasFields_ = false;
  std::optional<std::size_t> length_;
  /// Why the message is refused, or empty.
  std::string fault_;
  bool isInBody_ = false;
  std::string body_;
};

} // namespace emend::lsp
