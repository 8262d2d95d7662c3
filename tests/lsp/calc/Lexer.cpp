#include "emend/lexing/Lexer.h"

#include <algorithm>

namespace calc {

/// With api.token.raw, the codes count from 3 in the order of calc.y, and 2 is the unknown token.
void lex(emend::TokenWriter& tokens) {
  const std::string_view text = tokens.text();
  const auto endOfRun = [&](std::string_view bytes, std::size_t begin) {
    return std::min(text.find_first_not_of(bytes, begin), text.size());
  };
  for (std::size_t begin = 0, end = 0; (begin = endOfRun(" \t\r\n", end)) < text.size();) {
    int code = 3;
    if ((end = endOfRun("0123456789", begin)) == begin) {
      end = std::max(endOfRun("abcdefghijklmnopqrstuvwxyz", begin), begin + 1);
      const std::size_t mark = std::string_view("+();").find(text[begin]);
      code = text.substr(begin, end - begin) == "print" ? 4
             : mark < 4                                 ? 5 + static_cast<int>(mark)
                                                        : 2;
    }
    if (!tokens.add(code, begin, end))
      return;
  }
}

} // namespace calc
