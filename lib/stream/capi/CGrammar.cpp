// An emend_grammar is a Grammar under another name. Every generated grammar refers to this file, so
// it stands apart from the rest of the C API, which most programs need not link.

#include "emend/grammar/Grammar.h"
#include "emend/stream/CApi.h"

#include <cstdio>
#include <new>

const emend_grammar* emend::detail::grammarForC(const Grammar& (*grammar)()) noexcept try {
  return reinterpret_cast<const emend_grammar*>(&grammar());
} catch (const std::bad_alloc&) {
  return nullptr;
}

emend_grammar* emend_grammar_load(const void* bytes, size_t size, char* error, size_t error_size) {
  const auto fail = [&](const char* cause) {
    if (error != nullptr)
      std::snprintf(error, error_size, "%s", cause);
    return nullptr;
  };
  try {
    auto grammar = emend::Grammar::load({static_cast<const char*>(bytes), size});
    if (!grammar)
      return fail(grammar.error().message.c_str());
    return reinterpret_cast<emend_grammar*>(new emend::Grammar(std::move(*grammar)));
  } catch (const std::bad_alloc&) {
    return fail("out of memory");
  }
}

void emend_grammar_free(emend_grammar* grammar) {
  delete reinterpret_cast<emend::Grammar*>(grammar);
}
