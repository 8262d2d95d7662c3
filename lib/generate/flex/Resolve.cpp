// Gives each name in the actions its meaning: a token, a start condition, one of flex's own
// functions, a variable that can be followed, or something that only the host program knows.
#include "generate/flex/Resolve.h"

#include "generate/flex/Complaints.h"
#include "generate/flex/Variables.h"
#include "lexing/stored/StoredLexer.h"

#include <utility>

namespace emend::flex {
namespace {

using Kind = CNode::Kind;

/// The text of a Number that is a token's code.
constexpr std::string_view tokenMark = "token";

/// A function, or a macro of flex's, by all its names.
template <typename Meaning>
struct Known {
  std::string_view names;
  Meaning meaning;
  std::size_t operands = 0;
};

constexpr Known<Op> flexNames[] = {{" yytext yytext_ptr ", Op::Text},
                                   {" yyleng ", Op::Length},
                                   {" YY_START YYSTATE ", Op::Condition},
                                   {" REJECT ", Op::Reject}};
constexpr Known<Op> flexFunctions[] = {
    {" YYText yyget_text ", Op::Text},
    {" YYLeng yyget_leng ", Op::Length},
    {" YY_AT_BOL ", Op::AtLineStart},
    {" input yyinput ", Op::Input},
    {" yymore ", Op::More},
    {" yypush_buffer_state yy_switch_to_buffer yy_scan_string yy_scan_bytes switch_streams ",
     Op::Include},
    {" BEGIN ", Op::Begin, 1},
    {" yyless ", Op::Less, 1},
    {" unput yyunput ", Op::Unput, 1},
    {" yy_set_bol ", Op::SetLineStart, 1}};
constexpr Known<Op> listMethods[] = {{" push push_back emplace emplace_back ", Op::ListPush, 1},
                                     {" pop pop_back ", Op::ListPop},
                                     {" top back ", Op::ListTop},
                                     {" size empty ", Op::ListSize},
                                     {" clear ", Op::ListClear}};
constexpr Known<Primitive> libraryFunctions[] = {
    {" isalpha ", Primitive::IsAlpha, 1},
    {" isdigit ", Primitive::IsDigit, 1},
    {" isalnum ", Primitive::IsAlnum, 1},
    {" isspace ", Primitive::IsSpace, 1},
    {" isblank ", Primitive::IsBlank, 1},
    {" isxdigit ", Primitive::IsHexDigit, 1},
    {" isupper ", Primitive::IsUpper, 1},
    {" islower ", Primitive::IsLower, 1},
    {" toupper ", Primitive::ToUpper, 1},
    {" tolower ", Primitive::ToLower, 1},
    {" strlen ", Primitive::StringLength, 1},
    {" strcmp ", Primitive::Compare, 2},
    {" strncmp memcmp ", Primitive::Compare, 3},
    {" strcasecmp stricmp ", Primitive::CompareIgnoringCase, 2},
    {" strncasecmp strnicmp ", Primitive::CompareIgnoringCase, 3},
    {" strchr ", Primitive::FindByte, 2},
    {" strrchr ", Primitive::FindLastByte, 2},
    {" strstr ", Primitive::FindString, 2},
    {" strndup xstrndup ", Primitive::Prefix, 2}};
/// These give their first argument, as far as a lexer can tell.
constexpr std::string_view conversions =
    " static_cast const_cast reinterpret_cast int char unsigned move strdup xstrdup pstrdup "
    "symbol_type token_type token_kind_type yytokentype __builtin_expect ";
constexpr std::string_view wordsOfLookUp = "keyword kw reserved lookup";

template <typename Meaning, std::size_t count>
const Known<Meaning>* findIn(const Known<Meaning> (&table)[count], const std::string& name) {
  for (const Known<Meaning>& known : table)
    if (isAmong(name, known.names))
      return &known;
  return nullptr;
}

template <typename... Parts>
CNode instruction(Op op, std::string list = {}, Parts&&... parts) {
  CNode node = CNode::of(Kind::Instruction, std::move(list), std::forward<Parts>(parts)...);
  node.number = static_cast<std::int64_t>(op);
  return node;
}

/// Operands that are not given are -1, which as a length is no limit.
CNode applied(Primitive primitive, std::vector<CNode> operands) {
  operands.resize(3, CNode::ofNumber(-1));
  return {Kind::Apply, {}, static_cast<std::int64_t>(primitive), std::move(operands)};
}

template <typename... Parts>
CNode sequence(Parts&&... parts) {
  return CNode::of(Kind::Block, "", std::forward<Parts>(parts)...);
}

bool isToken(const CNode& node) {
  return node.kind == Kind::Number && node.text == tokenMark;
}

bool isText(const CNode& node) {
  return node.kind == Kind::Instruction && static_cast<Op>(node.number) == Op::Text;
}

/// A target that holds such a node cannot be read a second time, as `a[i++] += 1` would need.
bool changes(const CNode& node) {
  return node.kind == Kind::Assign || node.kind == Kind::Postfix ||
         (node.kind == Kind::Instruction && static_cast<Op>(node.number) == Op::ListSet);
}

class Resolver {
public:
  Resolver(const std::vector<CNode>& actions, const CProgram& program, const Vocabulary& words)
      : program_(program), words_(words), variables_(actions, program, words) {}

  ResolvedActions resolve(const std::vector<CNode>& actions) && {
    for (const CNode& action : actions) {
      isUnread_ = false;
      handedOver_.clear();
      mayImplyReturn_ = !action.has([](const CNode& node) { return node.kind == Kind::Return; });
      result_.actions.push_back(statement(action));
      if (isUnread_)
        result_.unread.insert(result_.actions.size() - 1);
    }
    mayImplyReturn_ = false;
    for (const std::string& name : variables_.reachable()) {
      const CProgram::Function& function = program_.functions.at(name);
      handedOver_.clear();
      result_.functions[name] = {function.parameters, statement(function.body)};
    }
    return std::move(result_);
  }

private:
  CNode statement(const CNode& node) {
    switch (node.kind) {
    case Kind::Block:
    case Kind::If:
    case Kind::Loop:
    case Kind::Switch:
    case Kind::Case:
    case Kind::Label:
    case Kind::Goto:
    case Kind::Break:
    case Kind::Continue: {
      CNode result{node.kind, node.text, node.number};
      for (const CNode& part : node.parts)
        result.parts.push_back(node.kind != Kind::Block && result.parts.empty() ? value(part)
                                                                                : statement(part));
      return result;
    }
    case Kind::Return:
      return returned(node.parts[0]);
    case Kind::Throw:
      return sequence(instruction(Op::Fail), instruction(Op::Finish));
    case Kind::Declare:
      return value(CNode::of(Kind::Assign, "=", CNode::of(Kind::Name, node.text), node.parts[0]));
    default:
      return expressionStatement(node);
    }
  }

  CNode expressionStatement(const CNode& node) {
    if (node.kind == Kind::Binary && node.text == ",")
      return sequence(statement(node.parts[0]), statement(node.parts[1]));
    const std::string name = node.kind == Kind::Call ? flexName(calleeOf(node)) : "";
    const bool exitsWell = name == "exit" && node.parts.size() == 2 &&
                           (node.parts[1].text == "EXIT_SUCCESS" ||
                            (node.parts[1].kind == Kind::Number && node.parts[1].number == 0));
    if (name == "yyterminate" || exitsWell)
      return instruction(Op::Return, "", CNode::ofNumber(0));
    if (isAmong(name, " exit abort unreachable longjmp YY_FATAL_ERROR "))
      return statement({Kind::Throw});
    CNode result = value(node);
    if (isComplaint(node))
      return sequence(instruction(Op::Fail), std::move(result));
    // RETURN(IF), where the macro is in a header that is not at hand.
    if (mayImplyReturn_ && !name.empty() && isToken(result))
      return CNode::of(Kind::Return, "", std::move(result));
    isUnread_ |= result.kind == Kind::Unknown && containsAny(name, "return");
    return result;
  }

  CNode returned(const CNode& node) {
    if (node.kind == Kind::Binary && node.text == ",")
      return sequence(statement(node.parts[0]), returned(node.parts[1]));
    if (node.kind == Kind::Call && flexName(calleeOf(node)) == "yylex")
      return instruction(Op::Finish);
    CNode result = value(node);
    if (isComplaint(node) && !isToken(result))
      return statement({Kind::Throw});
    // `node = makeNode(IF); return node->kind;` gives one of the tokens that it stored.
    if (result.kind == Kind::Unknown)
      for (CNode& stored : std::exchange(handedOver_, {}))
        result = CNode::of(Kind::Conditional, "", CNode(), std::move(stored), std::move(result));
    return CNode::of(Kind::Return, "", std::move(result));
  }

  /// With the option prefix, yytext has a second name.
  std::string flexName(const std::string& name) const {
    const bool isRenamed = name.starts_with(words_.prefix) &&
                           isAmong(name.substr(words_.prefix.size()), " text leng lex ");
    return isRenamed ? "yy" + name.substr(words_.prefix.size()) : name;
  }

  std::vector<CNode> values(std::span<const CNode> nodes) {
    std::vector<CNode> results;
    for (const CNode& node : nodes)
      results.push_back(value(node));
    return results;
  }

  /// An unknown value, after any effects that the parts have.
  CNode unknown(std::span<const CNode> parts) { return {Kind::Unknown, {}, 0, values(parts)}; }

  CNode token(int code) {
    result_.namedCodes.insert(code);
    return {Kind::Number, std::string(tokenMark), code};
  }

  CNode value(const CNode& node) {
    switch (node.kind) {
    case Kind::Number:
      return node.number <= INT32_MAX ? node : CNode();
    case Kind::String:
      return node;
    case Kind::Name:
      return named(node);
    case Kind::Member:
      return variables_.scalarOf(node).empty() ? unknown(node.parts) : variable(node);
    case Kind::Subscript:
      if (const std::string list = variables_.listOf(node.parts[0]); !list.empty())
        return instruction(Op::ListGet, list, value(node.parts[1]));
      return applied(Primitive::Subscript, values(node.parts));
    case Kind::Call:
      return call(node);
    case Kind::Unary:
      return unary(node);
    case Kind::Binary:
      if (const std::optional<Primitive> primitive = primitiveOf(node.text))
        return applied(*primitive, values(node.parts));
      [[fallthrough]];
    case Kind::Conditional:
      return {node.kind, node.text, 0, values(node.parts)};
    case Kind::Assign:
    case Kind::Postfix:
      return assignment(node);
    default:
      isUnread_ |= node.has([](const CNode& part) {
        return part.kind == Kind::Name &&
               isAmong(part.text, " BEGIN yy_push_state yy_pop_state yyless yymore unput ");
      });
      return {};
    }
  }

  CNode variable(const CNode& node) {
    const std::string key = variables_.scalarOf(node);
    if (variables_.isKept(key) && result_.kept.try_emplace(key, CNode::ofNumber(0)).second)
      if (const CNode* initial = variables_.initialOf(key))
        result_.kept[key] = constant(*initial);
    return CNode::of(Kind::Name, key);
  }

  /// The first value of a variable, which may not name another.
  CNode constant(const CNode& node) {
    const bool namesVariable = node.has([&](const CNode& part) {
      return part.kind == Kind::Call || program_.variables.contains(part.text);
    });
    return namesVariable ? CNode() : value(node);
  }

  CNode named(const CNode& node) {
    const std::string& name = node.text;
    if (const auto* known = findIn(flexNames, flexName(name)))
      return instruction(known->meaning);
    if (const auto condition = words_.conditions.find(name); condition != words_.conditions.end())
      return CNode::ofNumber(condition->second);
    if (const std::optional<int> code = words_.codeOf(name))
      return token(*code);
    if (const auto found = program_.constants.find(name); found != program_.constants.end())
      return CNode::ofNumber(found->second);
    if (isAmong(name, " true TRUE false FALSE NULL nullptr YY_NULL EOF "))
      return CNode::ofNumber(name == "EOF" ? -1 : isAmong(name, " true TRUE "));
    if (const CNode* fixed = variables_.constantOf(name))
      return constant(*fixed);
    return variables_.scalarOf(node).empty() ? CNode() : variable(node);
  }

  CNode unary(const CNode& node) {
    const CNode zero = CNode::ofNumber(0);
    if (node.text == "*" || node.text == "!")
      return applied(node.text == "*" ? Primitive::Subscript : Primitive::Equal,
                     {value(node.parts[0]), zero});
    if (node.text == "sizeof" && node.parts[0].kind == Kind::String)
      return CNode::ofNumber(std::ssize(node.parts[0].text) + 1);
    if (node.text == "-")
      return applied(Primitive::Subtract, {zero, value(node.parts[0])});
    if (node.text == "~")
      return applied(Primitive::BitXor, {value(node.parts[0])});
    if (node.text == "&" && node.parts[0].kind == Kind::Subscript)
      return applied(Primitive::Add, values(node.parts[0].parts));
    return node.text == "+" ? value(node.parts[0]) : unknown(node.parts);
  }

  CNode assignment(const CNode& node) {
    const CNode& target = node.parts[0];
    const std::string list =
        target.kind == Kind::Subscript ? variables_.listOf(target.parts[0]) : "";
    CNode old = value(target);
    CNode given = value(node.parts[1]);
    if (list.empty() && old.kind != Kind::Name) {
      const bool writesText = old.kind == Kind::Apply && old.parts[0].has(isText);
      if (isToken(given) && handedOver_.size() < 4)
        handedOver_.push_back(given);
      if (node.text == "=" && !writesText)
        return CNode::of(Kind::Binary, ",", std::move(old), std::move(given));
      return CNode::of(Kind::Unknown, "", std::move(given), std::move(old),
                       writesText ? instruction(Op::ForgetText) : CNode());
    }
    if (const auto primitive = primitiveOf(node.text.substr(0, node.text.size() - 1)))
      given = applied(*primitive, {old.has(changes) ? CNode() : old, std::move(given)});
    if (list.empty())
      return CNode::of(node.kind, old.text, std::move(given));
    return instruction(Op::ListSet, list, std::move(old.parts[0]), std::move(given));
  }

  std::optional<CNode> flexCall(const std::string& name, std::vector<CNode>& arguments) {
    if (const auto* known = findIn(flexFunctions, name)) {
      CNode node = instruction(known->meaning);
      node.parts = std::move(arguments);
      node.parts.resize(known->operands);
      return node;
    }
    if (name == "yy_push_state" && !arguments.empty())
      return sequence(instruction(Op::ListPush, "", instruction(Op::Condition)),
                      instruction(Op::Begin, "", std::move(arguments[0])));
    if (name == "yy_pop_state")
      return sequence(instruction(Op::Begin, "", instruction(Op::ListTop)),
                      instruction(Op::ListPop));
    return name == "yy_top_state" ? std::optional(instruction(Op::ListTop)) : std::nullopt;
  }

  std::optional<CNode> listCall(const CNode& callee, std::vector<CNode>& arguments) {
    const auto* known = findIn(listMethods, callee.text);
    if (known == nullptr || callee.kind != Kind::Member ||
        variables_.listOf(callee.parts[0]).empty())
      return std::nullopt;
    CNode node = instruction(known->meaning, variables_.listOf(callee.parts[0]));
    node.parts = std::move(arguments);
    node.parts.resize(known->operands);
    if (callee.text == "empty")
      return applied(Primitive::Equal, {std::move(node), CNode::ofNumber(0)});
    return node;
  }

  CNode call(const CNode& node) {
    const CNode& callee = node.parts[0];
    const std::string& name = callee.text;
    std::vector<CNode> arguments = values(std::span(node.parts).subspan(1));
    if (std::optional<CNode> known = listCall(callee, arguments))
      return *std::move(known);
    if (callee.kind == Kind::Name) {
      if (std::optional<CNode> known = flexCall(name, arguments))
        return *std::move(known);
      if (program_.functions.contains(name))
        return {Kind::Call, name, 0, std::move(arguments)};
    }
    if (const auto* known = findIn(libraryFunctions, name);
        known != nullptr && known->operands == arguments.size())
      return applied(known->meaning, std::move(arguments));
    if (isAmong(name, conversions) && !arguments.empty())
      return std::move(arguments[0]);
    if (isAmong(name, " string string_view ") && arguments.size() == 1)
      return std::move(arguments[0]);
    if (callee.kind == Kind::Member && name == "c_str")
      return value(callee.parts[0]);
    if (name.starts_with("make_"))
      if (const std::optional<int> code = words_.codeOf(name.substr(5)))
        return token(*code);
    return hostCall(name, std::move(arguments));
  }

  /// A function that is not at hand. Its name and arguments may still tell what it gives.
  static CNode hostCall(const std::string& name, std::vector<CNode> arguments) {
    const auto given = std::find_if(arguments.begin(), arguments.end(), isToken);
    const bool looksUp =
        containsAny(name, wordsOfLookUp) && std::any_of(arguments.begin(), arguments.end(), isText);
    if (given != arguments.end())
      return looksUp ? CNode::of(Kind::Conditional, "", CNode(), CNode(), *given) : *given;
    if (looksUp)
      return instruction(Op::Keyword);
    return {Kind::Unknown, {}, 0, std::move(arguments)};
  }

  const CProgram& program_;
  const Vocabulary& words_;
  Variables variables_;
  ResolvedActions result_;
  /// The tokens that the action has stored where they are not followed.
  std::vector<CNode> handedOver_;
  bool isUnread_ = false;
  bool mayImplyReturn_ = false;
};

} // namespace

ResolvedActions resolveActions(const std::vector<CNode>& actions, const CProgram& program,
                               const Vocabulary& words) {
  return Resolver(actions, program, words).resolve(actions);
}

} // namespace emend::flex
