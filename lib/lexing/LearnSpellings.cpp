// A lexer that is only a function cannot be read, but it can be asked. It is given sample names,
// numbers and strings, words made from the names of the tokens, and all short runs of punctuation.
// A word that comes back as one token is a spelling of that token.
//
// Some tokens exist only in a mode of the lexer. For those, the same words are tried after the
// shortest texts that the grammar lets the token follow.
#include "lexing/LearnSpellings.h"

#include "grammar/Tables.h"
#include "lexing/LexerRun.h"
#include "repair/RecognizerAccess.h"
#include "support/Characters.h"

#include <deque>
#include <set>

namespace emend::inline lexing_impl {
namespace {

constexpr std::string_view punctuation = "=+-*/<>!&|^%~?:.,;()[]{}@#$\\_`\"'";
constexpr std::string_view sampleValues[] = {"missing_name",
                                             "0",
                                             "\"\"",
                                             "0.0",
                                             "' '",
                                             "''",
                                             "\" \"",
                                             "MissingName",
                                             "MISSING_NAME",
                                             "missing",
                                             "00",
                                             "x",
                                             "0x0",
                                             "missing_name:",
                                             "$missing_name",
                                             "@missing_name",
                                             "&missing_name",
                                             ".missing_name",
                                             "%missing_name",
                                             ":missing_name",
                                             "#missing_name",
                                             "$1",
                                             "/x/",
                                             "`x`"};
constexpr std::size_t longestOperator = 4;
/// The search for a token's mode visits this many parser states, and tries this many of them.
constexpr std::size_t mostStates = 400;
constexpr std::size_t mostTriesOfToken = 3;
constexpr std::size_t mostContexts = 48;

std::string uppered(std::string text) {
  for (char& byte : text)
    if (isLower(byte))
      byte = static_cast<char>(byte - 'a' + 'A');
  return text;
}

std::string replaced(std::string text, char from, char to) {
  std::replace(text.begin(), text.end(), from, to);
  return text;
}

/// The name, and what is left of it without a prefix or a suffix, as in TOK_IF, tIF, XIF or IF_KW.
std::vector<std::string> stemsOf(const std::string& name) {
  std::vector<std::string> stems{name};
  for (std::size_t at = 1; at < name.size(); ++at)
    if (at == 1 || name[at - 1] == '_' || (isLower(name[at - 1]) && isUpper(name[at])))
      stems.push_back(name.substr(at));
  if (const std::size_t last = name.rfind('_'); last != name.npos && last > 0)
    stems.push_back(name.substr(0, last));
  return stems;
}

/// The words that a token with this name may be written as, the likeliest first.
std::vector<std::string> wordsFor(const std::string& name) {
  std::vector<std::string> words;
  if (!std::all_of(name.begin(), name.end(), isWordByte))
    return words;
  for (const std::string& stem : stemsOf(name)) {
    const std::string lower = lowered(stem);
    std::string joined = lower;
    std::erase(joined, '_');
    const std::string dashed = replaced(lower, '_', '-');
    words.insert(words.end(),
                 {lower, stem, uppered(stem), uppered(lower.substr(0, 1)) + lower.substr(1), joined,
                  dashed, "/" + dashed + "/"});
    for (const char* sigil : {"%", ".", "@", "#", "\\", "$", "_", "__"})
      words.push_back(sigil + lower);
  }
  return words;
}

/// TOK_GROUP_END becomes "group end", if most names start with TOK_.
std::string describeName(const std::string& name, const std::vector<TokenInfo>& tokens) {
  const std::size_t length = name.find('_') + 1;
  const std::string_view prefix = std::string_view(name).substr(0, length);
  const auto sharing = std::count_if(tokens.begin(), tokens.end(), [&](const TokenInfo& token) {
    return token.name.starts_with(prefix);
  });
  return replaced(
      lowered(length > 0 && length < name.size() && sharing > 2 ? name.substr(length) : name), '_',
      ' ');
}

class Speller {
public:
  Speller(const Grammar& grammar, const Lexer& lexer)
      : grammar_(grammar), lexer_(lexer), tokens_(GrammarAccess::tables(grammar).tokens) {}

  std::vector<TokenInfo> learn() && {
    std::vector<TokenKind> missing;
    for (TokenKind kind = 0; kind < tokens_.size(); ++kind)
      if (lacksSpelling(kind))
        missing.push_back(kind);
    tryWords("", missing);
    tryModes();
    for (TokenInfo& token : tokens_)
      if (token.displayName == token.name && token.code > 0 &&
          std::all_of(token.name.begin(), token.name.end(), isWordByte))
        token.displayName = describeName(token.name, tokens_);
    return std::move(tokens_);
  }

private:
  bool lacksSpelling(TokenKind kind) const {
    return tokens_[kind].insertable && tokens_[kind].spelling.empty();
  }

  /// The token that `word` is after `context`, or unknownToken if it is not just one.
  TokenKind kindOf(const std::string& context, std::string_view word) const {
    const std::string text = context + std::string(word) + " \n";
    LexerRun run(grammar_, text);
    run.pauseAt = text.size() + 8;
    lexer_(run);
    for (const Token& token : run.input.tokens)
      if (token.begin == context.size() && token.end == context.size() + word.size())
        return token.kind;
    return unknownToken;
  }

  void spell(TokenKind kind, std::string_view spelling, bool isPlaceholder) {
    TokenInfo& token = tokens_[kind];
    if (!isPlaceholder && token.displayName == token.name)
      token.displayName = spelling == "\n" ? "end of line" : "'" + std::string(spelling) + "'";
    token.spelling = spelling;
    token.hasValue = isPlaceholder;
  }

  void tryWords(const std::string& context, const std::vector<TokenKind>& wanted) {
    for (const std::string_view sample : sampleValues) {
      const TokenKind kind = kindOf(context, sample);
      TokenInfo& token = tokens_[kind];
      // An alias such as "number" was taken for a spelling, but the sample shows that the text
      // varies.
      if (token.insertable && !token.hasValue && sample.size() > 1 &&
          token.name == '"' + token.spelling + '"' && token.spelling != sample &&
          isLetter(token.spelling.front()))
        token.displayName = std::exchange(token.spelling, "");
      if (lacksSpelling(kind))
        spell(kind, sample, true);
    }
    for (const TokenKind kind : wanted)
      for (const std::string& word : wordsFor(tokens_[kind].name))
        if (lacksSpelling(kind) && kindOf(context, word) == kind)
          spell(kind, word, false);
    if (std::any_of(wanted.begin(), wanted.end(),
                    [&](TokenKind kind) { return lacksSpelling(kind); }))
      tryPunctuation(context);
  }

  void tryPunctuation(const std::string& context) {
    std::deque<std::string> runs{"\n"};
    for (const char mark : punctuation)
      runs.emplace_back(1, mark);
    for (std::size_t tried = 0; !runs.empty() && tried < 4000; runs.pop_front(), ++tried) {
      const std::string& run = runs.front();
      const TokenKind kind = kindOf(context, run);
      const bool isOperator =
          kind != unknownToken && (lacksSpelling(kind) || !tokens_[kind].hasValue);
      if (lacksSpelling(kind))
        spell(kind, run, false);
      // All pairs are tried at the top, and beyond that only what goes on from an operator.
      if (run != "\n" && run.size() < longestOperator &&
          (isOperator || run == ".." || (run.size() == 1 && context.empty())))
        for (const char mark : punctuation)
          runs.push_back(run + mark);
    }
  }

  /// Goes through the parser's states, nearest first, with the text that leads to each.
  void tryModes() {
    std::deque<std::pair<Recognizer, std::string>> pending{{Recognizer(grammar_), ""}};
    std::set<LrState> seen;
    std::vector<std::size_t> tries(tokens_.size());
    std::size_t contexts = 0;
    const auto isOpen = [&](TokenKind kind) {
      return lacksSpelling(kind) && tries[kind] < mostTriesOfToken;
    };
    const auto isAnyOpen = [&] {
      for (TokenKind kind = 0; kind < tokens_.size(); ++kind)
        if (isOpen(kind))
          return true;
      return false;
    };
    for (; !pending.empty() && contexts < mostContexts && isAnyOpen(); pending.pop_front()) {
      const auto& [parser, text] = pending.front();
      const std::vector<TokenKind> expected = parser.expected();
      std::vector<TokenKind> wanted;
      std::copy_if(expected.begin(), expected.end(), std::back_inserter(wanted), isOpen);
      if (!wanted.empty() && !text.empty()) {
        tryWords(text, wanted);
        ++contexts;
        for (const TokenKind kind : wanted)
          ++tries[kind];
      }
      for (const TokenKind kind : expected) {
        if (kind == endToken || tokens_[kind].spelling.empty() || seen.size() == mostStates)
          continue;
        Recognizer next = parser;
        next.push(kind);
        if (!seen.insert(RecognizerAccess::stack(next).back()).second)
          continue;
        // Inside a string, a blank would be a token of its own.
        const std::string& spelling = tokens_[kind].spelling;
        pending.emplace_back(
            std::move(next),
            text + spelling +
                (isOneOf(spelling.back(), "\"'`") && spelling.size() == 1 ? "" : " "));
      }
    }
  }

  const Grammar& grammar_;
  const Lexer& lexer_;
  std::vector<TokenInfo> tokens_;
};

} // namespace

Grammar learnSpellings(const Grammar& grammar, const Lexer& lexer) {
  return GrammarAccess::withTokens(grammar, Speller(grammar, lexer).learn());
}

} // namespace emend::inline lexing_impl
