// Many lexers have one rule for all words, and look each up in an array, a map or a perfect hash.
// The look-up is not followed. Its table is found by its shape, a string beside a token. Where the
// table is not at hand, the words are guessed from the names of the tokens that no rule gives.
#include "generate/flex/Keywords.h"

#include "emend/repair/Recognizer.h"
#include "generate/flex/Complaints.h"
#include "grammar/Tables.h"
#include "support/Characters.h"
#include "support/Files.h"

#include <llvm/ADT/StringRef.h>

#include <filesystem>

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

/// The options of the host may turn off a word that stands in a table outside the lexer.
void readTable(CTokens code, const Vocabulary& words, bool isOutside, StoredLexer& lexer) {
  const bool ignoresCase = std::any_of(code.begin(), code.end(), [](const CToken& token) {
    return token.isName() &&
           containsAny(token.text, "casecmp icmp tolower toupper downcase upcase");
  });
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
                                 StoredLexer::Keyword{*found, ignoresCase, isOutside});
  }
}

/// Makes `{"if", IF}` of each line `if, IF`.
std::string entriesOfGperf(llvm::StringRef text) {
  std::string entries = text.contains("%ignore-case") ? "strcasecmp" : "";
  for (llvm::StringRef rest = text.split("\n%%").second.split("\n%%").first; !rest.empty();
       rest = rest.split('\n').second) {
    const auto [word, fields] = rest.split('\n').first.split(',');
    entries.append("{\"").append(word.trim("\" \t")).append("\",").append(fields).append("}\n");
  }
  return entries;
}

/// The files beside the lexer that are named as tables of keywords are, read as C.
std::vector<CToken> keywordFilesBeside(const std::string& path) {
  namespace fs = std::filesystem;
  std::set<fs::path> files;
  std::error_code problem;
  for (fs::directory_iterator entry(fs::path(".") / fs::path(path).parent_path(), problem), end;
       !problem && entry != end; entry.increment(problem)) {
    const std::string extension = entry->path().extension();
    std::error_code ignored;
    if ((extension == ".gperf" ||
         (isAmong(extension, " .c .cc .cpp .def .h .hpp .inc ") &&
          containsAny(entry->path().stem().string(), "keyword kwlist reserved"))) &&
        entry->is_regular_file(ignored))
      files.insert(entry->path());
  }
  std::string code;
  for (const fs::path& file : files)
    if (const Result<std::string> text = readFile(file))
      code.append(file.extension() == ".gperf" ? entriesOfGperf(*text) : *text).append("\n;");
  return splitC(code);
}

} // namespace

void findKeywords(CTokens code, const std::string& path, const Vocabulary& words,
                  const Grammar& grammar, const std::set<int>& namedCodes, StoredLexer& lexer) {
  readTable(code, words, false, lexer);
  readTable(words.grammarTokens, words, false, lexer);
  readTable(keywordFilesBeside(path), words, true, lexer);
  std::set<int> listed;
  for (const auto& [word, keyword] : lexer.keywords)
    listed.insert(keyword.code);

  // The words and the tokens may stand in two arrays.
  std::set<std::string> strings;
  for (const CToken& token : code)
    if (token.kind == CToken::Kind::String)
      strings.insert(lowered(token.text));

  const Recognizer atStart(grammar);
  std::vector<int> otherNames;
  for (TokenKind kind = unknownToken + 1; kind < grammar.tokenCount(); ++kind) {
    const TokenInfo& token = grammar.token(kind);
    if (GrammarAccess::tables(grammar).classOf[kind] == unknownClass || listed.contains(token.code))
      continue;
    const std::string stem = stemOf(words.identifiers[kind], words.identifiers);
    const bool isNamed = namedCodes.contains(token.code);
    if (isAmong(stem, " id ident identifier ") ||
        (lexer.nameCodes.empty() && isAmong(stem, " name symbol word ")))
      lexer.nameCodes = {token.code};
    else if (!isNamed &&
             (containsAny(stem, "identifier typename type_name typedef_name") ||
              (token.hasValue && (stem.ends_with("_name") || stem.ends_with("_id") ||
                                  isAmong(stem, " var variable fun func fnct undef ")))))
      otherNames.push_back(token.code);
    else if ((!isNamed || strings.contains(stem)) &&
             !(atStart.allows(kind) && containsAny(stem, "start_ _start mode_ parse_")))
      lexer.keywords.try_emplace(token.spelling.empty() ? stem : lowered(token.spelling),
                                 StoredLexer::Keyword{token.code, true, true});
  }
  lexer.keywords.erase("");
  lexer.nameCodes.insert(lexer.nameCodes.end(), otherNames.begin(), otherNames.end());
}

} // namespace emend::flex
