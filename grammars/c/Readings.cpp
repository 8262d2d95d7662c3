// A name from an unseen header may be a type, a string, nothing at all (as an attribute is), the
// head of a loop, a whole statement, or a macro that takes any balanced arguments. Each function of
// Occurrence below offers one of these and says how odd it would be. Four things bear on that:
//
// - Spelling. Macros are written in capitals by custom.
// - The name's other uses. A variable or function of the file is none of these, a name that
//   elsewhere has its `;` needs it here, and what is written twice is meant.
// - The project's headers, once they have been read.
// - Layout. A loop's body is in braces, or stands right of its head.

#include "c/Readings.h"

#include "c/TypeGuesser.h"

#include <algorithm>

namespace emend::c {
namespace {

using Fact = Headers::Fact;

/// Odd enough for any slip to be preferred.
constexpr Oddness remote = oddestPlausible + 1;
constexpr Oddness ruledOut = 100;

/// What the arguments of a name hold.
enum class Arguments : std::uint8_t {
  /// Tokens that might make expressions.
  Plain,
  /// Something that a slip makes too: a type before a name, or an argument that is empty.
  Doubtful,
  /// Something that only a macro takes: a statement, an initialized variable, an operator alone.
  Odd,
  /// Text that is no token even to the preprocessor, such as a lone quote.
  Damaged,
};

/// One use of a name.
class Occurrence {
public:
  Occurrence(Survey& survey, std::size_t index, Expectation expected, Fact fact)
      : survey_(survey), index_(index), end_(survey.afterArguments(index)),
        name_(survey.wordAt(index)), usage_(survey.usageAt(index)), expected_(expected),
        fact_(fact), isMacroLike_(looksLikeMacro(name_) || fact > Fact::Function),
        isRepeated_(usage_.odd > 1),
        isOrdinary_(fact == Fact::Function ||
                    (fact == Fact::Unknown &&
                     (usage_.asVariable + usage_.asFunction > 0 || isStandardFunction(name_)))),
        arguments_(examineArguments()) {
    if (arguments_ == Arguments::Damaged)
      end_ = index + 1;
  }

  void offerAll() {
    offerType();
    offerName();
    // A keyword with a slip in it is no macro, and neither is what the file declares.
    if (!isMacroLike_ && (isOrdinary_ || isMisspeltKeyword(name_)))
      return;
    offerString();
    offerNothing();
    offerStatement();
    offerHeads();
    offerAnyArguments();
  }

  /// For a macro of the file's own, whose body looks like an expression.
  void offerAnyArguments() {
    if (!hasArguments())
      return;
    const bool isValue = expected_.expression || expected_.statement;
    if (!isValue)
      offer(end_, {Name}, spelt(3, remote));
    else
      offer(end_, {Name},
            arguments_ == Arguments::Plain
                ? remote
                : spelt(2, arguments_ == Arguments::Odd ? 5 : oddestPlausible));
    if (expected_.expression && isValue && !isAny(next(), Star, RightParenthesis, Comma))
      return;
    if (!expected_.statement || (usage_.terminated == 0 && !survey_.startsLine(end_)))
      offer(end_, {TypeName}, spelt(2, 4) + (isAny(next(), Name, Star) ? 0 : 1));
    if (isAny(next(), Assign, Comma, LeftBracket) && !isValue)
      offer(end_, {TypeName, Name}, spelt(3, 6));
    if (next() == LeftBrace && !isValue) {
      offer(end_, {Macro}, spelt(2, oddestPlausible));
      offer(end_, {Name, LeftParenthesis, RightParenthesis}, spelt(3, remote));
    }
  }

  /// For a macro that brings the parentheses of a condition, as in `switch TYPE(node) {`.
  void offerCondition() {
    if (takesCondition(previous()))
      offer(end_, {LeftParenthesis, Name, RightParenthesis}, 2);
  }

  /// For a word that the command line may define, as in `API int f(void);`.
  void offerAttribute() {
    const bool precedesFunction = next() == Name && survey_.kindAt(end_ + 1) == LeftParenthesis;
    if (isMacroLike_ && name_.size() > 2 && !expected_.expression && !expected_.statement &&
        (isSpecifier(next()) || next() == Star || precedesFunction))
      offer(end_, {}, 3);
  }

  llvm::SmallVector<Reading, 8> readings;

private:
  bool hasArguments() const { return end_ > index_ + 1; }
  TokenKind previous() const { return survey_.kindAt(index_ - 1); }
  TokenKind next() const { return survey_.kindAt(end_); }
  Oddness spelt(Oddness asMacro, Oddness otherwise) const {
    return isMacroLike_ ? asMacro : otherwise;
  }
  /// True for a name such as `count`, as against `my_count` and `Count`.
  bool isPlainWord() const { return std::all_of(name_.begin(), name_.end(), isLower); }

  void offer(std::size_t end, std::initializer_list<TokenKind> kinds, Oddness oddness) {
    if (oddness < ruledOut && index_ + kinds.size() <= end)
      readings.push_back({index_, end, kinds, oddness});
  }

  Arguments examineArguments() const {
    constexpr std::size_t reach = 2000;
    Arguments found = Arguments::Plain;
    // As in `PROTO((int))`, an inner pair may hold them all.
    const int level = survey_.afterArguments(index_ + 1) + 1 == end_ ? 2 : 1;
    int depth = 0;
    for (std::size_t at = index_ + 1; at < std::min(end_, index_ + reach); ++at) {
      const TokenKind kind = survey_.kindAt(at);
      const TokenKind after = survey_.kindAt(at + 1);
      if (kind == unknownToken && !isDigit(survey_.spellingAt(at)[0]) &&
          !isOneOf(survey_.spellingAt(at)[0], "@#"))
        return Arguments::Damaged;
      depth += depthChange(kind);
      const bool startsArgument = isAny(kind, LeftParenthesis, Comma) && depth <= level;
      const bool isAlone = startsArgument && isAny(survey_.kindAt(at + 2), Comma, RightParenthesis);
      const bool isEmpty = after == Comma || (kind == Comma && after == RightParenthesis);
      const bool declares = isAny(after, Name, TypeName) && survey_.kindAt(at + 2) == Name &&
                            survey_.kindAt(at + 3) == Assign;
      if ((isAlone && isOperator(after) && (after != Ampersand || kind != Comma)) ||
          (startsArgument && (declares || isAny(after, Dot, LeftBrace))) ||
          (kind == unknownToken && isMacroLike_) ||
          (depth <= level && (isStatementKeyword(kind) || (kind == Semicolon && at + 2 < end_))))
        found = Arguments::Odd;
      else if ((isAlone && after == Ampersand) || (startsArgument && isEmpty) ||
               (depth <= level && (isSpecifier(kind) || kind == Semicolon)))
        found = std::max(found, Arguments::Doubtful);
    }
    return found;
  }

  void offerType() {
    const TokenKind after = survey_.kindAt(index_ + 1);
    if (survey_.kindAt(index_) == TypeName || isSurelyMisspelt(name_))
      return;
    Oddness oddness = isPlainWord() && usage_.asType < 2  ? 4
                      : usage_.asType > 0 || isMacroLike_ ? 1
                                                          : 2;
    if (expected_.statement && survey_.startsNewStatement(index_ + 1))
      oddness = remote;
    // As in `struct table { Header; };`.
    if (after == Semicolon)
      oddness = isPlainWord() ? remote : 3;
    // A type and a variable may have one name, as in `list *list`.
    if (isOrdinary_ && usage_.asType < 2)
      oddness = isMacroLike_ || after == Star ? 7 : ruledOut;
    offer(index_ + 1, {TypeName}, oddness);
  }

  /// The first reading may have been wrong to take it for a type.
  void offerName() {
    if (survey_.kindAt(index_) != Name)
      offer(index_ + 1, {Name}, isMacroLike_ || isOrdinary_ || hasArguments() ? 2 : 4);
  }

  void offerString() {
    const bool isBeside = previous() == String || next() == String;
    Oddness oddness = isBeside || usage_.besideString > 0 ? spelt(2, 3) : spelt(4, remote);
    // As in `printf("%d" count)` and `"say "hi" now"`.
    if (isPlainWord() && !(hasArguments() && usage_.besideString > 1))
      oddness = remote;
    offer(end_, {String}, oddness);
  }

  void offerNothing() {
    // It may also stand before parentheses that are not its own, as in `int API (*f)(void)`.
    if (hasArguments() && !expected_.statement && !expected_.expression)
      offer(index_ + 1, {}, oddnessOfNothing() + 2);
    if (!expected_.statement && !expected_.expression && hasArguments() && usage_.bare > 1 &&
        survey_.startsLine(index_) && survey_.startsLine(end_))
      return offer(end_, {}, oddnessOfNothing() + 2);
    if (!expected_.statement || !precedesStatement(previous()))
      return offer(end_, {}, oddnessOfNothing());
    // Before a statement it is the head of a loop, or else as good as a statement itself.
    const Oddness head = oddnessOfHead();
    // With arguments it stands as an `if`, so that an `else` may follow its body.
    offer(end_, {If, LeftParenthesis, Name, RightParenthesis}, head);
    offer(end_, {}, head + (end_ > index_ + 3 && !isSpecifier(next()) ? 1 : 0));
  }

  Oddness oddnessOfNothing() const {
    if (fact_ == Fact::WholeMacro)
      return 1;
    // A unit, as in `64 KB`.
    if (isMacroLike_ && fact_ != Fact::ValueMacro && previous() == Number &&
        !survey_.startsLine(index_))
      return fact_ == Fact::OtherMacro ? 1 : 5;
    if (name_.ends_with("_t"))
      return ruledOut;
    if (name_.size() > 2 && name_.back() == '_' && isUpper(name_[name_.size() - 2]))
      return 2;
    if (isOrdinary_ || usage_.asOperand > 0)
      return isMacroLike_ || isRepeated_ ? remote : ruledOut;
    // It would be the declared name, were the line's `;` not missing.
    if (!isMacroLike_ && !isRepeated_ && survey_.indentation(index_) > 0 &&
        survey_.startsNewStatement(end_))
      return ruledOut;
    if (usage_.asType > 0)
      return isMacroLike_ ? 6 : usage_.asType > 1 ? ruledOut : 7;
    if (!expected_.expression)
      return isRepeated_ ? spelt(1, 3) : spelt(2, isPlainWord() ? 7 : 5);
    const bool standsApart = hasArguments() || isSpecifier(next()) ||
                             (survey_.startsLine(index_) && survey_.startsLine(end_));
    return isRepeated_ ? spelt(3, 7) : standsApart ? spelt(3, remote) : spelt(7, remote);
  }

  Oddness oddnessOfHead() const {
    if (next() == LeftBrace || fact_ == Fact::WholeMacro)
      return spelt(1, 3);
    const bool endsLine = survey_.startsLine(end_);
    if (endsLine && survey_.indentation(end_) <= survey_.indentation(index_))
      return oddnessOfStatement() + 1;
    if (usage_.terminated + usage_.asOperand > 0 && !isRepeated_)
      return spelt(5, ruledOut);
    if (endsLine)
      return spelt(2, 3);
    return hasArguments() ? spelt(2, isRepeated_ ? 3 : oddestPlausible) : oddnessOfNothing();
  }

  /// For a statement or declaration with no `;`.
  Oddness oddnessOfStatement() const {
    if (usage_.bare > 1 || fact_ == Fact::WholeMacro)
      return 2;
    if (fact_ == Fact::ValueMacro)
      return ruledOut;
    if (usage_.terminated + usage_.asOperand == 0)
      return spelt(3, 5);
    return isMacroLike_ && usage_.terminated < 3 && usage_.asOperand == 0 ? 5 : ruledOut;
  }

  void offerStatement() {
    if (expected_.expression || next() == LeftBrace)
      return;
    const bool endsLine = survey_.startsLine(end_);
    if (expected_.declaration && hasArguments() && (endsLine || next() == Semicolon))
      offer(end_, {Semicolon}, spelt(2, 3));
    else if ((expected_.statement || expected_.declaration) &&
             (endsLine || isAny(next(), RightBrace, Else, While)))
      offer(end_, {Semicolon}, oddnessOfStatement());
    // As in `int f(void) NOT_IMPLEMENTED`, where it is the body.
    else if (isMacroLike_ && previous() == RightParenthesis && endsLine && usage_.terminated == 0 &&
             usage_.odd <= usage_.bare)
      offer(end_, {Semicolon}, usage_.bare > 1 ? 2 : 7);
  }

  /// The other things that stand before a body, or after one.
  void offerHeads() {
    if (isMacroLike_)
      offerCondition();
    if (previous() == RightBrace && next() == Semicolon)
      offer(end_, {While, LeftParenthesis, Name, RightParenthesis}, spelt(3, 5));
    // As in COM's `interface IUnknown { ... };`.
    if (!hasArguments() && !expected_.expression && Survey::isName(next()) &&
        survey_.kindAt(end_ + 1) == LeftBrace)
      offer(end_, {Struct}, spelt(2, 3));
    if (next() != LeftBrace || !isMacroLike_ || expected_.statement)
      return;
    if (!hasArguments())
      offer(end_, {Macro}, 3);
    std::size_t at = end_ + 1;
    while (!isAny(survey_.kindAt(at), Semicolon, LeftBrace, RightBrace, endToken) && at < end_ + 64)
      ++at;
    const bool listsNames = survey_.kindAt(end_ + 1) == Name && survey_.kindAt(at) != Semicolon &&
                            isAny(survey_.kindAt(end_ + 2), Comma, Assign);
    if (listsNames)
      offer(end_, {Enum}, 1);
    else
      offer(end_, {Struct}, 4);
  }

  const Survey& survey_;
  std::size_t index_;
  /// The index after the name and its arguments.
  std::size_t end_;
  std::string_view name_;
  const Usage& usage_;
  Expectation expected_;
  Fact fact_;
  bool isMacroLike_;
  bool isRepeated_;
  /// True if it is a variable or function.
  bool isOrdinary_;
  Arguments arguments_;
};

} // namespace

bool Readings::isOpen(std::size_t index) const {
  const TokenKind kind = survey_.kindAt(index);
  if (!Survey::isName(kind))
    return dialect_.isAny() &&
           (isModifier(kind) || isAny(kind, Typeof, Alignof, StaticAssert, Asm, Bool)) &&
           isLaterKeyword(survey_.spellingAt(index));
  const std::string_view name = survey_.wordAt(index);
  if (directives_.isPreprocessed || (kind != Name && findStandardName(name)))
    return false;
  return directives_.hasUnseenNames || looksLikeMacro(name) || open_.macros.contains(name);
}

bool Readings::isMacroLike(std::size_t index) const {
  return directives_.hasUnseenNames && Survey::isName(survey_.kindAt(index)) && isOpen(index) &&
         (looksLikeMacro(survey_.wordAt(index)) ||
          headers_.factAbout(survey_.wordAt(index)) > Fact::Function);
}

llvm::SmallVector<Reading, 8> Readings::of(std::size_t index, Expectation expected) {
  if (!Survey::isName(survey_.kindAt(index)))
    return {{index, index + 1, {Name}, 3}};
  Occurrence occurrence(survey_, index, expected, headers_.factAbout(survey_.wordAt(index)));
  // Even the standard headers define names of their own, in the space that is reserved for them.
  if (directives_.hasUnseenNames || survey_.wordAt(index).starts_with("__")) {
    occurrence.offerAll();
  } else {
    occurrence.offerAttribute();
    if (open_.macros.contains(survey_.wordAt(index)))
      occurrence.offerAnyArguments();
  }
  if (open_.macros.contains(survey_.wordAt(index)))
    occurrence.offerCondition();
  return std::move(occurrence.readings);
}

} // namespace emend::c
