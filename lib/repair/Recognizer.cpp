#include "emend/repair/Recognizer.h"

#include "repair/RecognizerAccess.h"

namespace emend {

Recognizer::Recognizer(Grammar grammar)
    : grammar_(std::move(grammar)), tables_(&GrammarAccess::tables(grammar_)) {
  const auto initial = initialStack(*tables_, GrammarAccess::startToken(grammar_));
  stack_.assign(initial.begin(), initial.end());
}

bool Recognizer::push(TokenKind kind) {
  if (kind == endToken || kind >= tables_->classOf.size())
    return allows(kind);
  LrMachine<ArrayPlace> machine = RecognizerAccess::machine(*this);
  if (machine.feed(tables_->classOf[kind]) != Fed::Shifted)
    return false;
  RecognizerAccess::catchUp(*this, machine);
  return true;
}

bool Recognizer::allows(TokenKind kind) const {
  LrMachine<ArrayPlace> machine = RecognizerAccess::machine(*this);
  if (kind == endToken)
    return machine.finish();
  return kind < tables_->classOf.size() && machine.feed(tables_->classOf[kind]) == Fed::Shifted;
}

std::vector<TokenKind> Recognizer::expected() const {
  std::vector<TokenKind> kinds;
  const auto count = static_cast<TokenKind>(tables_->classOf.size());
  for (TokenKind kind = 0; kind < count; ++kind)
    if (allows(kind))
      kinds.push_back(kind);
  return kinds;
}

} // namespace emend
