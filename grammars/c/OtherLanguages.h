#pragma once

#include "emend/diagnostics/Diagnostic.h"

#include <span>

namespace emend::c {

/// For tokens that are not legal C: the first place that shows them to be C++ or Objective-C, as
/// LanguageParts::findOtherLanguage gives it. A header needs less to show it than a source file,
/// where `int &x` is as likely a beginner's slip.
std::optional<Note> findOtherLanguage(std::string_view text, std::span<const Token> tokens,
                                      bool isHeader);

/// True if the first few tokens hold what only C++ has, like `extern "C"` or `class Shape {`.
bool startsAsCpp(std::string_view text, std::span<const Token> tokens);

} // namespace emend::c
