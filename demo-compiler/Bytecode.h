#pragma once

#include "Ast.h"

#include <cstdint>
#include <string>
#include <vector>

namespace toy {

/// The instructions of a stack machine. Each takes its arguments from the stack, and leaves its
/// result there. The comments say what the operand is.
enum class Opcode : std::uint8_t {
  PushInteger, ///< the value
  PushBoolean, ///< the value
  PushString,  ///< an index in Program::strings
  Pop,
  Load,      ///< a slot
  Store,     ///< a slot
  MakeArray, ///< the number of elements
  LoadElement,
  StoreElement,
  Negate,
  Not,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Less,
  Greater,
  Equal,
  Jump,       ///< an index in Program::code, as for the next three
  JumpUnless, ///< pops the condition
  And,        ///< jumps if the top is false, and otherwise pops it
  Or,         ///< jumps if the top is true, and otherwise pops it
  Call,       ///< an index in Program::routines
  Return,     ///< every call leaves one value, which is a dummy if the function has no result
  Print,      ///< the number of arguments
  Length,
  Push,
  Text,
};

struct Instruction {
  Opcode opcode;
  std::int64_t operand = 0;
  /// What to point at if it fails.
  Range range;
};

struct Routine {
  /// An index in Program::code.
  std::size_t start = 0;
  std::size_t parameterCount = 0;
  std::size_t slotCount = 0;
};

struct Program {
  std::vector<Instruction> code;
  std::vector<std::string> strings;
  std::vector<Routine> routines;
  /// An index in `routines`.
  std::size_t main = 0;
};

/// Requires that check() found nothing wrong with `ast`, without guesses.
Program generate(const Ast& ast);

} // namespace toy
