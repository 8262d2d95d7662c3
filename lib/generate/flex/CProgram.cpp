// Reads the statements and declarations of a flex file's code. It is tolerant: a statement ends at
// its semicolon whatever it holds, so one that is not understood costs only itself.
#include "generate/flex/CProgram.h"

#include <algorithm>
#include <utility>

namespace emend::flex {
namespace {

using Kind = CNode::Kind;

bool mentions(CTokens tokens, std::string_view words) {
  return std::any_of(tokens.begin(), tokens.end(), [&](const CToken& token) {
    return token.isName() && isAmong(token.text, words);
  });
}

/// The index of the name that a declaration declares first, if the tokens are a declaration.
std::optional<std::size_t> firstDeclared(CTokens tokens) {
  std::size_t words = 0;
  std::size_t last = 0;
  std::size_t at = 0;
  for (; at < tokens.size(); ++at) {
    if (tokens[at].isName()) {
      words += at == 0 || !tokens[at - 1].is("::");
      last = at;
      at = afterTemplateArguments(tokens, at + 1).value_or(at + 1) - 1;
    } else if (tokens[at].is("{") && mentions(tokens.first(at), " struct enum union class ") &&
               closerOf(tokens, at) + 1 < tokens.size()) {
      at = closerOf(tokens, at);
    } else if (!tokens[at].is("::") && (words == 0 || !isAmong(tokens[at].text, " * & && "))) {
      break;
    }
  }
  const bool endsWell = at >= tokens.size() || isAmong(tokens[at].text, " = , [ ( { : ");
  if (words < 2 || last + 1 != at || !endsWell || isAmong(tokens[0].text, " delete new "))
    return std::nullopt;
  return last;
}

} // namespace

class CProgram::Reader {
public:
  Reader(CProgram& program, bool isShared) : program_(program), isShared_(isShared) {}

  CNode block(CTokens tokens) {
    CNode node{Kind::Block};
    scopes_.emplace_back();
    while (!tokens.empty())
      node.parts.push_back(statement(tokens));
    scopes_.pop_back();
    return node;
  }

  void topLevel(CTokens tokens) {
    while (!tokens.empty()) {
      const std::size_t end = findOutsideBrackets(tokens, ";");
      const std::size_t brace = findOutsideBrackets(tokens.first(end), "{");
      const CTokens head = tokens.first(brace);
      const std::size_t open = parametersIn(head);
      std::size_t used = end + 1;
      if (tokens[0].closes()) {
        used = 1;
      } else if (brace < end && (mentions(head, " namespace ") ||
                                 (brace > 0 && head.back().kind == CToken::Kind::String))) {
        used = brace + 1;
      } else if (open < head.size() && (brace < end || hasOldParameters(head, open))) {
        const std::size_t body = findOutsideBrackets(tokens, "{");
        function(head[open - 1].text, inside(head, open), inside(tokens, body));
        used = closerOf(tokens, body) + 1;
      } else if (open >= head.size()) {
        declaration(tokens.first(end));
      }
      tokens = tokens.subspan(std::min(used, tokens.size()));
    }
  }

private:
  /// The index of the parenthesis after a function's name, or the number of tokens.
  static std::size_t parametersIn(CTokens head) {
    std::size_t found = head.size();
    if (findOutsideBrackets(head, "=") < head.size())
      return found;
    for (std::size_t at = 1; (at = findOutsideBrackets(head, "(", at)) < head.size();
         at = closerOf(head, at))
      if (head[at - 1].isName() && !isAmong(head[at - 1].text, " __attribute__ noexcept throw "))
        found = at;
    return found;
  }

  /// As in `int f(c) int c; {`.
  static bool hasOldParameters(CTokens head, std::size_t open) {
    const CTokens names = inside(head, open);
    const CTokens rest = head.subspan(std::min(head.size(), open + names.size() + 2));
    return !names.empty() && rest.size() > 1 && mentions(rest, ' ' + names[0].text + ' ');
  }

  void function(const std::string& name, CTokens parameters, CTokens body) {
    Function result;
    scopes_.emplace_back();
    for (CTokens parameter : splitAtCommas(parameters)) {
      parameter = parameter.first(findOutsideBrackets(parameter, "="));
      const auto last = std::find_if(parameter.rbegin(), parameter.rend(),
                                     [](const CToken& token) { return token.isName(); });
      result.parameters.push_back(declare(last == parameter.rend() ? "" : last->text, {}));
    }
    result.body = block(body);
    scopes_.pop_back();
    program_.functions.try_emplace(name, std::move(result));
  }

  std::string declare(const std::string& name, Variable variable) {
    const bool isGlobal = scopes_.size() <= static_cast<std::size_t>(isShared_);
    std::string unique = isGlobal ? name : name + '#' + std::to_string(++program_.localCount_);
    if (!isGlobal)
      scopes_.back()[name] = unique;
    variable.isKept |= isGlobal;
    variable.isPrivate |= !scopes_.empty();
    if (!variable.isExternal || !program_.variables.contains(unique))
      program_.variables[unique] = std::move(variable);
    return unique;
  }

  void resolve(CNode& node) const {
    for (CNode& part : node.parts)
      resolve(part);
    for (auto scope = scopes_.rbegin(); node.kind == Kind::Name && scope != scopes_.rend(); ++scope)
      if (const auto found = scope->find(node.text); found != scope->end())
        node.text = found->second;
  }

  CNode expression(CTokens tokens) const {
    CNode node = parseExpression(tokens);
    resolve(node);
    return node;
  }

  void enumeration(CTokens tokens) {
    const auto valueOf = [&](const std::string& name) -> std::optional<std::int64_t> {
      const auto found = program_.constants.find(name);
      return found == program_.constants.end() ? std::nullopt : std::optional(found->second);
    };
    std::optional<std::int64_t> next = 0;
    for (const CTokens item : splitAtCommas(inside(tokens, findOutsideBrackets(tokens, "{")))) {
      if (item.size() > 2)
        next = constantOf(parseExpression(item.subspan(2)), valueOf);
      if (!item.empty() && next && *next < INT32_MAX)
        program_.constants[item[0].text] = (*next)++;
    }
  }

  /// The statements that give the variables their first values, if the tokens declare any.
  std::optional<CNode> declaration(CTokens tokens) {
    if (mentions(tokens.first(findOutsideBrackets(tokens, "{")), " enum "))
      enumeration(tokens);
    if (!tokens.empty() && isAmong(tokens[0].text, " typedef using "))
      return CNode{Kind::Block};
    const std::optional<std::size_t> first = firstDeclared(tokens);
    if (!first)
      return std::nullopt;
    const CTokens type = tokens.first(*first);
    const bool isStatic = mentions(type, " static thread_local ");
    CNode result{Kind::Block};
    for (CTokens part : splitAtCommas(tokens.subspan(*first))) {
      while (!part.empty() && !part[0].isName())
        part = part.subspan(1);
      if (part.empty())
        continue;
      Variable variable = variableOf(type, part);
      variable.isKept = isStatic || variable.isExternal;
      CNode value = variable.initial.value_or(CNode());
      const bool isSetHere = !variable.isKept && !scopes_.empty();
      if (isSetHere)
        variable.initial.reset();
      const std::string name = declare(part[0].text, std::move(variable));
      if (isSetHere)
        result.parts.push_back(CNode::of(Kind::Declare, name, std::move(value)));
    }
    return result;
  }

  Variable variableOf(CTokens type, CTokens declarator) const {
    Variable variable{.isPrivate = mentions(type, " static const constexpr "),
                      .isExternal = mentions(type, " extern ")};
    const std::size_t equals = findOutsideBrackets(declarator, "=");
    const bool isArray = declarator.size() > 1 && declarator[1].is("[");
    CTokens value = equals < declarator.size() ? declarator.subspan(equals + 1)
                    : isArray                  ? CTokens()
                                               : declarator.subspan(1);
    if (!value.empty() && (value[0].is("{") || (equals == declarator.size() && value[0].is("("))))
      value = inside(value, 0);
    if (isArray && value.size() == 1 && value[0].kind == CToken::Kind::String) {
      variable.initial = expression(value);
    } else if (isArray || mentions(type, " stack vector deque list ")) {
      variable.isList = value.empty() || (isArray && value.size() == 1 && value[0].is("0"));
      variable.isOpaque = !variable.isList;
    } else {
      variable.isOpaque = mentions(type, " string stringstream ostringstream map unordered_map ");
      if (splitAtCommas(value).size() == 1)
        variable.initial = expression(value);
    }
    return variable;
  }

  CNode simple(CTokens tokens) {
    if (tokens.empty())
      return {Kind::Block};
    std::optional<CNode> declared = declaration(tokens);
    return declared ? *std::move(declared) : expression(tokens);
  }

  /// What stands in the parentheses of an `if`, which may declare a variable.
  CNode condition(CTokens tokens) {
    CNode node = simple(tokens);
    if (node.kind != Kind::Block || node.parts.size() != 1)
      return node.kind == Kind::Block ? CNode() : std::move(node);
    CNode& declared = node.parts[0];
    return CNode::of(Kind::Assign, "=", CNode::of(Kind::Name, declared.text),
                     std::move(declared.parts[0]));
  }

  static CTokens takeUntil(CTokens& tokens, std::string_view mark) {
    const CTokens taken = tokens.first(findOutsideBrackets(tokens, mark));
    tokens = tokens.subspan(std::min(taken.size() + 1, tokens.size()));
    return taken;
  }

  static CTokens takeBrackets(CTokens& tokens) {
    const CTokens content = inside(tokens, 0);
    if (!tokens.empty() && tokens[0].opens())
      tokens = tokens.subspan(std::min(content.size() + 2, tokens.size()));
    return content;
  }

  static bool take(CTokens& tokens, std::string_view word) {
    const bool isThere = !tokens.empty() && tokens[0].is(word);
    tokens = tokens.subspan(isThere);
    return isThere;
  }

  /// Takes a statement from the front of `tokens`.
  CNode statement(CTokens& tokens) {
    if (tokens.empty() || depth_ >= deepestCode)
      return CNode::of(Kind::Block, "", expression(std::exchange(tokens, {})));
    ++depth_;
    std::optional<CNode> node = compound(tokens);
    if (!node)
      node = plain(tokens);
    --depth_;
    return *std::move(node);
  }

  std::optional<CNode> compound(CTokens& tokens) {
    if (tokens[0].is("{"))
      return block(takeBrackets(tokens));
    if (take(tokens, "if")) {
      take(tokens, "constexpr");
      CNode node = CNode::of(Kind::If, "", condition(takeBrackets(tokens)));
      node.parts.push_back(statement(tokens));
      node.parts.push_back(take(tokens, "else") ? statement(tokens) : CNode{Kind::Block});
      return node;
    }
    if (tokens[0].is("while") || tokens[0].is("switch")) {
      const Kind kind = tokens[0].is("while") ? Kind::Loop : Kind::Switch;
      tokens = tokens.subspan(1);
      CNode test = condition(takeBrackets(tokens));
      return CNode::of(kind, "", std::move(test), statement(tokens), CNode{Kind::Block});
    }
    if (take(tokens, "do")) {
      CNode body = statement(tokens);
      take(tokens, "while");
      CNode node = CNode::of(Kind::Loop, "", condition(takeBrackets(tokens)), std::move(body),
                             CNode{Kind::Block});
      take(tokens, ";");
      node.number = 1;
      return node;
    }
    if (take(tokens, "for"))
      return forLoop(tokens);
    if (!take(tokens, "try"))
      return std::nullopt;
    CNode body = statement(tokens);
    while (take(tokens, "catch")) {
      takeBrackets(tokens);
      takeBrackets(tokens);
    }
    return body;
  }

  CNode forLoop(CTokens& tokens) {
    CTokens head = takeBrackets(tokens);
    const bool isOverRange = findOutsideBrackets(head, ";") == head.size();
    scopes_.emplace_back();
    CNode start = simple(takeUntil(head, isOverRange ? ":" : ";"));
    const CTokens test = takeUntil(head, ";");
    CNode loop = CNode::of(Kind::Loop, "",
                           isOverRange    ? CNode()
                           : test.empty() ? CNode::ofNumber(1)
                                          : expression(test));
    loop.parts.push_back(statement(tokens));
    loop.parts.push_back(simple(head));
    scopes_.pop_back();
    return CNode::of(Kind::Block, "", std::move(start), std::move(loop));
  }

  CNode plain(CTokens& tokens) {
    if (take(tokens, "case"))
      return CNode::of(Kind::Case, "", expression(takeUntil(tokens, ":")));
    if (tokens.size() > 1 && tokens[0].isName() && tokens[1].is(":")) {
      const std::string& label = takeUntil(tokens, ":").front().text;
      return CNode::of(label == "default" ? Kind::Case : Kind::Label, label);
    }
    // A macro that is not at hand may stand before a statement with no semicolon between.
    const std::size_t afterMacro =
        tokens.size() > 1 && tokens[1].is("(") ? closerOf(tokens, 1) + 1 : 1;
    if (tokens[0].isName() && !isAmong(tokens[0].text, " return throw goto ") &&
        afterMacro < tokens.size() &&
        (afterMacro > 1 ? tokens[afterMacro].isName() || tokens[afterMacro].is("{")
                        : mentions(tokens.subspan(1, 1), " return if BEGIN "))) {
      const CTokens macro = tokens.first(afterMacro);
      tokens = tokens.subspan(afterMacro);
      return expression(macro);
    }
    CTokens rest = takeUntil(tokens, ";");
    if (take(rest, "return"))
      return CNode::of(Kind::Return, "", expression(rest));
    if (take(rest, "goto"))
      return CNode::of(Kind::Goto, rest.empty() ? "" : rest[0].text);
    if (take(rest, "BEGIN"))
      return CNode::of(Kind::Call, "", CNode::of(Kind::Name, "BEGIN"), expression(rest));
    for (const auto& [word, kind] :
         {std::pair("throw", Kind::Throw), {"break", Kind::Break}, {"continue", Kind::Continue}})
      if (take(rest, word))
        return {kind};
    return simple(rest);
  }

  CProgram& program_;
  bool isShared_;
  std::vector<std::map<std::string, std::string>> scopes_;
  std::size_t depth_ = 0;
};

void CProgram::readDeclarations(CTokens tokens) {
  Reader(*this, false).topLevel(tokens);
}

CNode CProgram::readStatements(CTokens tokens, bool isShared) {
  return Reader(*this, isShared).block(tokens);
}

} // namespace emend::flex
