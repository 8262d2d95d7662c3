#pragma once

// A small language in which each character is a token, and a lexer for it that keeps accounts.

#include "common/TestGrammar.h"
#include "emend/stream/TokenCorrector.h"

#include <memory>
#include <string>

namespace emend {

/// Statements such as `x=(x+x);`, `{...}` and `t*x;`. The token 't' is a type's name.
inline const Grammar& statements() {
  static const Grammar grammar = grammarFromText(R"(
    %%
    list: %empty | list statement;
    statement: 'x' '=' sum ';' | '{' list '}' | 't' '*' 'x' ';';
    sum: term | sum '+' term;
    term: 'x' | '(' sum ')';)");
  return grammar;
}

inline bool isSentence(std::string_view tokens) {
  Recognizer recognizer(statements());
  for (const char token : tokens)
    if (!recognizer.push(statements().kindOfCode(token)))
      return false;
  return recognizer.allows(endToken);
}

struct Bytes {
  int begin = 0;
  int end = 0;
  friend bool operator==(Bytes, Bytes) = default;
};

/// The value is the token's offset, and can only be moved.
using Piece = Lexeme<std::unique_ptr<int>, Bytes>;
using Corrector = TokenCorrector<Piece>;

struct LexerError {
  int offset;
};

/// Skips blanks, pauses before a line break, and throws at '!'.
struct ScriptedLexer {
  std::string_view text;
  int offset = 0;
  int calls = 0;

  Piece operator()(Reading& reading) {
    ++calls;
    while (at(offset) == ' ' || at(offset) == '\n')
      ++offset;
    const int begin = offset;
    if (at(begin) == 0)
      return {0, nullptr, {begin, begin}};
    ++offset;
    if (at(begin) == '!')
      throw LexerError{begin};
    if (at(offset) == '\n')
      reading.pause();
    return {at(begin), std::make_unique<int>(begin), {begin, offset}};
  }

  char at(int index) const { return index < static_cast<int>(text.size()) ? text[index] : '\0'; }
};

/// The codes up to the end, as a string.
template <typename Symbol>
std::string drain(TokenCorrector<Symbol>& corrector) {
  std::string codes;
  while (const int code = corrector.next().code)
    codes += static_cast<char>(code);
  return codes;
}

} // namespace emend
