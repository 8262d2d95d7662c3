#include "text/Forecast.h"

#include "lexing/layout/FailedLine.h"
#include "repair/Edits.h"
#include "repair/RecognizerAccess.h"
#include "support/Characters.h"

namespace emend::inline text_impl {
namespace {

/// The token that the parser rejects after the edit, unless it comes out better at the failure.
std::optional<std::size_t> rejectedAfter(const Tables& tables, Scene& scene, const Edit& edit) {
  const std::vector<Token>& tokens = scene.input.tokens;
  LrMachine<ArrayPlace> machine = RecognizerAccess::machine(scene.parserAt(edit.index).first());
  if (machine.feed(tables.classOf[edit.kind]) != Fed::Shifted)
    return edit.index;
  const auto classAt = [&](std::size_t index) { return tables.classOf[tokens[index].kind]; };
  std::size_t position = edit.index + (removesToken(edit) ? 1 : 0);
  if (machine.feed(position, scene.failure, classAt) != Fed::Shifted)
    return position;
  const std::size_t depth = machine.base().index + 1 + machine.pushed().size();
  if (position > scene.failure || depth < scene.parserAt(scene.failure).depth() ||
      machine.feed(classAt(position)) == Fed::Shifted)
    return std::nullopt;
  return position;
}

} // namespace

bool seemsFutile(const Grammar& grammar, Scene& scene, const Edit& edit) {
  const Input& input = scene.input;
  const auto isEmpty = [&](std::size_t index) {
    return input.tokens[index].begin == input.tokens[index].end;
  };
  if (!makesUpToken(edit) || !input.choices.empty() || scene.failure == input.tokens.size())
    return false;
  // Text that is put in among the tokens of layout comes out after them all.
  if (isEmpty(edit.index) && (edit.index == 0 || isEmpty(edit.index - 1)))
    return false;
  const Token& token = input.tokens[edit.index];
  if (removesToken(edit) && token.kind == unknownToken)
    return false;
  const std::optional<std::size_t> rejected =
      rejectedAfter(GrammarAccess::tables(grammar), scene, edit);
  if (!rejected ||
      (*rejected < scene.failure && scene.offsetOf(*rejected) == scene.offsetOf(scene.failure)))
    return false;
  const bool movesBracket =
      nestingOf(grammar.token(edit.kind).spelling) != 0 ||
      (removesToken(edit) && nestingOf(grammar.token(token.kind).spelling) != 0);
  const std::uint32_t from = edit.index == 0 ? 0 : input.tokens[edit.index - 1].end;
  return !movesBracket ||
         (!isEmpty(*rejected) && !breaksLine(input.text, from, scene.offsetOf(*rejected)));
}

} // namespace emend::inline text_impl
