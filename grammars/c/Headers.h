#pragma once

#include "c/Directives.h"

#include <filesystem>
#include <unordered_map>

namespace emend::c {

/// What the headers of a file's own project say of the names in it. It is only evidence: which
/// branches of their #if hold is not known, and the system's headers are not read.
class Headers {
public:
  enum class Fact : std::uint8_t {
    Unknown,
    Function,
    /// A macro that is an expression, or needs a `;` as one does.
    ValueMacro,
    /// A macro that is whole without a `;`, or stands for nothing.
    WholeMacro,
    OtherMacro,
  };

  /// Reads nothing yet.
  Headers(const Setting& setting, const Directives& directives)
      : setting_(setting), directives_(directives) {}

  /// Reads the headers that can be found, and those that they include. Returns false if that
  /// tells nothing new, as it never does a second time.
  bool read();

  Fact factAbout(std::string_view name) const;

private:
  std::vector<std::filesystem::path> searchFolders() const;
  /// Notes the functions that a header declares, and adds its macros to `definitions`.
  void takeIn(const Scan& scan, const Directives& directives, std::string& definitions);
  void judgeMacros(const std::string& definitions);

  const Setting& setting_;
  const Directives& directives_;
  bool wasRead_ = false;
  std::unordered_map<std::string, Fact> facts_;
};

} // namespace emend::c
