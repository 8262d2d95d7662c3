#pragma once

#include "generate/flex/CProgram.h"
#include "generate/flex/Vocabulary.h"

namespace emend::flex {

/// Decides which variables of a lexer can be followed: those that only its own actions change.
class Variables {
public:
  Variables(const std::vector<CNode>& actions, const CProgram& program, const Vocabulary& words);

  /// The functions that the actions call, directly or not.
  const std::set<std::string>& reachable() const { return reachable_; }

  /// The name under which a Name or a Member is followed as one value, or as a list. Else empty.
  std::string scalarOf(const CNode& node) const;
  std::string listOf(const CNode& node) const;

  /// True unless the variable is local to an action or a function.
  bool isKept(const std::string& key) const;
  /// What the declaration of a kept variable gives it, if anything.
  const CNode* initialOf(const std::string& key) const;
  /// The value of a variable that nothing changes, if it is known.
  const CNode* constantOf(const std::string& name) const;

private:
  const CProgram::Variable* find(const std::string& key) const;
  std::string keyOf(const CNode& node) const;
  void noteUse(const CNode& node);
  void noteOutsideUse(const CNode& node);

  const CProgram& program_;
  std::set<std::string> reachable_;
  std::set<std::string> assigned_;
  std::set<std::string> lists_;
  /// Pointers that an action aims at one thing after another, so that their members are many.
  std::set<std::string> roaming_;
  /// What may change where the lexer cannot see it.
  std::set<std::string> shared_;
};

} // namespace emend::flex
