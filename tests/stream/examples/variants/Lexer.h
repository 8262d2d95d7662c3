#pragma once

#include "calc.hh"

#include <string>

namespace calc {

/// Knows nothing of Emend. Throws parser::syntax_error at a number that is too large.
class Lexer {
public:
  explicit Lexer(const std::string& text) : cursor_(text.c_str()) {}
  parser::symbol_type next();

private:
  const char* cursor_;
  location location_;
};

} // namespace calc
