#pragma once

#include "cli/Checker.h"

namespace emend::cli {

/// Asks the user about each edit, on standard error, and reads the answers from standard input.
class Interview {
public:
  Interview(const Plan& plan, TextOptions options)
      : plan_(plan), checker_(plan), options_(options) {}

  /// The file with the diagnostics that the user accepted. Once the user has quit, there are none.
  Result<Checked> review(const SourceFile& file, const CatalogEntry& entry);

private:
  enum class Answer { Accept, Next, Skip, AcceptAll, Quit };

  Answer ask(const SourceFile& file, const Diagnostic& diagnostic);

  const Plan& plan_;
  Checker checker_;
  TextOptions options_;
  /// AcceptAll or Quit, once given: the answer to every later question.
  std::optional<Answer> standing_;
};

} // namespace emend::cli
