#pragma once

// A small language that ranking has never been tuned on, with a lexer and a naive search.

#include "common/TestGrammar.h"
#include "emend/repair/Recognizer.h"
#include "repair/ranking/Ranker.h"

#include <algorithm>
#include <cctype>
#include <cstring>

namespace emend::blocks {

inline constexpr std::string_view rules = R"(
%left '<' "==" "<="
%left '+'
%%
block: %empty | block statement;
statement: NAME '=' value ';' | call ';' | "while" value "begin" block "end"
         | "begin" block "end" | "return" value ';';
call: NAME '(' ')' | NAME '(' values ')';
values: value | values ',' value;
value: NAME | NUMBER | call | '(' value ')' | value '+' value
     | value '<' value | value "==" value | value "<=" value;
)";

/// `declarations` come before the grammar's own, and so change the numbers of its tokens.
inline Grammar makeGrammar(const std::string& declarations = {}) {
  return grammarFromText(declarations + R"(
%token NAME NUMBER WHILE "while" BEGIN "begin" END "end" RETURN "return" EQ "==" LE "<=")" +
                             std::string(rules),
                         "emend-settings 1\nplaceholder NAME \"name\"\nplaceholder NUMBER \"0\"\n");
}

inline const Grammar& grammar() {
  static const Grammar made = makeGrammar();
  return made;
}

inline Input lex(std::string_view text, const Grammar& language = grammar()) {
  Input input{text};
  for (std::uint32_t begin = 0, end = 1; begin < text.size(); begin = end++) {
    if (std::isspace(text[begin]) != 0)
      continue;
    const bool isWord = std::isalnum(text[begin]) != 0;
    while (end < text.size() && (isWord ? std::isalnum(text[end]) != 0
                                        : text[end] == '=' && std::strchr("<=", text[begin])))
      ++end;
    TokenKind kind = unknownToken;
    if (isWord)
      kind = *language.kindOfName(std::isdigit(text[begin]) != 0 ? "NUMBER" : "NAME");
    for (TokenKind other = 0; other < language.tokenCount(); ++other)
      if (!language.token(other).hasValue &&
          language.token(other).spelling == text.substr(begin, end - begin))
        kind = other;
    input.tokens.push_back({kind, 0, begin, end});
  }
  return input;
}

inline Lattice::NodeId append(Lattice& lattice, const Lattice::Node& node) {
  lattice.nodes.push_back(node);
  return static_cast<Lattice::NodeId>(lattice.nodes.size() - 1);
}

/// Every single edit that makes `input` legal, found by trying them all.
inline Lattice singleEdits(const Input& input, const Grammar& language = grammar()) {
  Lattice lattice;
  const auto attempt = [&](const Edit& edit) {
    Recognizer parser(language);
    for (const TokenKind kind : applyEdits(input, {edit}))
      if (!parser.push(kind))
        return;
    if (!parser.push(endToken))
      return;
    const Lattice::NodeId id = append(lattice, {0, Lattice::none, edit});
    if (id > 1)
      append(lattice, {id - 1, id});
  };
  for (std::uint32_t index = 0; index <= input.tokens.size(); ++index) {
    if (index < input.tokens.size())
      attempt({Operation::Delete, endToken, index});
    for (TokenKind kind = unknownToken + 1; kind < language.tokenCount(); ++kind) {
      attempt({Operation::Insert, kind, index});
      if (index < input.tokens.size())
        attempt({Operation::Replace, kind, index});
    }
  }
  return lattice;
}

/// The text with each edit shown in place, as [old>new].
inline std::string marked(const Input& input, const std::vector<Edit>& edits,
                          const Grammar& language = grammar()) {
  std::string text;
  std::uint32_t done = 0;
  for (const Edit& edit : edits) {
    Token token;
    if (edit.operation != Operation::Insert)
      token = input.tokens[edit.index];
    else if (edit.index > 0)
      token.begin = token.end = std::max(done, input.tokens[edit.index - 1].end);
    text += input.text.substr(done, token.begin - done);
    text += '[' + std::string(input.text.substr(token.begin, token.end - token.begin)) + '>' +
            (edit.operation == Operation::Delete ? "" : language.token(edit.kind).spelling) + ']';
    done = token.end;
  }
  return text + std::string(input.text.substr(done));
}

/// The best single edit to `text`, marked.
inline std::string bestEdit(std::string_view text, const Model& model = {},
                            const Grammar& language = grammar()) {
  const Input input = lex(text, language);
  const CostTable costs(language);
  Ranker ranker(language, costs, model, input);
  return marked(input, ranker.choose(singleEdits(input, language)).edits, language);
}

} // namespace emend::blocks
