#pragma once

#include "generate/flex/CToken.h"
#include "lexing/stored/Value.h"

#include <functional>
#include <optional>

namespace emend::flex {

using namespace stored;

/// An expression or a statement of C or C++. Types are left out.
struct CNode {
  enum class Kind : std::uint8_t {
    /// What could not be read. Its parts are the names and strings in it.
    Unknown,
    Number,
    String,
    /// Without its namespaces. A local variable has `#` and a number after its name.
    Name,
    /// The part, then `.` or `->` and the text.
    Member,
    Subscript,
    /// The function, then the arguments.
    Call,
    /// The text is the operator, for these four. `++x` is an assignment of `+=` with 1.
    Unary,
    Binary,
    Assign,
    /// As Assign, but its value is the old one.
    Postfix,
    Conditional,

    Block,
    /// The condition, and two statements.
    If,
    /// The condition, the body and the step. The number is 1 if the body runs before the test.
    Loop,
    Switch,
    /// It has no part for `default`.
    Case,
    Label,
    Goto,
    Break,
    Continue,
    Return,
    Throw,
    /// The text names a local variable, and the part is its first value.
    Declare,

    /// Only resolveActions() makes these two. The number is an Op or a Primitive, the parts are its
    /// operands, and the text names any list that it works on.
    Instruction,
    Apply,
  };

  template <typename... Parts>
  static CNode of(Kind kind, std::string text, Parts&&... parts) {
    CNode node{kind, std::move(text)};
    (node.parts.push_back(std::forward<Parts>(parts)), ...);
    return node;
  }
  static CNode ofNumber(std::int64_t number) { return {Kind::Number, {}, number}; }

  /// True if `test` holds for this node or one below it.
  bool has(const std::function<bool(const CNode&)>& test) const;
  /// Visits this node and all below it.
  void walk(const std::function<void(const CNode&)>& visit) const;

  Kind kind = Kind::Unknown;
  std::string text = {};
  std::int64_t number = 0;
  std::vector<CNode> parts = {};
};

/// No tree is deeper than twice this, so the functions on trees may recurse.
inline constexpr std::size_t deepestCode = 400;

/// Never fails: what it cannot read becomes CNode::Kind::Unknown.
CNode parseExpression(CTokens tokens);

/// The index after the `>` that closes the arguments of a template, if `<` opens such at `opener`.
std::optional<std::size_t> afterTemplateArguments(CTokens tokens, std::size_t opener);

/// For a binary operator that does not skip its second operand.
std::optional<Primitive> primitiveOf(std::string_view mark);

using NameValues = std::function<std::optional<std::int64_t>(const std::string&)>;

/// The value of an expression of numbers, and of names whose values are given.
std::optional<std::int64_t> constantOf(const CNode& node, const NameValues& valueOf);

} // namespace emend::flex
