// Lexers written in C. No exception may pass through their frames, so one that is thrown while a
// token is added waits until the lexer has returned.
#include "text/capi/CLanguage.h"

#include <cstring>
#include <exception>

struct emend_tokens {
  emend::TokenWriter& writer;
  std::exception_ptr failure = {};
};

namespace emend {
namespace {

template <typename Work>
int guarded(emend_tokens* tokens, Work work) {
  try {
    return !tokens->failure && work(tokens->writer) ? 1 : 0;
  } catch (const std::bad_alloc&) {
    tokens->failure = std::current_exception();
    return 0;
  }
}

Result<Language> languageOf(const emend_grammar* handle, emend_lexer lexer, void* context) {
  if (handle == nullptr)
    return Error{"there is no grammar"};
  const auto& grammar = *reinterpret_cast<const Grammar*>(handle);
  if (lexer == nullptr)
    return Language::ofGrammar(grammar);
  return Language(grammar, [=](TokenWriter& writer) {
    emend_tokens tokens{writer};
    lexer(context, writer.text().data(), writer.text().size(), &tokens);
    if (tokens.failure)
      std::rethrow_exception(tokens.failure);
  });
}

} // namespace
} // namespace emend

int emend_add_token(emend_tokens* tokens, int code, size_t begin, size_t end) {
  return emend::guarded(tokens, [&](auto& writer) { return writer.add(code, begin, end); });
}

void emend_add_choice(emend_tokens* tokens, int code) {
  emend::guarded(tokens, [&](auto& writer) {
    writer.mayAlsoBe(code);
    return true;
  });
}

int emend_expects(emend_tokens* tokens, int code) {
  return emend::guarded(tokens, [&](auto& writer) { return writer.expects(code); });
}

void emend_save_state(emend_tokens* tokens, size_t offset, const void* state, size_t size) {
  emend::guarded(tokens, [&](auto& writer) {
    writer.saveState(offset,
                     size == 0 ? "" : std::string_view(static_cast<const char*>(state), size));
    return true;
  });
}

int emend_restore_state(const emend_tokens* tokens, void* state, size_t size) {
  tokens->writer.state().copy(static_cast<char*>(state), size);
  return tokens->writer.isResumed() ? 1 : 0;
}

void emend_lexer_out_of_memory(emend_tokens* tokens) {
  tokens->failure = std::make_exception_ptr(std::bad_alloc());
}

emend_language* emend_language_create(const emend_grammar* grammar, emend_lexer lexer,
                                      void* context) try {
  return new emend_language{emend::languageOf(grammar, lexer, context)};
} catch (const std::bad_alloc&) {
  return nullptr;
}

const char* emend_language_error(const emend_language* language) {
  if (language == nullptr)
    return "out of memory";
  return language->language ? nullptr : language->language.error().message.c_str();
}

void emend_language_free(emend_language* language) {
  delete language;
}
