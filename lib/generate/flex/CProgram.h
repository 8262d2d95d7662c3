#pragma once

#include "generate/flex/CExpression.h"

#include <map>

namespace emend::flex {

/// The functions, variables and constants that the code of a flex file declares.
class CProgram {
public:
  struct Function {
    std::vector<std::string> parameters;
    CNode body;
  };
  struct Variable {
    /// Its first value, if its declaration gives one.
    std::optional<CNode> initial;
    /// True if it lasts from one action to the next.
    bool isKept = false;
    /// True if no other file can name it.
    bool isPrivate = false;
    bool isExternal = false;
    /// True for an array, a stack or a vector that starts with no elements.
    bool isList = false;
    /// True for a string of C++ or a table, whose content is not followed.
    bool isOpaque = false;
  };

  /// Reads what stands outside functions.
  void readDeclarations(CTokens tokens);

  /// Reads an action. With `isShared`, the variables that it declares are seen by later actions.
  CNode readStatements(CTokens tokens, bool isShared = false);

  std::map<std::string, Function> functions;
  /// By CNode::text.
  std::map<std::string, Variable> variables;
  /// From enumerations.
  std::map<std::string, std::int64_t> constants;

private:
  class Reader;
  std::size_t localCount_ = 0;
};

} // namespace emend::flex
