// A member of the scanner's own data, such as yyextra->depth, is followed under the member's name
// alone. So it is one variable whichever pointer a helper function reaches it by.
#include "generate/flex/Variables.h"

#include "generate/flex/Complaints.h"

namespace emend::flex {
namespace {

using Kind = CNode::Kind;

bool assigns(const CNode& node) {
  return node.kind == Kind::Assign || node.kind == Kind::Postfix;
}

bool namesScannerData(const CNode& node) {
  return node.has([](const CNode& part) { return containsAny(part.text, "extra"); });
}

} // namespace

Variables::Variables(const std::vector<CNode>& actions, const CProgram& program,
                     const Vocabulary& words)
    : program_(program) {
  std::vector<const CNode*> bodies;
  bodies.reserve(actions.size());
  for (const CNode& action : actions)
    bodies.push_back(&action);
  for (std::size_t index = 0; index < bodies.size(); ++index) {
    bodies[index]->walk([&](const CNode& node) {
      if (node.kind == Kind::Call)
        if (const auto found = program.functions.find(calleeOf(node));
            found != program.functions.end() && reachable_.insert(found->first).second)
          bodies.push_back(&found->second.body);
      if (node.kind == Kind::Declare && !namesScannerData(node))
        roaming_.insert(node.text);
      if (assigns(node) && node.parts[0].kind == Kind::Name && !namesScannerData(node))
        roaming_.insert(node.parts[0].text);
    });
  }
  for (const CNode* body : bodies)
    body->walk([&](const CNode& node) { noteUse(node); });
  for (const auto& [name, function] : program.functions)
    if (!reachable_.contains(name) || words.calledByParser.contains(name))
      function.body.walk([&](const CNode& node) { noteOutsideUse(node); });
  for (const std::string& name : words.setByParser) {
    shared_.insert('.' + name);
    if (find(name) == nullptr || !find(name)->isPrivate)
      shared_.insert(name);
  }
}

void Variables::noteUse(const CNode& node) {
  if (node.kind == Kind::Declare)
    assigned_.insert(node.text);
  if (assigns(node))
    assigned_.insert(keyOf(node.parts[0]));
  if (node.kind == Kind::Unary && node.text == "&")
    shared_.insert(keyOf(node.parts[0]));
  if (node.kind == Kind::Unknown)
    for (const CNode& part : node.parts)
      shared_.insert(keyOf(part));
  if (assigns(node) && node.parts[0].kind == Kind::Subscript) {
    const std::string key = keyOf(node.parts[0].parts[0]);
    if (find(key) == nullptr ? key.starts_with('.') : find(key)->isList)
      lists_.insert(key);
  }
  // A string of C++ is followed as a pointer to its text, until something changes it.
  const auto noteChange = [&](const CNode& target) {
    if (const CProgram::Variable* variable = find(keyOf(target));
        variable != nullptr && variable->isOpaque)
      shared_.insert(keyOf(target));
  };
  if (assigns(node))
    noteChange(node.parts[0].kind == Kind::Subscript ? node.parts[0].parts[0] : node.parts[0]);
  if (node.kind != Kind::Call)
    return;
  if (node.parts[0].kind == Kind::Member && !isAmong(calleeOf(node), " c_str size length substr "))
    noteChange(node.parts[0].parts[0]);
  if (node.parts[0].kind == Kind::Member &&
      isAmong(calleeOf(node), " push push_back emplace_back "))
    lists_.insert(keyOf(node.parts[0].parts[0]));
  // A function may write to an array that it is given.
  for (const CNode& argument : std::span(node.parts).subspan(1))
    if (const CProgram::Variable* variable = find(keyOf(argument));
        variable != nullptr && variable->isList)
      shared_.insert(keyOf(argument));
}

/// Setting a variable back to its first value is taken for the start of a new input.
void Variables::noteOutsideUse(const CNode& node) {
  if (!assigns(node))
    return;
  const std::string key = keyOf(node.parts[0]);
  const CNode* last = &node.parts[1];
  while (last->kind == Kind::Assign)
    last = &last->parts[1];
  const CNode& value = *last;
  const CNode zero = CNode::ofNumber(0);
  const CNode& first = initialOf(key) != nullptr ? *initialOf(key) : zero;
  const bool isFirst =
      (value.kind == first.kind && value.text == first.text && value.number == first.number) ||
      (first.number == 0 && isAmong(value.text, " false NULL nullptr INITIAL "));
  if (isKept(key) && (node.text != "=" || !isFirst))
    shared_.insert(key);
}

const CProgram::Variable* Variables::find(const std::string& key) const {
  const auto found = program_.variables.find(key);
  return found == program_.variables.end() ? nullptr : &found->second;
}

std::string Variables::keyOf(const CNode& node) const {
  const CNode* root = &node;
  while (root->kind == Kind::Member || (root != &node && root->kind == Kind::Unary))
    root = &root->parts.front();
  if (containsAny(root->text, "lval lloc"))
    return {};
  if (node.kind == Kind::Name)
    return node.text;
  const bool isFixed = root->kind == Kind::Name
                           ? !roaming_.contains(root->text)
                           : root->kind == Kind::Call && namesScannerData(*root);
  return node.kind == Kind::Member && isFixed ? '.' + node.text : "";
}

std::string Variables::scalarOf(const CNode& node) const {
  const std::string key = keyOf(node);
  const CProgram::Variable* variable = find(key);
  if (shared_.contains(key) || lists_.contains(key) ||
      (variable != nullptr && (variable->isList || (variable->isOpaque && variable->isKept))))
    return {};
  return assigned_.contains(key) || !isKept(key) ? key : "";
}

std::string Variables::listOf(const CNode& node) const {
  const std::string key = keyOf(node);
  const bool isOpaque = find(key) != nullptr && !find(key)->isList;
  return lists_.contains(key) && isKept(key) && !isOpaque && !shared_.contains(key) ? key : "";
}

bool Variables::isKept(const std::string& key) const {
  return find(key) == nullptr || find(key)->isKept;
}

const CNode* Variables::initialOf(const std::string& key) const {
  const CProgram::Variable* variable = find(key);
  return variable != nullptr && variable->initial ? &*variable->initial : nullptr;
}

const CNode* Variables::constantOf(const std::string& name) const {
  const CProgram::Variable* variable = find(name);
  const bool isConstant = variable != nullptr && variable->isPrivate && !variable->isOpaque &&
                          !assigned_.contains(name) && !shared_.contains(name);
  return isConstant ? initialOf(name) : nullptr;
}

} // namespace emend::flex
