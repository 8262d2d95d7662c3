#pragma once

#include "emend/document/SyntaxTree.h"

#include <map>

namespace emend::inline document_impl {

/// The content of a SyntaxTree.
struct TreeData {
  struct Node {
    /// A token's kind, or a rule's index in `ruleNames`.
    std::uint16_t symbol = 0;
    NodeType type = NodeType::Rule;
    TextRange range;
    /// The root is its own parent.
    std::uint32_t parent = 0;
    /// See SyntaxNode::endIndex.
    std::uint32_t end = 0;
  };

  Grammar grammar;
  /// They point into the grammar.
  std::vector<std::string_view> ruleNames;
  std::string text;
  std::vector<Node> nodes = {};
  /// The text of each made-up or mended token, by node.
  std::map<std::size_t, std::string> repairedTexts = {};
};

/// The library's way into a SyntaxTree.
struct TreeAccess {
  static SyntaxTree make(TreeData data) {
    return SyntaxTree(std::make_shared<const TreeData>(std::move(data)));
  }
};

} // namespace emend::inline document_impl
