#pragma once

// Not part of the API: how the symbols and locations of Bison's skeletons are taken apart and made.

#include "emend/stream/Lexeme.h"
#include "emend/stream/detail/Stream.h"

#include <concepts>
#include <type_traits>
#include <utility>

namespace emend::detail {

/// The generated header NAME.symbols.h specialises this for a parser with variants. Its
/// `Table::visit(kind, visitor)` passes the std::type_identity of a typed token's value.
template <typename Symbol>
struct ValueTypes;

template <typename Symbol>
concept BisonSymbol = requires(const Symbol& symbol) {
  symbol.kind();
  symbol.kind_;
};

template <typename Symbol>
concept VariantSymbol = BisonSymbol<Symbol> && requires(Symbol& symbol) {
  typename decltype(symbol.value)::self_type;
  symbol.value.template destroy<char>();
};

template <typename Symbol>
concept Located = requires(Symbol& symbol) {
  symbol.location;
};

template <typename Symbol>
auto locationOf(const Symbol& symbol) {
  if constexpr (Located<Symbol>)
    return symbol.location;
  else
    return NoLocation{};
}

template <typename Symbol, typename Location>
void setLocation(Symbol& symbol, const Location& location) {
  if constexpr (Located<Symbol>)
    symbol.location = location;
}

template <typename Symbol>
TokenKind kindOf(const Symbol& symbol, const Grammar& grammar) {
  if constexpr (BisonSymbol<Symbol>)
    return symbol.kind() < 0 ? unknownToken : static_cast<TokenKind>(symbol.kind());
  else
    return grammar.kindOfCode(symbol.code);
}

/// Says what `symbol` is, and leaves its value alone.
template <typename Symbol>
void setCode(Symbol& symbol, int code, const Grammar& grammar) {
  if constexpr (BisonSymbol<Symbol>) {
    const TokenKind kind = grammar.kindOfCode(code);
    const bool isError = kind == unknownToken && code == grammar.token(errorToken).code;
    symbol.kind_ = static_cast<decltype(symbol.kind_)>(isError ? errorToken : kind);
  } else {
    symbol.code = code;
  }
}

template <typename Symbol, typename Visitor>
void visitValueType(TokenKind kind, Visitor visitor) {
  static_assert(
      requires { sizeof(ValueTypes<Symbol>); },
      "a parser with variants needs the generated header NAME.symbols.h, after its own header");
  ValueTypes<Symbol>::Table::visit(kind, visitor);
}

/// A symbol with a value-initialised value. If its type has none, the unknown token.
template <typename Symbol, typename Location>
Symbol blankSymbol(TokenKind kind, const Location& location, const Grammar& grammar) {
  Symbol symbol{};
  setLocation(symbol, location);
  if constexpr (VariantSymbol<Symbol>) {
    visitValueType<Symbol>(kind, [&]<typename Type>(std::type_identity<Type>) {
      if constexpr (std::is_default_constructible_v<Type>)
        symbol.value.template emplace<Type>();
      else
        kind = unknownToken;
    });
  }
  setCode(symbol, grammar.token(kind).code, grammar);
  return symbol;
}

/// Moves the value out of `symbol`, which no longer owns anything, and returns its code.
template <typename Symbol, typename Value>
int unpack(Symbol& symbol, Value& value, const Grammar& grammar) {
  if constexpr (BisonSymbol<Symbol>) {
    const TokenKind kind = kindOf(symbol, grammar);
    if constexpr (VariantSymbol<Symbol>) {
      visitValueType<Symbol>(kind, [&]<typename Type>(std::type_identity<Type>) {
        value.template move<Type>(symbol.value);
      });
    } else {
      value = std::move(symbol.value);
    }
    symbol.kind_ = Symbol().kind_; // Empty, so that no %destructor runs.
    return grammar.token(kind).code;
  } else {
    value = std::move(symbol.value);
    return symbol.code;
  }
}

/// As lalr1.cc's locations are.
template <typename Location>
concept SpansPositions = requires(Location& location) {
  location.begin = location.end;
};

/// As yacc.c's locations are.
template <typename Location>
concept SpansLines = requires(Location& location) {
  location.first_line = location.last_line;
  location.first_column = location.last_column;
};

template <typename Location>
Place placeOf(const Location& at) {
  const auto wide = [](auto number) { return static_cast<std::int64_t>(number); };
  if constexpr (SpansLines<Location>)
    return {wide(at.first_line), wide(at.first_column), wide(at.last_line), wide(at.last_column)};
  else if constexpr (requires { at.begin.line - at.end.column; })
    return {wide(at.begin.line), wide(at.begin.column), wide(at.end.line), wide(at.end.column)};
  else
    return {};
}

struct RangeHint {
  /// What the lexer said itself comes first.
  static void give(Reading& reading, std::size_t begin, std::size_t end) {
    if (reading.held_->form == Held::Form::Nowhere)
      reading.setRange(begin, end);
  }
};

/// A location that is a pair of integers counts bytes.
template <typename Location>
void tellRange(const Location& at, Reading& reading) {
  if constexpr (requires { requires std::integral<decltype(at.begin + at.end)>; }) {
    // The lexer has only just stored the two, each by itself. One load of both would have to wait
    // for those stores, so `volatile` keeps the compiler from joining the loads.
    const volatile auto end = at.end;
    RangeHint::give(reading, static_cast<std::size_t>(at.begin), static_cast<std::size_t>(end));
  }
}

/// The empty location at one side of `at`, or `at` itself if its shape is not known.
template <typename Location>
Location edgeOf(Location at, Anchor::Side side) {
  const auto meet = [side](auto& first, auto& last) {
    if (side == Anchor::Side::Before)
      last = first;
    else if (side == Anchor::Side::AfterLastDelivered)
      first = last;
  };
  if constexpr (SpansLines<Location>) {
    meet(at.first_line, at.last_line);
    meet(at.first_column, at.last_column);
  } else if constexpr (SpansPositions<Location>) {
    meet(at.begin, at.end);
  }
  return at;
}

} // namespace emend::detail
