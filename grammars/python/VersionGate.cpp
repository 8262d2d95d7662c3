#include "python/VersionGate.h"

namespace emend::python {

Novelty VersionGate::pass(TokenKind kind) {
  const Novelty novelty = noveltyOf(kind);
  if (last_ == endToken || head_ == Async || kind == Type)
    head_ = kind;
  if (isOpener(kind))
    open_.push_back(bracketOf(kind));
  else if (isCloser(kind) && !open_.empty())
    open_.pop_back();
  else if (kind == Lambda)
    ++openLambdas_;
  else if (kind == Colon && openLambdas_ > 0)
    --openLambdas_;
  else if (kind == Colon && open_.empty())
    head_ = endToken;
  isPastIn_ |= kind == In;
  lastButOne_ = last_;
  last_ = kind;
  return novelty;
}

VersionGate::Bracket VersionGate::bracketOf(TokenKind opener) const {
  const bool followsDefinedName = lastButOne_ == Def || lastButOne_ == Class || lastButOne_ == Type;
  if (opener == LeftBrace)
    return Bracket::Set;
  if (opener == LeftParenthesis)
    return head_ == Def && open_.empty() ? Bracket::Parameters : Bracket::Other;
  if (last_ == Name && followsDefinedName)
    return Bracket::TypeParameters;
  const bool followsValue = last_ == Name || last_ == String || isCloser(last_);
  return followsValue && head_ != Case ? Bracket::Subscript : Bracket::Other;
}

Novelty VersionGate::noveltyOf(TokenKind kind) const {
  if (head_ == At && open_.empty()) {
    const bool fits = last_ == Name ? kind == Dot || kind == LeftParenthesis
                                    : kind == Name && last_ != RightParenthesis;
    if (!fits)
      return {9, "a decorator that is more than a name or a call"};
  }
  const bool startsItem = (last_ == Comma || last_ == LeftBracket) && openLambdas_ == 0;
  switch (kind) {
  case Star:
    if (last_ == Except)
      return {11, "'except*'"};
    if (startsItem && isIn(Bracket::Subscript))
      return {11, "'*' in a subscript"};
    if (last_ == Colon && isIn(Bracket::Parameters))
      return {11, "'*' in an annotation"};
    if (head_ == For && isPastIn_ && open_.empty() && (startsItem || last_ == In))
      return {9, "'*' after 'in'"};
    return {};
  case Walrus:
    if (isIn(Bracket::Subscript))
      return {10, "':=' in a subscript"};
    return isIn(Bracket::Set) ? Novelty{9, "':=' in a set"} : Novelty{};
  case As:
    return head_ == With && !open_.empty() ? Novelty{9, "'as' in parentheses"} : Novelty{};
  case Match:
    return {10, "'match'"};
  case Type:
    return {12, "'type'"};
  case LeftBracket:
    return bracketOf(kind) == Bracket::TypeParameters ? Novelty{12, "a list of type parameters"}
                                                      : Novelty{};
  case Assign:
    return isIn(Bracket::TypeParameters) ? Novelty{13, "a default for a type parameter"}
                                         : Novelty{};
  case Comma:
    return head_ == Except && open_.empty() ? Novelty{14, "'except' without parentheses"}
                                            : Novelty{};
  case TemplateStart:
    return {14, "a t-string"};
  default:
    return {};
  }
}

} // namespace emend::python
