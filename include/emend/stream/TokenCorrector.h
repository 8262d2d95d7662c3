#pragma once

// A TokenCorrector stands between a lexer and a Bison parser, and neither of them changes:
//
//     #include "parser.hh"        // Bison's
//     #include "parser.emend.h"   // from emend_add_grammar: parserGrammar()
//     #include "parser.symbols.h" // from emend_add_grammar, for a parser with variants
//
//     using Corrector = emend::TokenCorrector<yy::parser::symbol_type>;
//     yy::parser::symbol_type yylex(Corrector& corrector) { return corrector.next(); }
//
//     Corrector corrector(parserGrammar(), [&] { return lexer.next(); }, {.text = source});
//     yy::parser(corrector).parse();
//     for (const emend::Diagnostic& diagnostic : corrector.diagnostics())
//       std::cerr << corrector.render(diagnostic);
//
// Legal input reaches the parser unchanged. Any other reaches it as a sentence of its grammar,
// after the cheapest edits, and each edit is one diagnostic. Tokens that survive keep their values
// and locations. Every token that the lexer returns is either delivered or released, once.

#include "emend/stream/detail/Symbols.h"
#include "emend/support/Version.h"

#include <functional>
#include <new>
#include <optional>
#include <utility>

namespace emend {

/// `Symbol` is the symbol_type of a lalr1.cc parser, or a Lexeme. Use each corrector on one thread
/// at a time; any number may share a Grammar.
template <typename Symbol>
class TokenCorrector final : private detail::Adapter {
public:
  using Value = decltype(Symbol::value);
  /// NoLocation if the parser keeps none.
  using Location = decltype(detail::locationOf(std::declval<Symbol>()));

  /// A token that a repair calls for.
  struct MadeUp {
    TokenKind kind;
    /// What yylex returns for it.
    int code;
    Origin origin;
    /// The keyword or placeholder, or for a Mend the whole mended text. Valid during the call.
    std::string_view spelling;
    /// That of the token it replaces, or else an empty one right after its predecessor.
    Location location;
  };

  /// `lexer` has the shape of the parser's yylex, less its parameters: `Symbol()`,
  /// `int(Value*, Location*)` or `int(Value*)`. Each may take a `Reading&` as well, last.
  /// What it throws is thrown by next(), after the tokens before it have been delivered.
  /// It is copied; pass std::ref(lexer) to keep your own.
  template <typename Lexer>
  TokenCorrector(const Grammar& grammar, Lexer lexer, CorrectorOptions options = {})
      : grammar_(grammar), source_(std::make_unique<LexerSource<Lexer>>(*this, std::move(lexer))),
        stream_(grammar, std::move(options), *source_, *this, sizeof(Symbol), alignof(Symbol)) {}

  TokenCorrector(const TokenCorrector&) = delete;
  TokenCorrector& operator=(const TokenCorrector&) = delete;
  /// Releases the tokens that were read and not delivered.
  ~TokenCorrector() = default;

  /// The next token for the parser. After the end of the input, the end again.
  Symbol next() {
    const Taken taken{static_cast<Symbol*>(stream_.next())};
    delivered_ = detail::locationOf(*taken.symbol);
    return std::move(*taken.symbol);
  }

  /// As next(), for a yylex that returns a code. The lexer's location starts as `*location` is at
  /// the first call, and carries over from token to token as the parser's would.
  int next(Value* value, Location* location = nullptr) {
    if (!std::exchange(started_, true) && location != nullptr)
      lexerLocation_ = *location;
    const Taken taken{static_cast<Symbol*>(stream_.next())};
    delivered_ = detail::locationOf(*taken.symbol);
    if (location != nullptr)
      *location = delivered_;
    return detail::unpack(*taken.symbol, *value, grammar_);
  }

  /// How the token that next() last returned came to be.
  Origin origin() const { return stream_.origin(); }

  /// One for each edit so far, in input order. Empty if onDiagnostic() takes them. Their token
  /// indices count the tokens that the lexer has returned. There is none for dropping a YYerror,
  /// which the lexer has reported itself.
  const std::vector<Diagnostic>& diagnostics() const { return stream_.diagnostics(); }

  /// One of this corrector's diagnostics as plain text, with the line and a caret if the text is
  /// known. For colour and other formats, pass it to the renderers of emend/diagnostics.
  std::string render(const Diagnostic& diagnostic) const { return stream_.render(diagnostic); }

  const Outcome& outcome() const { return stream_.outcome(); }

  /// For a parser that is run again where it left off, as after YYACCEPT: the next token starts a
  /// new sentence. Tokens that were read ahead are kept.
  void restart() { stream_.restart(); }

  // Set the hooks before the first call of next(). They must not call next() or restart().

  /// Takes each diagnostic as its edit reaches the parser, so that they are in order with the
  /// errors that the parser's actions find. The corrector then keeps none.
  void onDiagnostic(std::function<void(const Diagnostic&, const Location&)> hook) {
    report_ = std::move(hook);
  }

  /// Supplies the tokens that repairs make up. Where it returns nothing, the token's value is
  /// value-initialised: 0, a null pointer, an empty string. It must supply any whose type has no
  /// default constructor, or the parser gets its invalid token.
  void onMakeUp(std::function<std::optional<Symbol>(const MadeUp&)> hook) {
    makeUp_ = std::move(hook);
  }

  /// Releases what a token owns, if the parser will never see it: the job of %destructor. Variants
  /// need none, as they run both their destructor and %destructor. It must not throw.
  void onDiscard(std::function<void(int code, Value&)> hook) { discard_ = std::move(hook); }

  /// Returns the code of a token that Reading::mayAlsoBe marked, when the parser asks for it. It is
  /// asked again if a repair puts a token first. Without this hook, the token gets the first of its
  /// codes that fits with what follows; where several fit so far, the corrector reads ahead.
  void onClassify(std::function<int(const Symbol&)> hook) { classify_ = std::move(hook); }

private:
  /// Destroys what is left of a symbol once it has been moved to the parser.
  struct Taken {
    Symbol* symbol;
    ~Taken() { symbol->~Symbol(); }
  };

  template <typename Lexer>
  class LexerSource final : public detail::Source {
  public:
    LexerSource(TokenCorrector& owner, Lexer lexer) : owner_(owner), lexer_(std::move(lexer)) {}

    int read(void* memory, Reading& reading) override {
      const Symbol& symbol = *new (memory) Symbol(lex(reading));
      detail::tellRange(detail::locationOf(symbol), reading);
      if constexpr (!takes<>)
        return byCode(code_);
      else if constexpr (detail::BisonSymbol<Symbol>)
        return detail::kindOf(symbol, owner_.grammar_);
      else
        return byCode(symbol.code);
    }

  private:
    template <typename... Arguments>
    static constexpr bool takes = std::is_invocable_v<Lexer&, Arguments...> ||
                                  std::is_invocable_v<Lexer&, Arguments..., Reading&>;

    template <typename... Arguments>
    auto call(Reading& reading, Arguments... arguments) {
      if constexpr (std::is_invocable_v<Lexer&, Arguments..., Reading&>)
        return lexer_(arguments..., reading);
      else
        return lexer_(arguments...);
    }

    Symbol lex(Reading& reading) {
      if constexpr (takes<>)
        return call(reading);
      else
        return lexThroughPointers(reading);
    }

    Symbol lexThroughPointers(Reading& reading) {
      Symbol symbol{};
      if constexpr (takes<Value*, Location*>)
        code_ = call(reading, &symbol.value, &owner_.lexerLocation_);
      else
        code_ = call(reading, &symbol.value);
      detail::setCode(symbol, code_, owner_.grammar_);
      detail::setLocation(symbol, owner_.lexerLocation_);
      return symbol;
    }

    TokenCorrector& owner_;
    Lexer lexer_;
    /// What a lexer that fills in pointers last returned.
    int code_ = 0;
  };

  Location locate(detail::Anchor anchor) const {
    const auto* symbol = static_cast<const Symbol*>(anchor.symbol);
    return detail::edgeOf(symbol ? detail::locationOf(*symbol) : delivered_, anchor.side);
  }

  void makeUp(void* memory, const detail::Wanted& wanted) override {
    const MadeUp token{wanted.kind, grammar_.token(wanted.kind).code, wanted.origin,
                       wanted.spelling, locate(wanted.anchor)};
    if (makeUp_ && token.kind > detail::errorToken) {
      if (std::optional<Symbol> symbol = makeUp_(token)) {
        new (memory) Symbol(std::move(*symbol));
        return;
      }
    }
    new (memory) Symbol(detail::blankSymbol<Symbol>(token.kind, token.location, grammar_));
  }

  void discard(void* memory) noexcept override {
    const Taken taken{static_cast<Symbol*>(memory)};
    if (discard_)
      discard_(grammar_.token(detail::kindOf(*taken.symbol, grammar_)).code, taken.symbol->value);
  }

  void passOver(void* memory) override {
    delivered_ = detail::locationOf(*static_cast<const Symbol*>(memory));
    discard(memory);
  }

  std::optional<TokenKind> classify(const void* memory) override {
    if (!classify_)
      return std::nullopt;
    return grammar_.kindOfCode(classify_(*static_cast<const Symbol*>(memory)));
  }

  void setKind(void* memory, TokenKind kind) override {
    detail::setCode(*static_cast<Symbol*>(memory), grammar_.token(kind).code, grammar_);
  }

  detail::Place place(const void* memory) const override {
    return detail::placeOf(detail::locationOf(*static_cast<const Symbol*>(memory)));
  }

  bool report(const Diagnostic& diagnostic, detail::Anchor anchor) override {
    if (report_)
      report_(diagnostic, locate(anchor));
    return static_cast<bool>(report_);
  }

  Grammar grammar_;
  std::unique_ptr<detail::Source> source_;
  std::function<void(const Diagnostic&, const Location&)> report_;
  std::function<std::optional<Symbol>(const MadeUp&)> makeUp_;
  std::function<void(int, Value&)> discard_;
  std::function<int(const Symbol&)> classify_;
  Location lexerLocation_{};
  Location delivered_{};
  bool started_ = false;
  /// Last, because its destructor calls discard().
  detail::Stream stream_;
};

} // namespace emend
