#pragma once

#include "emend/diagnostics/Fixes.h"

namespace emend::inline diagnostics_impl {

/// Puts bytes in place of a range of the file as saved.
struct Splice {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string bytes;
};

/// Makes what renderDiff() does from a file that comes in pieces of whole lines. It holds back only
/// the hunk that may still grow.
class DiffWriter {
public:
  explicit DiffWriter(std::string_view path);

  /// Takes the next piece, and returns the next part of the diff.
  std::string add(const SourceText& piece, std::span<const Diagnostic> diagnostics, bool isLast);

private:
  /// Empty once it is written.
  std::string heading_;
  std::string held_;
  /// Of whole lines of `held_`.
  std::vector<Splice> changes_;
  /// The lines before `held_`, in the old file and in the new.
  std::size_t oldLines_ = 0;
  std::size_t newLines_ = 0;
};

} // namespace emend::inline diagnostics_impl
