// The first reading of the names takes one pass and no parser. It is right for nearly every name,
// and where it is not, UnseenNames finds a better one.

#include "c/Classify.h"

#include "c/Extensions.h"
#include "c/KnownItems.h"
#include "c/TypeGuesser.h"

namespace emend::c {
namespace {

using Shape = Role::Shape;

class Classifier {
public:
  Classifier(Scan& scan, Directives& directives, Dialect dialect)
      : tokens_(scan), names_(scan.text, directives, dialect),
        nesting_(tokens_, names_, directives.hasUnseenNames),
        types_(tokens_, names_, directives.hasUnseenNames),
        extensions_(tokens_, names_, nesting_, directives, dialect), directives_(directives),
        dialect_(dialect) {
    if (scan.memory != nullptr)
      known_.emplace(scan, tokens_, names_, nesting_, directives, open_);
  }

  OpenNames run() {
    // A file that includes nothing and starts oddly may be a fragment.
    open_.mayMatter = !directives_.hasInclude && !isSpecifier(tokens_.kindAt(0));
    while (!tokens_.atEnd()) {
      const TokenKind kind = tokens_.current().kind;
      if (kind == Name) {
        classifyName();
      } else if (isPunctuation(kind)) {
        classifyPunctuation(kind);
      } else if (frame().phase == Phase::Value &&
                 (isAtom(kind) || (isOperator(kind) && kind != And))) {
        tokens_.keep();
      } else if (kind == And) {
        classifyAnd();
      } else if (!(kind == Colon && extensions_.skipEnumType()) &&
                 !(kind == Asm && extensions_.takeAssembly())) {
        keep(kind);
      }
    }
    tokens_.finish();
    if (known_)
      known_->finish();
    open_.mayMatter |= directives_.hasUnseenNames || !directives_.seams.empty();
    return std::move(open_);
  }

private:
  std::size_t index() const { return tokens_.position(); }
  Frame& frame() { return nesting_.top(); }

  void classifyPunctuation(TokenKind kind) {
    if (kind == LeftBracket && extensions_.skipAttribute())
      return;
    if (kind == LeftParenthesis && frame().phase == Phase::Declared &&
        extensions_.takeNestedFunction())
      return;
    if (kind == RightBrace)
      extensions_.endLabel();
    nesting_.followPunctuation(kind);
    tokens_.keep();
    if (known_ && isAny(kind, Semicolon, RightBrace))
      known_->skip();
  }

  void keep(TokenKind kind) {
    if (tokens_.previous() == LeftParenthesis && kind != Name && !isPunctuation(kind))
      tokens_.merge(index() + 1, kind = extensions_.kindFor(kind));
    if (isSpecifier(kind) || kind == StaticAssert) {
      extensions_.endLabel();
      if (frame().place == Place::Arguments && frame().phase == Phase::Start)
        letCalleeTakeTypes();
    }
    // These are names in some dialect.
    open_.mayMatter |= isAny(kind, Inline, Restrict, Asm, Typeof, Bool) && dialect_.isAny();
    nesting_.follow(kind);
    tokens_.keep();
  }

  void keepAs(TokenKind kind, std::size_t end) {
    tokens_.merge(end, kind);
    keep(kind);
  }

  void classifyAnd() {
    const bool isUnary = !endsOperand(tokens_.previous()) || nesting_.followsCast();
    // A table of addresses may stand in a header, and its labels in the file that includes it.
    const bool isListed = directives_.hasUnseenNames && frame().place == Place::Initializer &&
                          frame().phase == Phase::Start;
    const bool takesLabel = isUnary && tokens_.kindAt(index() + 1) == Name &&
                            (isListed || tokens_.hasLabel(tokens_.spellingAt(index() + 1)));
    keepAs(takesLabel ? LabelAddress : And, index() + 1);
  }

  void classifyName() {
    const std::string_view name = tokens_.spellingAt(index());
    names_.advanceTo(tokens_.current().begin);
    if (!names_.mayBeSpecial(name) && isLower(name[0]) && nesting_.passPlainName())
      return tokens_.keep();
    classifyUnusualName(name);
  }

  [[gnu::noinline]] void classifyUnusualName(std::string_view name) {
    const Names::Meaning meaning = names_.meaningOf(name);
    const bool isUse = meaning.macro && (!meaning.macro->takesArguments ||
                                         tokens_.kindAt(index() + 1) == LeftParenthesis);
    if (isUse && meaning.macro->mayBeSuffix && endsOperand(tokens_.previous()) &&
        frame().phase == Phase::Value && !nesting_.followsCast() && !tokens_.startsLine(index()))
      return skipTo(meaning.macro->takesArguments
                        ? std::max(tokens_.afterCall(index()), index() + 1)
                        : index() + 1);
    if (isUse && (meaning.macro->shape == Shape::Unseen ||
                  (meaning.macro->shape == Shape::Value && meaning.macro->takesArguments))) {
      open_.macros.insert(name);
      if (known_)
        known_->noteMacro(name);
      open_.mayMatter = true;
    } else if (isUse) {
      return takeRole(name, *meaning.macro);
    }
    if (isAny(tokens_.previous(), Dot, Arrow, Goto, LabelAddress))
      return keep(Name);
    if (meaning.isType)
      return keepAs(kindOfTypeName(name), index() + 1);
    classifyUndeclared(name);
  }

  /// True if a macro is being declared as a function or type, as in the other branch of an #if.
  bool isBeingDeclared(const Role& role, std::size_t end) {
    return frame().phase == Phase::Typed && !takesTag(tokens_.previous()) &&
           (role.takesArguments ? isAny(tokens_.kindAt(end), Semicolon, LeftBrace)
                                : frame().isTypedef && tokens_.kindAt(end) == Semicolon);
  }

  TokenKind kindOfTypeName(std::string_view name) {
    // GCC's _Float64 and its like combine with _Complex. For other compilers they are typedefs.
    if (name.starts_with("_Float") && !frame().isTypedef)
      return ExtendedType;
    if (tokens_.previous() == Complex && name.starts_with('_'))
      return ExtendedType;
    return standsAsName() ? Name : TypeName;
  }

  /// True if the current token, a type name, is a tag or label or is being declared again.
  bool standsAsName() {
    const TokenKind next = tokens_.kindAt(index() + 1);
    if (takesTag(tokens_.previous()))
      return true;
    if (frame().phase == Phase::Start)
      return frame().place == Place::Enumerators ||
             (next == Colon &&
              (frame().place == Place::Block || frame().place == Place::Initializer));
    if (frame().phase != Phase::Typed)
      return false;
    // Otherwise a semicolon is missing before it, and it starts the next declaration.
    return next != Star && !isQualifier(next) &&
           (next != Name || looksLikeMacro(tokens_.spellingAt(index() + 1)));
  }

  void classifyUndeclared(std::string_view name) {
    if (directives_.isPreprocessed)
      return keep(Name);
    if (isFormatMacro(name))
      return keepAs(String, index() + 1);
    // Even with no other header, the command line may define a word to go beside a type.
    open_.mayMatter |= frame().phase <= Phase::Typed && !frame().takesStatements() &&
                       frame().takesDeclarations() && looksLikeMacro(name);
    open_.mayMatter |= name.starts_with("__");
    if (frame().phase <= Phase::Modified && types_.isType(frame(), index() + 1))
      return keepAs(TypeName, index() + 1);
    // `node *next` is no declaration if the file has only `struct node`.
    if (!directives_.hasUnseenNames && takesTag(tokens_.previous()))
      names_.mention(name);
    keep(Name);
  }

  void takeRole(std::string_view name, const Role& role) {
    if (role.bendsSyntax) {
      const bool isBracket = role.shape == Shape::Token && depthChange(role.kind) != 0;
      directives_.seams.push_back({isBracket ? Seam::Kind::Bracket : Seam::Kind::Macro,
                                   {tokens_.current().begin, tokens_.current().end}});
    }
    open_.mayMatter |= dialect_.isAny() && isLaterKeyword(name);
    const std::size_t end = role.takesArguments ? tokens_.afterCall(index()) : index() + 1;
    const bool isUnclosed =
        role.takesArguments && tokens_.kindAt(end) == LeftParenthesis && end == index() + 1;
    if (isUnclosed && name.starts_with("__attribute"))
      return keepUnclosedAttribute();
    if (isUnclosed || !bracketsBalance(end))
      return keep(Name);
    // Another branch of an #if may have a struct of that name instead.
    if (role.shape == Shape::Token && !role.takesArguments && takesTag(tokens_.previous()))
      return keep(Name);
    if (role.shape != Shape::Value && isBeingDeclared(role, end))
      return keepStatement(end);
    switch (role.shape) {
    case Shape::Token:
      return keepAs(role.kind == Macro && tokens_.kindAt(end) != LeftParenthesis ? TokenKind{Name}
                                                                                 : role.kind,
                    end);
    case Shape::Statement:
      return keepStatement(end);
    case Shape::Nothing:
      // A list of enumerators that macros make must not come out empty.
      if (frame().place == Place::Enumerators && frame().phase == Phase::Start &&
          tokens_.kindAt(end) == RightBrace)
        return keepAs(Name, end);
      return isNeededAsValue(end) && !role.bendsSyntax ? keepAs(Name, end) : skipTo(end);
    default:
      return keep(Name);
    }
  }

  bool bracketsBalance(std::size_t end) const {
    int depth = 0;
    for (std::size_t next = index() + 1; next < end; ++next)
      depth += depthChange(tokens_.kindAt(next));
    return depth == 0;
  }

  void skipTo(std::size_t end) {
    open_.skipped.push_back({tokens_.current().begin, tokens_.at(end - 1).end});
    open_.mayMatter = true;
    tokens_.skipTo(end);
  }

  /// A macro that is empty in one branch of an #if may be a value in another.
  bool isNeededAsValue(std::size_t end) {
    const TokenKind previous = tokens_.previous();
    const bool awaitsValue =
        frame().phase == Phase::Value
            ? !endsOperand(previous) && previous != RightBrace
            : frame().phase == Phase::Start && frame().place > Place::Declarator;
    return awaitsValue &&
           isAny(tokens_.kindAt(end), Semicolon, RightParenthesis, RightBracket, Comma);
  }

  /// Keeps the use of a macro as the tokens that let the code around it parse.
  void keepStatement(std::size_t end) {
    const TokenKind next = tokens_.kindAt(end);
    const bool hasArguments = end > index() + 1;
    const Place place = frame().place;
    const bool amongDeclarations = place == Place::File || place == Place::Members;
    if (next == LeftBrace && place == Place::File && frame().phase == Phase::Start)
      return keepAs(Macro, end);
    if (next == LeftBrace && hasArguments && place == Place::File &&
        frame().phase != Phase::Value) {
      // The head of a function, as `name()`.
      keep(Name);
      keep(LeftParenthesis);
      return keepAs(RightParenthesis, end);
    }
    if (frame().phase != Phase::Start || !frame().takesDeclarations())
      return keepAs(Name, end);
    const bool goesOn = isAny(next, Assign, Comma, LeftBracket);
    if (place == Place::Parameters || (amongDeclarations && goesOn && hasArguments)) {
      keepAs(TypeName, index() + 1);
      if (hasArguments)
        keepAs(Name, end);
    } else if (next == Semicolon || next == LeftBrace) {
      tokens_.skipTo(end);
    } else {
      const bool isOperand =
          goesOn || isAny(next, Dot, Arrow) || (isOperator(next) && !tokens_.startsLine(end));
      keepAs(isOperand ? Name : Semicolon, end);
    }
  }

  /// Makes one unknown token of an attribute, up to where it must have been meant to end.
  void keepUnclosedAttribute() {
    std::size_t end = index() + 1;
    while (
        isAny(tokens_.kindAt(end), LeftParenthesis, Comma) ||
        (!isAny(tokens_.kindAt(end), endToken, Semicolon, LeftBrace, RightBrace) &&
         (tokens_.kindAt(end - 1) != RightParenthesis || tokens_.kindAt(end) == RightParenthesis)))
      ++end;
    tokens_.suspect();
    keepAs(unknownToken, end);
  }

  /// A type may be the argument of a macro.
  void letCalleeTakeTypes() {
    const std::size_t opener = frame().opener;
    if (opener == 0 || (opener > 1 && isAny(tokens_.kept(opener - 2).kind, Dot, Arrow)))
      return;
    Token& callee = tokens_.kept(opener - 1);
    const std::string_view name = tokens_.spellingOf(callee);
    if (callee.kind == Name &&
        (names_.meaningOf(name).macro ||
         (directives_.hasUnseenNames && !names_.wasDeclared(name) && !isSlipOf("sizeof", name))))
      callee.kind = Macro;
  }

  Rewriter tokens_;
  Names names_;
  Nesting nesting_;
  TypeGuesser types_;
  Extensions extensions_;
  Directives& directives_;
  Dialect dialect_;
  OpenNames open_;
  std::optional<KnownItems> known_;
};

} // namespace

OpenNames classifyNames(Scan& scan, Directives& directives, Dialect dialect) {
  return Classifier(scan, directives, dialect).run();
}

} // namespace emend::c
