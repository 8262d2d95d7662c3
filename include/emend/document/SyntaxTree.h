#pragma once

#include "emend/diagnostics/Diagnostic.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace emend {

inline namespace document_impl {
struct TreeAccess;
struct TreeData;
} // namespace document_impl

/// What a node of a syntax tree stands for.
enum class NodeType : std::uint8_t {
  /// A rule of the grammar. Only these have children.
  Rule,
  /// A token as the user wrote it.
  Token,
  /// A token that the repair made up. Its range is empty.
  MadeUpToken,
  /// A token whose text the repair changed, such as a string with its quote put back.
  MendedToken,
  /// A token that the repair took out. It is no part of its parent's rule.
  DeletedToken,
};

/// A node of a SyntaxTree. It is cheap to copy, and valid while a copy of the tree lives.
class SyntaxNode {
public:
  NodeType type() const;
  /// The nonterminal as the grammar names it, or a token's TokenInfo::name.
  std::string_view name() const;
  /// For a rule, unknownToken.
  TokenKind kind() const;
  /// Its place in the original text. It holds the ranges of the children, which ascend.
  TextRange range() const;
  /// What a made-up or mended token reads after the repair. For others, the text of range().
  std::string_view text() const;

  std::optional<SyntaxNode> parent() const;
  std::vector<SyntaxNode> children() const;

  /// Its number for SyntaxTree::operator[]. The nodes below it are those from index() + 1 up to,
  /// but not including, endIndex().
  std::size_t index() const { return index_; }
  std::size_t endIndex() const;

private:
  friend class SyntaxTree;
  SyntaxNode(const TreeData& tree, std::size_t index) : tree_(&tree), index_(index) {}

  const TreeData* tree_;
  std::size_t index_;
};

struct TreeOptions {
  /// Leaves out each rule that is empty, and each but the root whose only child is another rule.
  /// Of a chain from `expression` down to `primary`, only `primary` then stays.
  bool skipChains = false;
};

/// The concrete syntax tree of a repaired text. It follows the grammar throughout, and so has no
/// error nodes. A list is one node with all its items and separators as children, though the
/// grammar makes it by recursion. Mid-rule actions have no nodes.
///
/// The nodes are numbered in the order of the text, each parent before its children, so a plain
/// loop visits them all. A tree is immutable, cheap to copy, and safe to share between threads.
class SyntaxTree {
public:
  /// The start symbol. Its range is the whole text.
  SyntaxNode root() const { return (*this)[0]; }
  std::size_t size() const;
  /// Requires index < size().
  SyntaxNode operator[](std::size_t index) const { return {*data_, index}; }

  /// The innermost node that holds the byte at `offset`, or else the root.
  SyntaxNode nodeAt(std::size_t offset) const;

private:
  friend struct document_impl::TreeAccess;
  explicit SyntaxTree(std::shared_ptr<const TreeData> data) : data_(std::move(data)) {}

  std::shared_ptr<const TreeData> data_;
};

} // namespace emend
