// A repaired program is partly a guess, so each kind of error is reported only where no guess can
// be its cause:
//   - one of types, unless its statement was repaired (reportType);
//   - one that rests on where the blocks end, unless its function was repaired (reportStructure);
//   - an unknown name, unless a repair touched it or may have lost its declaration (reportName).
// What a repaired statement or header declares has an unknown type, which fits everything.
#include "Checker.h"

#include "Builtins.h"
#include "Literals.h"
#include "Scopes.h"
#include "Stack.h"
#include "Types.h"

#include <algorithm>
#include <span>

namespace toy {
namespace {

using FunctionNumbers = std::unordered_map<std::string_view, std::uint32_t>;

std::string quoted(std::string_view name) {
  constexpr std::size_t longest = 60;
  return "'" + std::string(name.substr(0, longest)) + (name.size() > longest ? "...'" : "'");
}

/// An expression whose parent is still to come.
struct Operand {
  Type type;
  Range range;
};

class FunctionChecker {
public:
  FunctionChecker(const Ast& ast, const FunctionNumbers& numbers, const Guesses& guesses,
                  Function& function, std::vector<Problem>& problems)
      : ast_(ast), numbers_(numbers), guesses_(guesses), function_(function), problems_(problems) {}

  void run() {
    for (const Node& node : function_.body)
      if (node.kind == NodeKind::Declare)
        declared_.insert(node.text);
    for (const Parameter& parameter : function_.parameters)
      declared_.insert(parameter.name);

    const bool isGuessed = guesses_.touch(function_.header);
    for (const Parameter& parameter : function_.parameters)
      declare(parameter.name, parameter.range,
              isGuessed ? unknownType : limited(parameter.type, parameter.range));
    result_ = isGuessed ? unknownType : limited(function_.result, function_.header);
    endStatement(function_.header);

    for (Node& node : function_.body)
      visit(node);
    if (isReachable_ && function_.result != nothingType)
      reportStructure(function_.nameRange,
                      quoted(function_.name) + " can reach its end without returning a value");
  }

private:
  void visit(Node& node) {
    using enum NodeKind;
    switch (node.kind) {
    case Integer:
      if (!integerValue(node.text))
        reportType(node.range, "the number does not fit in 64 bits");
      return push(node, integerType);
    case String:
      if (!stringValue(node.text))
        reportType(node.range, R"(the string has an escape other than \n, \t, \" and \\)");
      return push(node, stringType);
    case True:
    case False:
      return push(node, booleanType);
    case Variable:
    case Target:
      return push(node, checkVariable(node));
    case Array:
      return push(node, checkArray(node));
    case Call:
      return push(node, checkCall(node));
    case Element:
      return push(node, checkElement());
    case Negate:
      return push(node, checkUnary(integerType));
    case Not:
      return push(node, checkUnary(booleanType));
    case Add:
      return push(node, checkOrdered());
    case Subtract:
    case Multiply:
    case Divide:
    case Remainder:
      return push(node, checkBinary(integerType));
    case Less:
    case LessOrEqual:
    case Greater:
    case GreaterOrEqual:
      checkOrdered();
      return push(node, booleanType);
    case Equal:
    case NotEqual:
      checkAlike();
      return push(node, booleanType);
    case And:
    case Or:
      return push(node, checkBinary(booleanType));

    case Declare:
      checkDeclaration(node);
      return endStatement(node.range);
    case Assign:
      checkAlike();
      return endStatement(node.range);
    case AssignElement: {
      const Operand value = popValue();
      expect(value, checkElement());
      return endStatement(node.range);
    }
    case Discard:
      operands_.pop_back();
      return endStatement(node.range);
    case Return:
      checkReturn(node);
      isReachable_ = false;
      return endStatement(node.range);
    case Break:
    case Continue:
      if (loopDepth_ == 0)
        reportStructure(node.range, node.kind == Break ? "'break' is outside any loop"
                                                       : "'continue' is outside any loop");
      isReachable_ = false;
      return;
    case Condition:
      expect(popValue(), booleanType);
      otherWayIsReachable_.push_back(isReachable_);
      return endStatement(node.range);
    case ElseMarker:
      otherWayIsReachable_.push_back(std::exchange(isReachable_, pop(otherWayIsReachable_)));
      return;
    case LoopMarker:
      ++loopDepth_;
      return;
    case While:
      --loopDepth_;
      [[fallthrough]];
    case If:
      isReachable_ = pop(otherWayIsReachable_) || isReachable_;
      return;
    case BlockMarker:
      return scopes_.enter();
    case Block:
      return scopes_.leave();
    case AndMarker:
    case OrMarker:
      return;
    }
  }

  Type checkVariable(Node& node) {
    if (const Variable* variable = scopes_.find(node.text)) {
      node.binding = variable->slot;
      return variable->type;
    }
    if (numbers_.contains(node.text))
      reportType(node.range, quoted(node.text) + " is a function, not a variable");
    else if (declared_.contains(node.text))
      reportStructure(node.range, quoted(node.text) + " is out of scope");
    else
      reportName(node, "variable", declared_.contains(""));
    return unknownType;
  }

  Type checkArray(const Node& node) {
    Type element = unknownType;
    for (const Operand& operand : popValues(node.count))
      element = expect(operand, element);
    if (node.count > 0 && element == unknownType)
      return unknownType;
    return limited({element.element, element.depth + 1}, node.range);
  }

  Type checkElement() {
    expect(popValue(), integerType);
    return elementOf(expect(popValue(), anyArrayType));
  }

  Type checkUnary(Type type) {
    expect(popValue(), type);
    return type;
  }

  Type checkBinary(Type type) {
    checkUnary(type);
    return checkUnary(type);
  }

  /// Two operands of one type.
  Type checkAlike() {
    const Operand right = popValue();
    return expect(right, popValue().type);
  }

  /// Two integers or two strings.
  Type checkOrdered() {
    const Operand right = popValue();
    const Operand left = popValue();
    if (unify(left.type, integerType) || unify(left.type, stringType))
      return left.type == unknownType ? unknownType : expect(right, left.type);
    reportType(left.range, "expected 'int' or 'string', found " + describe(left.type));
    return unknownType;
  }

  Type checkCall(Node& node) {
    const std::vector<Operand> arguments = popValues(node.count);
    const auto found = numbers_.find(node.text);
    if (found == numbers_.end()) {
      if (scopes_.find(node.text))
        reportType(nameRange(node), quoted(node.text) + " is a variable, not a function");
      else
        reportName(node, "function", numbers_.contains(""));
      return unknownType;
    }
    node.binding = found->second;
    if (node.binding < builtinNames.size())
      return checkBuiltin(node, arguments);

    const Function& callee = ast_.functions[node.binding - builtinNames.size()];
    if (guesses_.touch(callee.header))
      return unknownType;
    if (takes(node, callee.parameters.size()))
      for (std::size_t index = 0; index < arguments.size(); ++index)
        expect(arguments[index], usable(callee.parameters[index].type));
    return usable(callee.result);
  }

  Type checkBuiltin(const Node& call, std::span<const Operand> arguments) {
    switch (static_cast<Builtin>(call.binding)) {
    case Builtin::Print:
      break;
    case Builtin::Push:
      if (takes(call, 2))
        expect(arguments[1], elementOf(expect(arguments[0], anyArrayType)));
      break;
    case Builtin::Length:
      if (takes(call, 1) && arguments[0].type != stringType)
        expect(arguments[0], anyArrayType);
      return integerType;
    case Builtin::Text:
      takes(call, 1);
      return stringType;
    }
    return nothingType;
  }

  bool takes(const Node& call, std::size_t count) {
    if (call.count != count)
      reportType(call.range, quoted(call.text) + " takes " + std::to_string(count) +
                                 (count == 1 ? " argument, not " : " arguments, not ") +
                                 std::to_string(call.count));
    return call.count == count;
  }

  void checkDeclaration(Node& node) {
    const Operand value = popValue();
    Type type = limited(node.type, node.range);
    expect(value, type);
    if (node.type == unknownType)
      type = value.type;
    if (type.element == Type::Unknown && type.depth > 0)
      reportType(value.range, "an empty array needs a type, as in 'var a: [int] = []'");
    const bool isKnown = type.element != Type::Unknown && !guesses_.touch(node.range);
    node.binding = declare(node.text, node.range, isKnown ? type : unknownType);
  }

  void checkReturn(const Node& node) {
    if (node.count == 1)
      expect(popValue(), result_);
    else if (!unify(nothingType, result_))
      reportType(node.range, "expected " + describe(result_) + " after 'return'");
  }

  std::uint32_t declare(std::string_view name, Range range, Type type) {
    if (scopes_.isInInnermost(name) && !name.empty())
      reportStructure(range, quoted(name) + " is declared twice");
    const std::uint32_t slot = scopes_.declare(name, type);
    function_.slotCount = std::max(function_.slotCount, scopes_.slotsInUse());
    return slot;
  }

  void push(const Node& node, Type type) { operands_.push_back({type, node.range}); }

  Operand popValue() {
    const Operand operand = pop(operands_);
    if (operand.type != nothingType)
      return operand;
    reportType(operand.range, "the function returns no value");
    return {unknownType, operand.range};
  }

  std::vector<Operand> popValues(std::uint32_t count) {
    std::vector<Operand> values(count);
    std::generate(values.rbegin(), values.rend(), [&] { return popValue(); });
    return values;
  }

  /// What is known of the operand's type, given that it must be `wanted`.
  Type expect(const Operand& operand, Type wanted) {
    if (const std::optional<Type> type = unify(operand.type, wanted))
      return *type;
    reportType(operand.range, "expected " + describe(wanted) + ", found " + describe(operand.type));
    return unknownType;
  }

  static Type usable(Type type) { return type.depth > deepestArray ? unknownType : type; }

  Type limited(Type type, Range range) {
    if (usable(type) != type)
      reportType(range, "arrays nest more than " + std::to_string(deepestArray) + " deep");
    return usable(type);
  }

  static Range nameRange(const Node& node) {
    return {node.range.begin, node.range.begin + static_cast<std::uint32_t>(node.text.size())};
  }

  void reportType(Range range, std::string message) {
    ofStatement_.push_back({range, std::move(message)});
  }

  void endStatement(Range range) {
    if (!guesses_.touch(range))
      problems_.insert(problems_.end(), ofStatement_.begin(), ofStatement_.end());
    ofStatement_.clear();
  }

  void reportStructure(Range range, std::string message) {
    if (!guesses_.touch(function_.range))
      problems_.push_back({range, std::move(message)});
  }

  /// `oneIsNameless`: a repair made up the name in a declaration, which may be the one wanted here.
  void reportName(const Node& node, const std::string& what, bool oneIsNameless) {
    const Range range = nameRange(node);
    const bool isFirst = unknownNames_.insert(node.text).second;
    if (isFirst && !oneIsNameless && !guesses_.touch(range) && !guesses_.removed(node.text))
      problems_.push_back({range, node.text.empty() ? "a " + what + " has no name"
                                                    : "unknown " + what + " " + quoted(node.text)});
  }

  const Ast& ast_;
  const FunctionNumbers& numbers_;
  const Guesses& guesses_;
  Function& function_;
  std::vector<Problem>& problems_;

  Type result_;
  Scopes scopes_;
  /// Every variable of the function, wherever it is declared.
  std::unordered_set<std::string_view> declared_;
  std::vector<Operand> operands_;
  std::vector<Problem> ofStatement_;
  std::unordered_set<std::string_view> unknownNames_;
  std::size_t loopDepth_ = 0;
  bool isReachable_ = true;
  /// For each open `if` or `while`: whether control gets past it by the branch we are not in.
  std::vector<bool> otherWayIsReachable_;
};

} // namespace

std::vector<Problem> check(Ast& ast, const Guesses& guesses) {
  std::vector<Problem> problems;
  FunctionNumbers numbers;
  std::uint32_t next = 0;
  for (const std::string_view name : builtinNames)
    numbers.emplace(name, next++);
  for (const Function& function : ast.functions) {
    const bool isNew = numbers.emplace(function.name, next++).second;
    if (guesses.touch(function.header))
      continue;
    if (!isNew)
      problems.push_back({function.nameRange, quoted(function.name) + " is already a function"});
    else if (function.name == "main" &&
             (!function.parameters.empty() || function.result != nothingType))
      problems.push_back({function.header, "'main' must take nothing and return nothing"});
  }
  if (!numbers.contains("main") && !guesses.any())
    problems.push_back({{}, "the program has no function 'main'"});

  for (Function& function : ast.functions)
    FunctionChecker(ast, numbers, guesses, function, problems).run();
  std::stable_sort(problems.begin(), problems.end(), [](const Problem& one, const Problem& other) {
    return one.range.begin < other.range.begin;
  });
  return problems;
}

} // namespace toy
