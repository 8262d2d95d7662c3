#include "generate/DescribeToken.h"

#include "generate/Unquote.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace emend::inline generate_impl {
namespace {

void giveSpelling(TokenInfo& info, std::string spelling) {
  info.displayName = displayNameOfSpelling(spelling);
  info.spelling = std::move(spelling);
  info.hasValue = false;
}

/// An alias either spells its token, as "while", "<=" and "'while'" do, or describes it, as do
/// "string literal" and the "number" of a token with a type.
void readAlias(TokenInfo& info, const std::string& alias) {
  const bool isQuoted = alias.size() > 2 && alias.front() == '\'' && alias.back() == '\'';
  const bool hasLetters = std::any_of(alias.begin(), alias.end(), llvm::isAlpha);
  const bool describes = hasLetters && (info.hasValue || alias.find(' ') != std::string::npos);
  if (isQuoted)
    giveSpelling(info, alias.substr(1, alias.size() - 2));
  else if (describes)
    info.displayName = alias;
  else if (!alias.empty())
    giveSpelling(info, alias);
}

} // namespace

TokenInfo describeToken(std::string name, int code, bool hasType) {
  TokenInfo info{.name = std::move(name), .code = code, .hasValue = hasType, .insertable = true};
  info.displayName = info.name;
  if (code == 0)
    info.displayName = "end of input";
  else if (info.name.starts_with('\''))
    giveSpelling(info, std::string(1, static_cast<char>(code)));
  else if (const Result<std::string> alias = unquoteC(info.name))
    readAlias(info, *alias);
  return info;
}

void spellAliasedCharacters(std::span<TokenInfo> tokens, std::span<const std::string> declared) {
  for (const std::string& word : declared) {
    if (word.size() < 3 || word.front() != '\'' || word.back() != '\'')
      continue;
    const std::string inner = word.substr(1, word.size() - 2);
    const Result<std::string> character = inner == "\"" ? inner : unquoteC('"' + inner + '"');
    if (!character || character->size() != 1)
      continue;
    for (TokenInfo& token : tokens)
      // An alias may itself look like a character literal: "'+'".
      if (token.code == static_cast<unsigned char>(character->front()) && token.code != 0 &&
          token.name != '"' + word + '"')
        giveSpelling(token, *character);
  }
}

std::string descriptionOfName(const std::string& name) {
  const Result<std::string> alias = unquoteC(name);
  return alias && !alias->empty() ? *alias : name;
}

std::string displayNameOfSpelling(std::string_view spelling) {
  return spelling == "\n" ? "end of line" : "'" + std::string(spelling) + "'";
}

} // namespace emend::inline generate_impl
