#pragma once

#include "generate/flex/CProgram.h"
#include "generate/flex/Vocabulary.h"

namespace emend::flex {

/// The code of a lexer with every name given its meaning. A Name in it is a variable that is
/// followed, a Call names one of `functions` by its text, an Assign names its variable by its text,
/// and Member, Subscript, Unary, Declare and Throw are gone.
struct ResolvedActions {
  std::vector<CNode> actions;
  std::map<std::string, CProgram::Function> functions;
  /// The variables that last from one action to the next, with their first values.
  std::map<std::string, CNode> kept;
  /// The codes of the tokens that the code names.
  std::set<int> namedCodes;
  /// The actions with a statement that could not be read, though it seems to matter.
  std::set<std::size_t> unread;
};

ResolvedActions resolveActions(const std::vector<CNode>& actions, const CProgram& program,
                               const Vocabulary& words);

} // namespace emend::flex
