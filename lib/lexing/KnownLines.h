#pragma once

#include "lexing/Scan.h"
#include "lexing/TextMemory.h"

namespace emend::inline lexing_impl {

/// Lets a scanner skip the lines that it has read in an earlier text. It does nothing if the scan
/// has no memory.
///
/// The scanner calls skip() after each run of white space that holds a line end. There it must have
/// no state but its `context`, and must not have looked more than one byte ahead, unless that led
/// to an unknown token. Lines with an unknown token are always read again.
class KnownLines {
public:
  KnownLines(Scan& scan, std::uint64_t context)
      : scan_(scan), known_(scan.memory != nullptr ? &scan.memory->recall<Lines>() : nullptr),
        context_(context) {}

  /// Adds the tokens of any known lines at `cursor` to the scan, and returns where to go on.
  const unsigned char* skip(const unsigned char* cursor) {
    return known_ == nullptr ? cursor : scan_.at(skipFrom(scan_.offsetOf(cursor)));
  }

  /// Says that the line in hand must be read again next time, as it gave more than tokens.
  void spoil() { isSpoilt_ = true; }

  /// Call this when the scanner stops, before anything else changes the scan.
  void finish() {
    if (known_ != nullptr)
      keepUpTo(latest_);
  }

private:
  /// What some lines add to a scan. Offsets and indices count from their start.
  struct Lines {
    std::uint32_t length;
    std::vector<Token> tokens;
    std::vector<std::uint32_t> suspects;
    std::vector<std::uint32_t> notables;
  };

  /// The start of a line, and how much the scan held there.
  struct Mark {
    std::uint32_t offset = 0;
    std::size_t tokens = 0;
    std::size_t suspects = 0;
    std::size_t notables = 0;
  };

  std::uint32_t skipFrom(std::uint32_t offset);
  Mark markAt(std::uint32_t offset) const;
  void keepUpTo(const Mark& end);
  void addTo(const Lines& lines, std::uint32_t offset);

  Scan& scan_;
  Recall<Lines>* known_;
  std::uint64_t context_;
  /// The start of the lines that are being read, unless skip() has yet to be called.
  std::optional<Mark> first_;
  Mark latest_;
  bool isSpoilt_ = false;
};

} // namespace emend::inline lexing_impl
