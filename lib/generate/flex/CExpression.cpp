// Reads expressions without knowing which names are types, since most are declared in headers that
// are not at hand. Casts and templates are told by their shape. Each bracket is read on its own, so
// a lambda in one argument does not hide the call around it.
#include "generate/flex/CExpression.h"

#include <algorithm>

namespace emend::flex {
namespace {

using Kind = CNode::Kind;

constexpr std::string_view typeWords =
    " char const double enum float int long short signed struct unsigned void bool ";

/// From the loosest to the tightest. The first is that of the conditional too.
constexpr std::string_view levels[] = {" = += -= *= /= %= &= |= ^= <<= >>= ? ",
                                       " || or ",
                                       " && and ",
                                       " | ",
                                       " ^ ",
                                       " & ",
                                       " == != ",
                                       " < <= > >= ",
                                       " << >> ",
                                       " + - ",
                                       " * / % "};

CNode parseAt(CTokens tokens, std::size_t depth);

CNode unknownOf(CTokens tokens) {
  CNode node;
  for (const CToken& token : tokens)
    if (token.isName() || token.kind == CToken::Kind::String)
      node.parts.push_back(CNode::of(token.isName() ? Kind::Name : Kind::String, token.text));
  return node;
}

class ExpressionParser {
public:
  ExpressionParser(CTokens tokens, std::size_t depth) : tokens_(tokens), depth_(depth) {}

  CNode parse() {
    CNode node = binary(0);
    while (isSound_ && take(",") && deepen())
      node = CNode::of(Kind::Binary, ",", std::move(node), binary(0));
    return isSound_ && at_ >= tokens_.size() ? std::move(node) : unknownOf(tokens_);
  }

private:
  const CToken& peek(std::size_t ahead = 0) const {
    static const CToken none;
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : none;
  }
  bool take(std::string_view mark) {
    const bool isThere = peek().is(mark);
    at_ += isThere;
    return isThere;
  }
  CTokens takeBrackets() {
    const CTokens content = inside(tokens_, at_);
    at_ += content.size() + 2;
    return content;
  }
  /// Counts a level of the tree.
  bool deepen() {
    isSound_ &= ++depth_ < deepestCode;
    return isSound_;
  }

  CNode binary(std::size_t least) {
    CNode left = unary();
    while (isSound_ && peek().kind != CToken::Kind::String) {
      const std::string mark = peek().is("or") ? "||" : peek().is("and") ? "&&" : peek().text;
      const std::size_t level =
          std::find_if(std::begin(levels), std::end(levels),
                       [&](std::string_view marks) { return isAmong(mark, marks); }) -
          std::begin(levels);
      if (level == std::size(levels) || level < least || !deepen())
        break;
      ++at_;
      if (mark == "?") {
        CNode chosen = binary(0);
        isSound_ &= take(":");
        left = CNode::of(Kind::Conditional, "", std::move(left), std::move(chosen), binary(0));
      } else {
        left = CNode::of(level == 0 ? Kind::Assign : Kind::Binary, mark, std::move(left),
                         binary(level == 0 ? 0 : level + 1));
      }
    }
    return left;
  }

  bool isCast() const {
    if (!peek().is("("))
      return false;
    const CTokens type = inside(tokens_, at_);
    const CToken& next = peek(type.size() + 2);
    const bool isTypeShaped =
        !type.empty() && std::all_of(type.begin(), type.end(), [](const CToken& token) {
          return token.isName() || token.is("*") || token.is("::");
        });
    if (!isTypeShaped || next.text.empty())
      return false;
    return isAmong(type.front().text, typeWords) || type.back().is("*") ||
           type.back().text.ends_with("_t") || next.kind != CToken::Kind::Mark || next.is("(");
  }

  CNode unary() {
    while (isCast())
      takeBrackets();
    const std::string mark = peek().is("not") ? "!" : peek().text;
    const bool isPrefix = peek().kind != CToken::Kind::String &&
                          isAmong(mark, " ! ~ - + * & ++ -- sizeof new delete ");
    if (!isPrefix)
      return postfix(primary());
    ++at_;
    if (!deepen())
      return {};
    if (mark == "++" || mark == "--")
      return CNode::of(Kind::Assign, mark == "++" ? "+=" : "-=", unary(), CNode::ofNumber(1));
    return CNode::of(Kind::Unary, mark, unary());
  }

  CNode postfix(CNode node) {
    while (peek().kind == CToken::Kind::Mark && isAmong(peek().text, " ( { [ . -> ++ -- ") &&
           deepen()) {
      if (peek().is("[")) {
        node = CNode::of(Kind::Subscript, "", std::move(node), parseAt(takeBrackets(), depth_));
      } else if (peek().opens()) {
        node = call(std::move(node));
      } else if (take(".") || take("->")) {
        node = CNode::of(Kind::Member, name(), std::move(node));
      } else {
        node = CNode::of(Kind::Postfix, tokens_[at_++].is("++") ? "+=" : "-=", std::move(node),
                         CNode::ofNumber(1));
      }
    }
    return node;
  }

  CNode call(CNode function) {
    CNode node = CNode::of(Kind::Call, "", std::move(function));
    for (const CTokens argument : splitAtCommas(takeBrackets()))
      node.parts.push_back(parseAt(argument, depth_));
    return node;
  }

  std::string name() {
    std::string last;
    take("::");
    do {
      isSound_ &= peek().isName();
      last = peek().text;
      const std::optional<std::size_t> after = afterTemplateArguments(tokens_, ++at_);
      if (after && *after < tokens_.size() && isAmong(tokens_[*after].text, " ( { :: "))
        at_ = *after;
    } while (take("::"));
    return last;
  }

  CNode primary() {
    if (peek().kind == CToken::Kind::Number)
      return CNode::ofNumber(tokens_[at_++].number);
    if (peek().kind == CToken::Kind::String) {
      CNode string{Kind::String};
      while (peek().kind == CToken::Kind::String)
        string.text += tokens_[at_++].text;
      return string;
    }
    if (peek().is("("))
      return parseAt(takeBrackets(), depth_);
    // `return {kind, place}` makes a symbol, as a call would.
    if (peek().is("{"))
      return call(CNode::of(Kind::Name, "symbol_type"));
    return CNode::of(Kind::Name, name());
  }

  CTokens tokens_;
  std::size_t depth_;
  std::size_t at_ = 0;
  bool isSound_ = true;
};

CNode parseAt(CTokens tokens, std::size_t depth) {
  return depth < deepestCode ? ExpressionParser(tokens, depth + 1).parse() : unknownOf(tokens);
}

} // namespace

bool CNode::has(const std::function<bool(const CNode&)>& test) const {
  return test(*this) ||
         std::any_of(parts.begin(), parts.end(), [&](const CNode& part) { return part.has(test); });
}

void CNode::walk(const std::function<void(const CNode&)>& visit) const {
  visit(*this);
  for (const CNode& part : parts)
    part.walk(visit);
}

CNode parseExpression(CTokens tokens) {
  return parseAt(tokens, 0);
}

std::optional<std::size_t> afterTemplateArguments(CTokens tokens, std::size_t opener) {
  if (opener >= tokens.size() || !tokens[opener].is("<"))
    return std::nullopt;
  constexpr std::size_t longest = 64;
  std::ptrdiff_t depth = 0;
  for (std::size_t at = opener; at < std::min(tokens.size(), opener + longest); ++at) {
    const CToken& token = tokens[at];
    if (token.kind == CToken::Kind::Mark && !isAmong(token.text, " < > >> :: , * & [ ] "))
      break;
    depth += token.is("<") - token.is(">") - 2 * token.is(">>");
    if (depth <= 0)
      return at + 1;
  }
  return std::nullopt;
}

std::optional<Primitive> primitiveOf(std::string_view mark) {
  // In the order of Primitive.
  constexpr std::string_view marks[] = {"+", "-", "*",  "/",  "%", "<<", ">>", "&",
                                        "|", "^", "==", "!=", "<", "<=", ">",  ">="};
  const auto* found = std::find(std::begin(marks), std::end(marks), mark);
  if (found == std::end(marks))
    return std::nullopt;
  return static_cast<Primitive>(found - std::begin(marks));
}

std::optional<std::int64_t> constantOf(const CNode& node, const NameValues& valueOf) {
  if (node.kind == Kind::Number)
    return node.number;
  if (node.kind == Kind::Name)
    return valueOf(node.text);
  if (node.kind != Kind::Unary && node.kind != Kind::Binary)
    return std::nullopt;
  const std::optional<std::int64_t> left = constantOf(node.parts.front(), valueOf);
  if (!left)
    return std::nullopt;
  if (node.kind == Kind::Unary) {
    if (node.text == "!")
      return *left == 0;
    return node.text == "-" && *left > INT32_MIN ? std::optional(-*left) : std::nullopt;
  }
  const std::optional<std::int64_t> right = constantOf(node.parts.back(), valueOf);
  if (right && (node.text == "&&" || node.text == "||"))
    return node.text == "&&" ? *left != 0 && *right != 0 : *left != 0 || *right != 0;
  const std::optional<Primitive> primitive = primitiveOf(node.text);
  if (!right || !primitive)
    return std::nullopt;
  const Value value = apply(*primitive, Value::of(*left), Value::of(*right), {});
  return value.isNumber() ? std::optional<std::int64_t>(value.number) : std::nullopt;
}

} // namespace emend::flex
