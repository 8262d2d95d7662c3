#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace toy {

/// A half-open range of bytes in the source, and the parser's location type.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// `depth` arrays around `element`: [[int]] is {Integer, 2}.
struct Type {
  /// Unknown fits everything. It is the element type of `[]`, and the type of whatever has had its
  /// diagnostic already.
  enum Element : std::uint8_t { Unknown, Nothing, Integer, Boolean, String };

  Element element = Unknown;
  std::uint32_t depth = 0;

  friend bool operator==(const Type&, const Type&) = default;
};

/// Each kind is listed with its children. A marker is a leaf that says where control branches.
enum class NodeKind : std::uint8_t {
  // Expressions
  Integer,
  String,
  True,
  False,
  Variable,
  Array,   ///< `count` elements
  Call,    ///< `count` arguments
  Element, ///< array, index
  Negate,  ///< operand
  Not,     ///< operand
  Add,     ///< left, right; and so on up to NotEqual
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Equal,
  NotEqual,
  And, ///< left, AndMarker, right
  Or,  ///< left, OrMarker, right

  // Statements
  Declare,       ///< value
  Assign,        ///< Target, value
  AssignElement, ///< array, index, value
  Discard,       ///< Call
  Return,        ///< `count` values: none or one
  Break,
  Continue,
  Block, ///< BlockMarker, statements
  If,    ///< Condition, Block, and perhaps ElseMarker and a Block or an If
  While, ///< LoopMarker, Condition, Block

  // Parts of statements
  Target,    ///< the variable that is assigned
  Condition, ///< expression

  AndMarker,
  OrMarker,
  BlockMarker,
  ElseMarker,
  LoopMarker,
};

struct Node {
  NodeKind kind;
  /// For a statement, this stops where its ';' starts.
  Range range;
  /// The name or the literal, as written. Empty if a repair made it up.
  std::string_view text;
  std::uint32_t count = 0;
  /// For Declare, the type as written, or Unknown.
  Type type;
  /// Set by the checker: the slot of a variable, or the index of a function.
  std::uint32_t binding = 0;
};

struct Parameter {
  std::string_view name;
  Range range;
  Type type;
};

struct Function {
  std::string_view name;
  Range nameRange;
  std::vector<Parameter> parameters;
  Type result;
  /// From `function` to the start of the body, and to its end.
  Range header;
  Range range;
  /// The tree of the body in postorder, which is the order in which an LR parser finishes nodes.
  /// Each pass is then one loop with a stack of its own, so that no nesting is too deep for it.
  std::vector<Node> body;
  /// Set by the checker: the slots that the parameters and the variables need.
  std::uint32_t slotCount = 0;
};

/// Points into the source text, which must outlive it.
struct Ast {
  std::vector<Function> functions;
  /// If the source had to be repaired, the texts of the tree point into this instead.
  std::unique_ptr<std::string> repairedText;
};

} // namespace toy
