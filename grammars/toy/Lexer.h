#pragma once

#include "Parser.h"

#include <string_view>

namespace toy {

/// The lexer of toy. It never stops on bad text, which becomes Bison's YYUNDEF token.
class Lexer {
public:
  /// `text` must be followed by a NUL, be shorter than 4 GiB, and outlive the tokens.
  explicit Lexer(std::string_view text, std::uint32_t start = 0)
      : text_(text), cursor_(text.data() + start) {}

  /// The next token; at the end of the text, YYEOF again and again.
  Parser::symbol_type next();

private:
  std::string_view text_;
  const char* cursor_;
};

} // namespace toy
