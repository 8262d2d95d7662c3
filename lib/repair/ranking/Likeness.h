#pragma once

#include <string_view>

namespace emend::inline repair_impl::ranking {

/// How much a text looks like the spelling of a token, from least to most.
enum class Likeness {
  None,
  /// Such as `=` for `<=`, `d` for `do`, or `func` for `function`.
  Faint,
  /// Such as `=` for `==`, `=>` for `>=`, `whiel` for `while`, or `If` for `if`.
  Close,
};

/// Whether a spelling is that of a keyword rather than of punctuation.
bool isWord(std::string_view spelling);

Likeness likenessOf(std::string_view text, std::string_view spelling);

} // namespace emend::inline repair_impl::ranking
