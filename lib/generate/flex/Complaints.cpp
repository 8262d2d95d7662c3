// Many lexers report bad text themselves, and go on as if it were not there. Every project has its
// own function for that, so such a call is told by its name, or by the words that it prints.
#include "generate/flex/Complaints.h"

#include "support/Characters.h"

#include <llvm/ADT/StringRef.h>

namespace emend::flex {

const std::string& calleeOf(const CNode& call) {
  return call.parts.front().text;
}

bool containsAny(std::string_view name, std::string_view parts) {
  const std::string lower = lowered(name);
  for (llvm::StringRef rest = parts; !rest.empty(); rest = rest.split(' ').second)
    if (lower.find(rest.split(' ').first) != std::string::npos)
      return true;
  return false;
}

bool isComplaint(const CNode& statement) {
  using Kind = CNode::Kind;
  const bool isCall = statement.kind == Kind::Call;
  if (!isCall && !(statement.kind == Kind::Binary && statement.text == "<<"))
    return false;
  const bool isMild = statement.has(
      [](const CNode& node) { return containsAny(node.text, "warn deprecat debug trace"); });
  const std::string name = isCall ? lowered(calleeOf(statement)) : "";
  if (isMild || containsAny(name, "clear reset init strerror dprint dbg"))
    return false;
  if (containsAny(name, "error fatal panic") || name.ends_with("err") ||
      isAmong(name, " die errx croak fail "))
    return true;
  const bool prints = isCall ? containsAny(name, "print put log report message msg diag complain")
                             : statement.has([](const CNode& node) {
                                 return node.kind != Kind::String &&
                                        (node.text == "cout" || containsAny(node.text, "err"));
                               });
  return prints && statement.has([](const CNode& node) {
    return node.kind == Kind::String &&
           containsAny(node.text, "error illegal invalid unknown unexpected unrecogni unterminated "
                                  "unclosed unmatched mystery stray bad");
  });
}

} // namespace emend::flex
