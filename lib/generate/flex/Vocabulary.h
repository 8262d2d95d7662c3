#pragma once

#include "generate/BisonGrammar.h"
#include "generate/flex/CToken.h"

#include <map>
#include <set>

namespace emend::flex {

/// The names in the code of a lexer that Bison and flex give a meaning.
struct Vocabulary {
  static Vocabulary of(const BisonGrammar& grammar);

  /// The code of the token that `name` is in the parser's header.
  std::optional<int> codeOf(const std::string& name) const;

  /// By TokenKind, as the grammar declares them. One is empty if its token has only a literal.
  std::vector<std::string> identifiers;
  /// By identifier, with and without api.token.prefix.
  std::map<std::string, int> codes;
  std::map<std::string, int> conditions;
  /// What the option `prefix` puts in place of yy.
  std::string prefix = "yy";
  /// The whole grammar file, read as C.
  std::vector<CToken> grammarTokens;
  /// The variables and members that the grammar's code changes, and the functions that its
  /// actions call.
  std::set<std::string> setByParser;
  std::set<std::string> calledByParser;
};

/// An identifier in lower case, less a prefix that marks it as a token: "if" for TOK_IF or tIF.
std::string stemOf(const std::string& identifier, const std::vector<std::string>& all);

} // namespace emend::flex
