#pragma once

#include "document/Sentence.h"
#include "grammar/Tables.h"

namespace emend::inline document_impl {

/// How the parser derives a row of tokens: a tree in linked form, with its lists already flat.
class Derivation {
public:
  using Index = std::uint32_t;
  static constexpr Index none = UINT32_MAX;

  struct Node {
    /// A nonterminal, or `none` for a token.
    Index rule = none;
    /// The index of its first leaf, or `none` if it is empty.
    Index firstLeaf = none;
    Index firstChild = none;
    Index lastChild = none;
    Index nextSibling = none;
  };

  /// `names` are those of the nonterminals.
  Derivation(const Grammar& grammar, std::span<const std::string_view> names, bool keepsEmptyRules);

  /// Parses the leaves from `first` on, less the deleted ones, and returns their root. Requires
  /// that they are a sentence.
  Index addSentence(std::span<const Leaf> leaves, std::size_t first);

  /// Makes a node of `children`, some of which may be `none`.
  Index addRule(Index rule, std::span<const Index> children);

  const Node& operator[](Index index) const { return nodes_[index]; }

private:
  Index add(Node node);

  const Tables& tables_;
  TokenKind startToken_;
  std::span<const std::string_view> names_;
  std::vector<bool> isList_;
  bool keepsEmptyRules_;
  std::vector<Node> nodes_;
};

} // namespace emend::inline document_impl
