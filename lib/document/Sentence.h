#pragma once

#include "emend/document/SyntaxTree.h"
#include "emend/repair/Repairer.h"

namespace emend::inline document_impl {

/// A token on its way into a tree.
struct Leaf {
  TokenKind kind = unknownToken;
  NodeType type = NodeType::Token;
  TextRange range;
};

/// Makes the tokens a sentence. Each token with choices gets the one kind that the parser takes,
/// and if the input is not legal, the cheapest edits add tokens or mark some as deleted.
Result<std::vector<Leaf>> readSentence(Repairer& repairer, Input input);

/// Whether the parser takes the tokens under some reading of their choices.
bool startsSentence(const Grammar& grammar, const Input& input);

/// The kinds that may follow the tokens under any reading of their choices, ascending. If they
/// start no sentence, they are repaired first.
Result<std::vector<TokenKind>> kindsAfter(const Grammar& grammar, Repairer& repairer, Input input);

} // namespace emend::inline document_impl
