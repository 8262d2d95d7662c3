#pragma once

// A lexer as data: the automaton that flex built for it, and for each rule a few instructions that
// say which token the rule gives and how it changes the lexer's state. The instructions can touch
// nothing but that state. docs/formats.md has the stored form.

#include "emend/support/Result.h"

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace emend::stored {

/// The instructions work on a stack of values. Their numbers are stored, so add new ones last.
enum class Op : std::uint8_t {
  // These push a value. The operand is the number, or the index of the string or variable.
  Number,
  String,
  Unknown,
  Text,
  Length,
  Condition,
  AtLineStart,
  Input,
  /// The code of the keyword that yytext is, or else an unknown value.
  Keyword,
  LoadKept,
  LoadLocal,
  // These pop a value.
  StoreKept,
  StoreLocal,
  Drop,
  Begin,
  Less,
  Unput,
  SetLineStart,
  // The operand names a list. An index is pushed before a value.
  ListSize,
  ListTop,
  ListGet,
  ListSet,
  ListPush,
  ListPop,
  ListClear,
  /// Pushes the top value again.
  Copy,
  /// Replaces three values by the result of the Primitive in the operand.
  Apply,
  // The operand is the index of an instruction.
  Jump,
  JumpUnless,
  /// As JumpUnless, but a loop whose condition is not known goes round once at most.
  LoopUnless,
  Call,
  /// Goes back to the instruction after the last Call.
  Leave,
  More,
  /// The action has written to yytext, so its bytes are no longer known.
  ForgetText,
  /// The action reports an error, and goes on.
  Fail,
  /// The action has the lexer read another file, which Emend does not see.
  Include,
  // These end the action.
  Reject,
  Return,
  Finish,
};

struct Instruction {
  Op op = Op::Finish;
  std::int32_t operand = 0;
};

/// Flex's automaton, with every transition written out. State 0 has none and accepts nothing.
struct ScanAutomaton {
  using State = std::uint32_t;

  std::array<std::uint8_t, 256> classOf = {};
  std::uint32_t classCount = 1;
  /// At [state * classCount + class].
  std::vector<State> next;
  /// By state, the best first: twice the number of a rule that matches here, or that plus 1 where
  /// the part before a rule's trailing context may end.
  std::vector<std::vector<std::uint32_t>> accepts;

  State step(State state, char byte) const {
    return next[std::size_t{state} * classCount + classOf[static_cast<unsigned char>(byte)]];
  }
  /// The rule that wins if the match ends in this state.
  std::optional<std::uint32_t> ruleOf(State state) const {
    for (const std::uint32_t entry : accepts[state])
      if (entry % 2 == 0)
        return entry / 2;
    return std::nullopt;
  }
};

/// Immutable once it is built, so that threads can share it.
struct StoredLexer {
  /// How much of a match is trailing context, which is read again.
  enum class Context : std::uint8_t { None, AfterHead, FixedTail, Variable };
  /// What a rule was seen to do to the start condition, with examples of its pattern. Only mends
  /// rely on this. Rules that report an error are `Other`.
  enum class Role : std::uint8_t { Other, Stays, Enters, Leaves };

  struct Rule {
    /// The index of its first instruction.
    std::uint32_t action = 0;
    /// In the flex file; 0 for the default rule.
    std::uint32_t line = 0;
    Context context = Context::None;
    /// Of the head or the tail, whichever is fixed.
    std::uint32_t length = 0;
    Role role = Role::Other;
    /// The start condition that it enters.
    std::uint32_t target = 0;
    bool givesToken = false;
  };
  struct Condition {
    ScanAutomaton::State start = 0;
    ScanAutomaton::State startOfLine = 0;
    /// The rule for the end of the input.
    std::uint32_t atEnd = 0;
  };

  struct Keyword {
    int code = 0;
    /// If true, the word is in lower case and matches in any.
    bool ignoresCase = false;
    /// If true, the word was not found in the lexer itself, and may be a plain name after all.
    bool isGuess = false;
  };

  /// The list that yy_push_state uses.
  static constexpr std::int32_t conditionStack = 0;

  ScanAutomaton automaton;
  std::vector<Rule> rules;
  /// At least one.
  std::vector<Condition> conditions;
  /// It ends with Op::Finish.
  std::vector<Instruction> code;
  std::vector<std::string> strings;
  /// The action that runs once, and the one that runs before each token.
  std::uint32_t atStart = 0;
  std::uint32_t beforeToken = 0;
  /// Kept variables and lists last from one action to the next.
  std::uint32_t keptCount = 0;
  std::uint32_t localCount = 0;
  std::uint32_t listCount = 1;
  /// When an action returns a code that is not known, it is taken to have looked the text up. The
  /// code is then that of the keyword, or else the first of `nameCodes`. A token with that code
  /// may always be any of the others, which no rule gives.
  std::map<std::string, Keyword, std::less<>> keywords;
  std::vector<int> nameCodes;
  /// If there are any, the host starts the input with one of these tokens, which has no text.
  std::vector<int> firstCodes;
  /// Actions with which the host may set the start condition: before the first token, or if
  /// `parserSwitches`, before any. One is run if only that gives a token that the parser expects.
  std::vector<std::uint32_t> hostActions;
  bool parserSwitches = false;
  /// As Lexed::caution, for every text.
  std::string caution;
};

std::string encodeLexer(const StoredLexer& lexer);

/// Every index in the result is in range, whatever the bytes are.
Result<StoredLexer> decodeLexer(std::string_view bytes);

} // namespace emend::stored
