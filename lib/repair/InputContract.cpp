#include "repair/InputContract.h"

#include <algorithm>

namespace emend::inline repair_impl {
namespace {

Error badInput(const char* part, std::size_t index, const char* fault) {
  return {std::string(part) + " " + std::to_string(index) + " of the input " + fault};
}

bool isForeign(TokenKind kind, const Tables& tables) {
  return kind == endToken || kind >= tables.tokens.size();
}

bool hasForeign(const std::vector<TokenKind>& kinds, const Tables& tables) {
  return std::any_of(kinds.begin(), kinds.end(),
                     [&](TokenKind kind) { return isForeign(kind, tables); });
}

Result<Done> checkTokens(const Input& input, const Tables& tables) {
  for (std::size_t index = 0; index < input.choices.size(); ++index)
    if (hasForeign(input.choices[index], tables))
      return badInput("choice", index, "has the end token, or a kind that the grammar lacks");
  std::uint32_t previousEnd = 0;
  for (std::size_t index = 0; index < input.tokens.size(); ++index) {
    const Token& token = input.tokens[index];
    if (isForeign(token.kind, tables))
      return badInput("token", index, "is the end token, or of a kind that the grammar lacks");
    if (token.choice > input.choices.size())
      return badInput("token", index, "refers to a choice that does not exist");
    if (!input.text.empty() &&
        (token.begin < previousEnd || token.end < token.begin || token.end > input.text.size()))
      return badInput("token", index, "lies outside the text, or before the end of the last");
    previousEnd = token.end;
  }
  return Done{};
}

Result<Done> checkMends(const Input& input, const Tables& tables) {
  for (std::size_t index = 0; index < input.mends.size(); ++index) {
    const Mend& mend = input.mends[index];
    if (mend.count == 0 || std::size_t{mend.first} + mend.count > input.tokens.size() ||
        (index != 0 && mend.first < input.mends[index - 1].first))
      return badInput("mend", index, "is out of order, or covers no tokens of it");
    if (hasForeign(mend.kinds, tables))
      return badInput("mend", index, "has the end token, or a kind that the grammar lacks");
    if (!input.text.empty() && (mend.end < mend.begin || mend.end > input.text.size()))
      return badInput("mend", index, "lies outside the text");
  }
  return Done{};
}

} // namespace

Result<Done> checkContract(const Input& input, const Tables& tables, bool trustsTokens) {
  if (input.tokens.size() > mostTokensToRepair)
    return Error{"there are more than " + std::to_string(mostTokensToRepair) + " tokens to repair"};
  if (Result<Done> checked = trustsTokens ? Done{} : checkTokens(input, tables); !checked)
    return checked;
  return checkMends(input, tables);
}

} // namespace emend::inline repair_impl
