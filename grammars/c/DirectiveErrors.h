#pragma once

#include "emend/diagnostics/Diagnostic.h"
#include "lexing/Scan.h"

#include <span>

namespace emend::c {

/// True for the names of the directives that some compiler knows.
bool isDirectiveName(std::string_view word);

/// Finds what is wrong within one directive. Each error has a fix, and none changes the tokens of
/// the code around it.
class DirectiveChecker {
public:
  /// `line` holds the tokens after the `#` at `hash`, and has at least one.
  DirectiveChecker(const Scan& line, std::size_t hash, std::vector<Diagnostic>& errors)
      : line_(line), rest_(std::span(line.tokens).subspan(1)), hash_(hash), errors_(errors) {}

  /// If the directive's name is a slip for another, reports it and returns the other. If not, the
  /// result is empty.
  std::string_view mendName();

  /// Reports a line that is no directive, and makes a comment of it.
  void commentOut(std::string message);

  /// Checks what follows the name, which is or was meant to be `command`.
  void checkOperands(std::string_view command);

  /// The tokens after the name.
  std::span<const Token> operands() const { return rest_; }

private:
  void checkInclude();
  void checkDefine();
  void checkCondition();
  void checkLookalikes();
  void askForName(std::string_view command);
  void report(std::size_t begin, std::size_t end, std::string text, std::string message);

  const Scan& line_;
  std::span<const Token> rest_;
  std::size_t hash_;
  std::vector<Diagnostic>& errors_;
};

} // namespace emend::c
