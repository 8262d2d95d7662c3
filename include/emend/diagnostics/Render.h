#pragma once

// Diagnostics in the forms that people and tools read. Whatever bytes the file, its name and the
// messages hold stay text in the result. A range past the end of the text stands for its end.

#include "emend/diagnostics/Diagnostic.h"
#include "emend/support/SourceText.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

/// Says that the line starting at `offset` came from line `line` of `file`, as #line does in C.
struct LineMarker {
  std::uint32_t offset = 0;
  std::uint32_t line = 0;
  std::string file;
};

/// The file that diagnostics speak of.
///
///     const emend::SourceFile file{path, emend::SourceText::view(text)};
///     for (const emend::Diagnostic& diagnostic : diagnostics)
///       std::cerr << emend::renderText(file, diagnostic);
struct SourceFile {
  std::string name;
  SourceText source;
  /// By offset. Diagnostics are reported where these say; fixes always refer to this very file.
  std::vector<LineMarker> markers = {};
  /// If `source` is only some whole lines of the file: how much of the file comes before them. The
  /// renderers of this header add these to the line numbers and byte offsets that they print.
  std::uint64_t linesBefore = 0;
  std::uint64_t bytesBefore = 0;
};

struct TextOptions {
  /// Whether to use a terminal's escape sequences for colour.
  bool color = false;
};

/// A diagnostic and its notes for people to read, in whole lines. Columns are display cells.
///
///     a.c:3:12: error: missing ';' after '1'
///         3 |   int n = 1
///           |            ^
///           |            ;
std::string renderText(const SourceFile& file, const Diagnostic& diagnostic,
                       const TextOptions& options = {});

/// The line that Clang's -fdiagnostics-parseable-fixits would print; empty if there is no fix.
std::string renderFixIt(const SourceFile& file, const Diagnostic& diagnostic);

/// The diagnostics of one repair, with its Repair::cost and Repair::lowerBound.
struct Report {
  Cost cost = 0;
  Cost lowerBound = 0;
  std::vector<Diagnostic> diagnostics;
};

/// One line of JSON, as `emend check --format json` prints it.
std::string renderJson(const SourceFile& file, const Report& report,
                       std::span<const Report> alternatives = {});

/// The line of JSON for a file that could not be checked.
std::string renderJson(std::string_view fileName, const Error& error);

/// Collects the diagnostics of any number of files into a SARIF 2.1.0 log of one run.
class SarifLog {
public:
  /// Names the program that reports.
  SarifLog(std::string toolName, std::string toolVersion);

  void add(const SourceFile& file, const Diagnostic& diagnostic);
  /// Records that a file could not be checked.
  void add(std::string_view fileName, const Error& error);

  /// The whole log so far.
  std::string render() const;

private:
  std::string toolName_;
  std::string toolVersion_;
  std::vector<std::string> rules_;
  std::string results_;
  std::string failures_;
  std::vector<std::string> artifacts_;
};

} // namespace emend
