// Many lexers have one rule for all words, and look each up in an array, a map or a perfect hash.
// The look-up is not followed. Its table is found by its shape, a string beside a token. Where the
// table is in another file, the words are guessed from the names of the tokens that no rule gives.
#include "generate/flex/Keywords.h"

#include "emend/repair/Recognizer.h"
#include "generate/flex/Complaints.h"
#include "grammar/Tables.h"
#include "support/Characters.h"

namespace emend::flex {
namespace {

using stored::StoredLexer;

/// The token that is named nearest to a string on one side, within the same entry of a table.
std::optional<int> codeBeside(CTokens code, std::size_t string, int side, const Vocabulary& words) {
  constexpr std::size_t reach = 12;
  for (std::size_t steps = 1; steps <= reach; ++steps) {
    const std::size_t at = side > 0 ? string + steps : string - steps;
    if (at >= code.size() || code[at].kind == CToken::Kind::String ||
        isAmong(code[at].text, " { } ( ) ; "))
      break;
    if (const std::optional<int> found = words.codeOf(code[at].text))
      return found;
  }
  return std::nullopt;
}

void readTable(CTokens code, const Vocabulary& words, bool ignoresCase, StoredLexer& lexer) {
  for (std::size_t at = 1; at + 1 < code.size(); ++at) {
    const std::string& word = code[at].text;
    if (code[at].kind != CToken::Kind::String || word.empty() ||
        std::any_of(word.begin(), word.end(), isSpace) ||
        !(code[at + 1].is(",") || code[at + 1].is("]") || code[at - 1].is(",")))
      continue;
    std::optional<int> found = codeBeside(code, at, 1, words);
    if (!found)
      found = codeBeside(code, at, -1, words);
    if (found)
      lexer.keywords.try_emplace(ignoresCase ? lowered(word) : word,
                                 StoredLexer::Keyword{*found, ignoresCase});
  }
}

bool foldsCase(CTokens code) {
  return std::any_of(code.begin(), code.end(), [](const CToken& token) {
    return token.isName() &&
           containsAny(token.text, "casecmp icmp tolower toupper downcase upcase");
  });
}

} // namespace

void findKeywords(CTokens code, const Vocabulary& words, const Grammar& grammar,
                  const std::set<int>& namedCodes, StoredLexer& lexer) {
  readTable(code, words, foldsCase(code), lexer);
  readTable(words.grammarTokens, words, foldsCase(words.grammarTokens), lexer);
  std::set<int> listed;
  for (const auto& [word, keyword] : lexer.keywords)
    listed.insert(keyword.code);

  const Recognizer atStart(grammar);
  std::vector<int> otherNames;
  for (TokenKind kind = unknownToken + 1; kind < grammar.tokenCount(); ++kind) {
    const TokenInfo& token = grammar.token(kind);
    if (GrammarAccess::tables(grammar).classOf[kind] == unknownClass || listed.contains(token.code))
      continue;
    const std::string stem = stemOf(words.identifiers[kind], words.identifiers);
    const bool isNamed = namedCodes.contains(token.code);
    if (isAmong(stem, " id ident identifier name symbol word "))
      lexer.nameCodes.insert(stem[0] == 'i' ? lexer.nameCodes.begin() : lexer.nameCodes.end(),
                             token.code);
    else if (!isNamed && token.hasValue &&
             (containsAny(stem, "identifier _id _name typename") ||
              isAmong(stem, " var variable fun func fnct function type const undef ")))
      otherNames.push_back(token.code);
    else if (!isNamed && !(atStart.allows(kind) && containsAny(stem, "start_ _start mode_ parse_")))
      lexer.keywords.try_emplace(token.spelling.empty() ? stem : lowered(token.spelling),
                                 StoredLexer::Keyword{token.code, true, true});
  }
  lexer.keywords.erase("");
  lexer.nameCodes.insert(lexer.nameCodes.end(), otherNames.begin(), otherNames.end());
}

} // namespace emend::flex
