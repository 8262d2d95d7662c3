#pragma once

#include "cli/Checker.h"

namespace emend::cli {

/// The style that --color asks for on a file descriptor.
TextOptions textOptionsFor(const Arguments& arguments, int descriptor);

/// Prints what was found in a file for people to read, with as many diagnostics as --max-errors
/// allows. Each is followed by its line for Clang's tools if --fix-its is given. `earlier` counts
/// the diagnostics of the pieces before this one.
void printTextReport(const Checked& checked, const Arguments& arguments, std::size_t earlier = 0);

/// A file's warnings and its obstacle, for people to read on a file descriptor.
std::string renderRemarks(const Checked& checked, const Arguments& arguments, int descriptor);

/// Prints what --explain asks for, for one file, which may come in pieces.
class Explanation {
public:
  /// Prints as many windows of the evidence as --max-errors allows, and after the last piece what
  /// follows from them.
  void print(const Checked& piece, const Arguments& arguments);

private:
  std::size_t windows_ = 0;
  std::uint64_t lowerBound_ = 0;
  std::uint64_t cost_ = 0;
};

} // namespace emend::cli
