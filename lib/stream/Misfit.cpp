// Tables and parser come from separate runs of Bison, so one may have api.token.raw and the other
// not. Every token then looks like junk, and a repair would hide the cause. No header tells the
// two numberings apart, so the input is the evidence: the tables lack some of its first codes, and
// read by the other numbering it starts as a sentence does.
#include "stream/Misfit.h"

#include "emend/repair/Recognizer.h"
#include "grammar/RefusedTables.h"

#include <algorithm>

namespace emend::inline stream_impl {
namespace {

/// Without api.token.raw, Bison's codes for named tokens lie this far above their kinds.
constexpr int codeOffset = 255;
/// This many tokens in a row do not fit by chance. Fewer count only if they are a whole sentence.
constexpr std::size_t convincingCount = 4;

/// Bison allows no character tokens with api.token.raw.
bool hasCharacterTokens(const Tables& tables) {
  return std::any_of(tables.tokens.begin(), tables.tokens.end(),
                     [](const TokenInfo& token) { return token.name.starts_with('\''); });
}

} // namespace

std::optional<Error> misfitOfOptions(const Grammar& grammar, const Intake& intake) {
  if (std::optional<Error> refusal = refusalOf(GrammarAccess::tables(grammar)))
    return refusal;
  if (intake.lineEnd() == unknownToken)
    return Error{"the line end in the options is not the code of a token of the grammar"};
  return std::nullopt;
}

std::optional<Error> misfitOfCodes(const Grammar& grammar, const Intake& intake,
                                   const HeldTokens& window) {
  const bool tablesAreRaw = grammar.token(unknownToken).code == unknownToken;
  const std::span<const int> foreign = intake.foreignCodes();
  const std::size_t count = std::min(foreign.size(), intake.countBeforeEnd());
  const Input& input = window.input;
  // A lexer may return any character that it does not know as its own code.
  const bool startsWithOwnCode =
      !input.tokens.empty() && input.tokens[0].begin < input.tokens[0].end &&
      static_cast<unsigned char>(input.text[input.tokens[0].begin]) == foreign[0];
  if (startsWithOwnCode || hasCharacterTokens(GrammarAccess::tables(grammar)))
    return std::nullopt;

  Recognizer other(grammar);
  bool hasForeignCode = false;
  std::size_t taken = 0;
  for (; taken < count; ++taken) {
    const int code =
        foreign[taken] != 0 ? foreign[taken] : grammar.token(intake.held(taken).kind).code;
    const int kind = tablesAreRaw ? code - codeOffset : code;
    if (kind <= unknownToken || static_cast<std::size_t>(kind) >= grammar.tokenCount() ||
        !other.push(static_cast<TokenKind>(kind)))
      break;
    hasForeignCode |= foreign[taken] != 0;
  }
  const bool isSentence = taken == intake.countBeforeEnd() && other.allows(endToken);
  if (!hasForeignCode || (taken < convincingCount && !isSentence))
    return std::nullopt;
  return Error{std::string("the lexer's token codes differ from those in the tables: the ") +
               (tablesAreRaw
                    ? "tables were generated with api.token.raw and the parser without it"
                    : "parser was generated with api.token.raw and the tables without it") +
               "; give both the same definitions"};
}

} // namespace emend::inline stream_impl
