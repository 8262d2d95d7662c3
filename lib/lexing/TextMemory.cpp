#include "lexing/TextMemory.h"

#include <utility>

namespace emend::inline lexing_impl {

void TextMemory::beginCheck() {
  for (const auto& shelf : shelves_)
    shelf->beginRound();
  if (stretches_)
    stretches_->beginRound();
}

Course TextMemory::courseOf(const Grammar& grammar, std::span<const Token> tokens) {
  const Tables& tables = GrammarAccess::tables(grammar);
  if (!grammar_ || &GrammarAccess::tables(*grammar_) != &tables) {
    stretches_ = std::make_shared<KnownStretches>();
    grammar_ = grammar;
  }
  return {tables, tokens, stretches_};
}

std::vector<Token> TextMemory::takeRoom() {
  return std::exchange(rooms_[0].capacity() > 0 ? rooms_[0] : rooms_[1], {});
}

void TextMemory::giveRoom(std::vector<Token>& tokens) noexcept {
  std::vector<Token>& smaller = rooms_[rooms_[0].capacity() > rooms_[1].capacity() ? 1 : 0];
  if (tokens.capacity() > smaller.capacity()) {
    smaller.swap(tokens);
    smaller.clear();
  }
}

Course courseOf(const Grammar& grammar, std::span<const Token> tokens, TextMemory* memory) {
  return memory != nullptr ? memory->courseOf(grammar, tokens)
                           : Course(GrammarAccess::tables(grammar), tokens);
}

} // namespace emend::inline lexing_impl
