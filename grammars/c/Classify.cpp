#include "c/Classify.h"

#include "c/MacroGuesser.h"
#include "c/TypeGuesser.h"

namespace emend::c {
namespace {

using Shape = Role::Shape;

constexpr const char* looksLikeCpp = "it looks like C++";

class Classifier {
public:
  Classifier(Scan& scan, const Directives& directives)
      : tokens_(scan), names_(scan.text, directives), nesting_(tokens_, names_),
        types_(tokens_, names_, directives.hasUnseenNames), macros_(tokens_, names_),
        hasUnseenNames_(directives.hasUnseenNames) {}

  std::string run() {
    while (!tokens_.atEnd()) {
      const TokenKind kind = tokens_.current().kind;
      if (kind == Name) {
        classifyName();
      } else if (isPunctuation(kind)) {
        nesting_.followPunctuation(kind);
        tokens_.keep();
      } else if (frame().phase == Phase::Value &&
                 (isAtom(kind) || (isOperator(kind) && kind != And))) {
        tokens_.keep();
      } else if (kind == And) {
        classifyAnd();
      } else if (kind == Extern) {
        classifyExtern();
      } else {
        keep(kind);
      }
    }
    tokens_.finish();
    return std::move(caution_);
  }

private:
  std::size_t index() const { return tokens_.position(); }
  Frame& frame() { return nesting_.top(); }

  void keep(TokenKind kind) {
    if ((isSpecifier(kind) || isOperator(kind)) && frame().place == Place::Arguments &&
        frame().phase == Phase::Start)
      kind = startArgument(kind);
    nesting_.follow(kind);
    tokens_.keep();
  }

  void keepAs(TokenKind kind, std::size_t end) {
    tokens_.merge(end, kind);
    keep(kind);
  }

  void classifyAnd() {
    const bool isUnary = !endsOperand(tokens_.previous()) || nesting_.followsCast();
    const bool takesLabel = isUnary && tokens_.kindAt(index() + 1) == Name &&
                            tokens_.hasLabel(tokens_.spellingAt(index() + 1));
    keepAs(takesLabel ? LabelAddress : And, index() + 1);
  }

  void classifyExtern() {
    if (tokens_.kindAt(index() + 1) == String)
      caution_ = looksLikeCpp;
    keep(Extern);
  }

  void classifyName() {
    const std::string_view name = tokens_.spellingAt(index());
    names_.advanceTo(tokens_.current().begin);
    if (!names_.mayBeSpecial(name) && isLower(name[0]) && nesting_.passPlainName(hasUnseenNames_))
      return tokens_.keep();
    classifyUnusualName(name);
  }

  [[gnu::noinline]] void classifyUnusualName(std::string_view name) {
    const Names::Meaning meaning = names_.meaningOf(name);
    const bool isUse = meaning.macro && (!meaning.macro->takesArguments ||
                                         tokens_.kindAt(index() + 1) == LeftParenthesis);
    if (isUse && !needsGuess(*meaning.macro))
      return takeRole(name, *meaning.macro);
    if (isAny(tokens_.previous(), Dot, Arrow, Goto, LabelAddress))
      return keep(Name);
    if (meaning.isType)
      return keepAs(kindOfTypeName(name), index() + 1);
    classifyUndeclared(name, isUse);
  }

  /// A macro's body can look like a value and be part of a declaration, as `type` is.
  bool needsGuess(const Role& role) {
    const bool inDeclaration = frame().phase != Phase::Value && !frame().takesStatements() &&
                               (frame().takesDeclarations() || frame().place == Place::Enumerators);
    return role.shape == Shape::Unseen ||
           (role.shape == Shape::Value && role.takesArguments && inDeclaration);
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

  void classifyUndeclared(std::string_view name, bool isUnseenMacro) {
    const Phase phase = frame().phase;
    if (isFormatMacro(name))
      return keepAs(String, index() + 1);
    const bool startsDeclaration = phase == Phase::Start && frame().place == Place::File;
    if (startsDeclaration && isAny(tokens_.kindAt(index() + 1), Name, Less, LeftBrace) &&
        (name == "class" || name == "namespace" || name == "template" || name == "using"))
      caution_ = looksLikeCpp;
    // Even with no other header, the command line may define a word to go beside a type.
    const TokenKind next = tokens_.kindAt(index() + 1);
    const bool qualifiesType =
        (startsDeclaration && isSpecifier(next)) ||
        (phase == Phase::Typed && !frame().takesStatements() && !takesTag(tokens_.previous()) &&
         name.size() > 2 &&
         (next == Star || (next == Name && tokens_.kindAt(index() + 2) == LeftParenthesis)));
    const bool mayBeMacro =
        isUnseenMacro || ((hasUnseenNames_ || qualifiesType) && looksLikeMacro(name));
    Role role;
    if (mayBeMacro)
      role = macros_.guess(frame());
    else if (hasUnseenNames_ && phase <= Phase::Typed && !takesTag(tokens_.previous()))
      role = macros_.guessForPlainName(frame());
    if (role.bendsSyntax && !isUnseenMacro && isKnownAsOrdinary(name))
      role = {};
    if (role.shape != Shape::Value) {
      guessedMacros_.insert(name);
      return takeRole(name, role);
    }

    if (phase <= Phase::Modified && types_.isType(frame(), index() + 1)) {
      keepAs(TypeName, index() + 1);
      frame().typeIsDoubtful = mayBeMacro || !frame().takesStatements();
    } else if (mayBeMacro && (phase == Phase::Start || phase == Phase::Value)) {
      takeRole(name, role);
    } else {
      // `node *next` is no declaration if the file has only `struct node`.
      if (!hasUnseenNames_ && takesTag(tokens_.previous()))
        names_.mention(name);
      noteBending(name, role);
      keep(Name);
    }
  }

  bool isKnownAsOrdinary(std::string_view name) {
    // In `struct { ... } PACKED;` a macro passes for a variable, so this counts only in code.
    const bool inCode = frame().takesStatements() || frame().phase == Phase::Value;
    return inCode && !guessedMacros_.contains(name) && names_.wasDeclared(name);
  }

  void noteBending(std::string_view name, const Role& role) {
    if (role.bendsSyntax && caution_.empty())
      caution_ = "it uses '" + std::string(name) + "' as a macro that bends the syntax";
  }

  void takeRole(std::string_view name, const Role& role) {
    noteBending(name, role);
    const std::size_t end = role.takesArguments ? tokens_.afterCall(index()) : index() + 1;
    const bool isUnclosed =
        role.takesArguments && tokens_.kindAt(end) == LeftParenthesis && end == index() + 1;
    if (isUnclosed && name.starts_with("__attribute"))
      return keepUnclosedAttribute();
    if (isUnclosed)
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
      return isNeededAsValue(end) && !role.bendsSyntax ? keepAs(Name, end) : tokens_.skipTo(end);
    default:
      if (tokens_.kindAt(index() + 1) != LeftParenthesis || !macros_.hasOddArguments())
        return keep(Name);
      noteBending(name, {.bendsSyntax = true});
      keepStatement(tokens_.afterCall(index()));
    }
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
    if (next == LeftBrace && hasArguments && place == Place::File &&
        frame().phase != Phase::Value) {
      // The head of a function, as `name()`.
      keep(Name);
      keep(LeftParenthesis);
      return keepAs(RightParenthesis, end);
    }
    if (next == LeftBrace && place == Place::File && frame().phase == Phase::Start)
      return keepAs(Macro, end);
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

  /// The name that the open arguments are for, if that may be a macro; otherwise null.
  Token* macroCallee() {
    const std::size_t opener = frame().opener;
    if (opener == 0 || (opener > 1 && isAny(tokens_.kept(opener - 2).kind, Dot, Arrow)))
      return nullptr;
    Token& callee = tokens_.kept(opener - 1);
    const std::string_view name = tokens_.spellingOf(callee);
    const bool mayBeMacro =
        isAny(callee.kind, Name, Macro) &&
        (names_.meaningOf(name).macro ||
         (hasUnseenNames_ && !names_.wasDeclared(name) && !isSlipOf("sizeof", name)));
    return mayBeMacro ? &callee : nullptr;
  }

  /// A macro's argument may be a type, or an operator alone. Returns the kind to keep it as.
  TokenKind startArgument(TokenKind kind) {
    const bool isLoneOperator =
        isOperator(kind) && isAny(tokens_.kindAt(index() + 1), Comma, RightParenthesis);
    Token* const callee = isSpecifier(kind) || isLoneOperator ? macroCallee() : nullptr;
    if (!callee)
      return kind;
    if (isLoneOperator) {
      noteBending(tokens_.spellingOf(*callee), {.bendsSyntax = true});
      tokens_.merge(index() + 1, Name);
      return Name;
    }
    callee->kind = Macro;
    return kind;
  }

  Rewriter tokens_;
  Names names_;
  Nesting nesting_;
  TypeGuesser types_;
  MacroGuesser macros_;
  bool hasUnseenNames_;
  std::unordered_set<std::string_view> guessedMacros_;
  std::string caution_;
};

} // namespace

std::string classifyNames(Scan& scan, const Directives& directives) {
  return Classifier(scan, directives).run();
}

} // namespace emend::c
