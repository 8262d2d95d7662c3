#include "document/TreeData.h"

#include <algorithm>

namespace emend {

NodeType SyntaxNode::type() const {
  return tree_->nodes[index_].type;
}

std::string_view SyntaxNode::name() const {
  return type() == NodeType::Rule ? tree_->ruleNames[tree_->nodes[index_].symbol]
                                  : tree_->grammar.token(kind()).name;
}

TokenKind SyntaxNode::kind() const {
  return type() == NodeType::Rule ? unknownToken : tree_->nodes[index_].symbol;
}

TextRange SyntaxNode::range() const {
  return tree_->nodes[index_].range;
}

std::string_view SyntaxNode::text() const {
  if (const auto repaired = tree_->repairedTexts.find(index_);
      repaired != tree_->repairedTexts.end())
    return repaired->second;
  return std::string_view(tree_->text).substr(range().begin, range().end - range().begin);
}

std::optional<SyntaxNode> SyntaxNode::parent() const {
  return index_ == 0 ? std::nullopt
                     : std::optional(SyntaxNode(*tree_, tree_->nodes[index_].parent));
}

std::vector<SyntaxNode> SyntaxNode::children() const {
  std::vector<SyntaxNode> nodes;
  for (std::size_t child = index_ + 1; child < endIndex(); child = tree_->nodes[child].end)
    nodes.push_back({*tree_, child});
  return nodes;
}

std::size_t SyntaxNode::endIndex() const {
  return tree_->nodes[index_].end;
}

std::size_t SyntaxTree::size() const {
  return data_->nodes.size();
}

SyntaxNode SyntaxTree::nodeAt(std::size_t offset) const {
  // The nodes ascend by their starts, so the answer is the last that starts by the offset, or one
  // of its ancestors.
  const std::vector<TreeData::Node>& nodes = data_->nodes;
  const auto startsBy = [&](const TreeData::Node& node) { return node.range.begin <= offset; };
  std::size_t index =
      std::partition_point(nodes.begin(), nodes.end(), startsBy) - nodes.begin() - 1;
  while (index != 0 && nodes[index].range.end <= offset)
    index = nodes[index].parent;
  return (*this)[index];
}

} // namespace emend
