#pragma once

#include "emend/support/Result.h"

#include <string>
#include <string_view>
#include <utility>

namespace emend::inline generate_impl {

/// A new, private folder that is removed with all it holds.
class TemporaryFolder {
public:
  /// In $TMPDIR, or else /tmp.
  static Result<TemporaryFolder> create();

  TemporaryFolder(TemporaryFolder&& other) noexcept : path_(std::exchange(other.path_, {})) {}
  ~TemporaryFolder();

  /// The absolute path of a file in it.
  std::string file(std::string_view name) const { return path_ + '/' + std::string(name); }

private:
  explicit TemporaryFolder(std::string path) : path_(std::move(path)) {}
  std::string path_;
};

} // namespace emend::inline generate_impl
