#pragma once

#include "cli/Checker.h"

namespace emend::cli {

/// Asks the user about each edit, on standard error, and reads the answers from standard input.
class Interview {
public:
  Interview(const Plan& plan, TextOptions options)
      : plan_(plan), checker_(plan), options_(options) {}

  /// Leaves only the diagnostics that the user accepts. Once the user has quit, there are none.
  Result<Done> review(Checked& checked, const CatalogEntry& entry);

private:
  enum class Answer { Accept, Next, Skip, AcceptAll, Quit };

  /// With other repairs on request, which takes the tokens of the whole text.
  Result<Report> chooseRepair(const SourceFile& file, const CatalogEntry& entry);
  /// The same for a lexer that may have state, with which each other repair is lexed again.
  Result<Done> reviewThroughLexer(Checked& checked, const Language& language);
  /// The standing answer, or else the user's.
  Answer decide(const SourceFile& file, const Diagnostic& diagnostic);
  Answer ask(const SourceFile& file, const Diagnostic& diagnostic);

  const Plan& plan_;
  Checker checker_;
  TextOptions options_;
  /// AcceptAll or Quit, once given: the answer to every later question.
  std::optional<Answer> standing_;
};

} // namespace emend::cli
