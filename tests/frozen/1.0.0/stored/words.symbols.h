/* Written by emend generate. Do not edit. */
/* Include this after the parser's own header. */
#pragma once

#include "emend/stream/TokenCorrector.h"

namespace words {
struct wordsValueTypes : ::words::parser {
  template <typename Visitor>
  static void visit(::emend::TokenKind kind, [[maybe_unused]] Visitor& visitor) {
    switch (kind) {
    case 3:
      return visitor(std::type_identity< std::string >());
    default:
      return;
    }
  }
};
}

template <>
struct emend::detail::ValueTypes<::words::parser::symbol_type> {
  using Table = ::words::wordsValueTypes;
};
