// Bison's report shows a token that has an alias by the alias alone, while the lexer returns it by
// its identifier. So the pairs are read from the grammar file.
#include "generate/flex/Vocabulary.h"

#include "generate/Unquote.h"
#include "support/Characters.h"

namespace emend::flex {
namespace {

/// From each alias to its identifier, for `%token NAME 42 "alias"` and `NAME _("alias")`.
std::map<std::string, std::string> identifiersOfAliases(CTokens tokens) {
  std::map<std::string, std::string> identifiers;
  bool isDeclaration = false;
  std::string last;
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    const CToken& token = tokens[at];
    if (token.is("%") || token.is("%%") || token.is(";"))
      isDeclaration = token.is("%") && isAmong(tokens[at + 1].text, " token term ");
    else if (token.isName() && !token.is("_"))
      last = token.text;
    else if (isDeclaration && token.kind == CToken::Kind::String)
      identifiers.try_emplace(token.text, last);
  }
  return identifiers;
}

} // namespace

Vocabulary Vocabulary::of(const BisonGrammar& grammar) {
  Vocabulary words;
  words.grammarTokens = splitC(grammar.text);
  const CTokens tokens = words.grammarTokens;
  std::map<std::string, std::string> hidden = identifiersOfAliases(tokens);
  const std::string prefix = grammar.directives.variable("api.token.prefix").value_or("");
  const auto add = [&](const std::string& identifier, int code) {
    words.codes.try_emplace(identifier, code);
    words.codes[prefix + identifier] = code;
  };
  for (const TokenInfo& token : grammar.parser.tokens) {
    const Result<std::string> alias = unquoteC(token.name);
    words.identifiers.push_back(alias ? hidden[*alias] : isLetter(token.name[0]) ? token.name : "");
    if (!words.identifiers.back().empty() && token.name != "error")
      add(words.identifiers.back(), token.code);
  }
  add("YYEOF", 0);
  for (const char* name : {"YYerror", "YYERRCODE", "YYUNDEF"})
    add(name, grammar.parser.tokens[unknownToken].code);

  std::size_t section = 0;
  for (std::size_t at = 1; at + 2 < tokens.size(); ++at) {
    section += tokens[at].is("%%");
    if (!tokens[at].isName())
      continue;
    // Outside the rules, `depth = 0` only prepares for a new input.
    const bool resets = section != 1 && tokens[at + 1].is("=") &&
                        isAmong(tokens[at + 2].text, " 0 false NULL nullptr ");
    if ((isAmong(tokens[at + 1].text, " = += -= |= &= ++ -- ") && !resets) ||
        isAmong(tokens[at - 1].text, " ++ -- "))
      words.setByParser.insert(tokens[at].text);
    if (section == 1 && tokens[at + 1].is("("))
      words.calledByParser.insert(tokens[at].text);
  }
  return words;
}

std::optional<int> Vocabulary::codeOf(const std::string& name) const {
  const auto found = codes.find(name);
  return found == codes.end() ? std::nullopt : std::optional(found->second);
}

std::string stemOf(const std::string& identifier, const std::vector<std::string>& all) {
  std::string_view stem = identifier;
  const std::string_view prefix = stem.substr(0, stem.find('_') + 1);
  const auto sharing = std::count_if(
      all.begin(), all.end(), [&](const std::string& name) { return name.starts_with(prefix); });
  if (stem.size() > 1 && isLower(stem[0]) && isUpper(stem[1]))
    stem.remove_prefix(1);
  else if (prefix.size() < stem.size() && (sharing * 3 > std::ssize(all) ||
                                           isAmong(lowered(prefix), " k_ kw_ t_ tk_ tok_ token_ ")))
    stem.remove_prefix(prefix.size());
  std::string result = lowered(stem);
  for (const std::string_view suffix : {"_kw", "_p", "_t", "_tok", "_token", "_sym", "_"})
    if (result.size() > suffix.size() && result.ends_with(suffix))
      result.resize(result.size() - suffix.size());
  return result;
}

} // namespace emend::flex
