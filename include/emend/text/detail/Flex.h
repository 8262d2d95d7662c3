#ifndef EMEND_TEXT_DETAIL_FLEX_H
#define EMEND_TEXT_DETAIL_FLEX_H

/* What the adapters of emend/text/Flex.h expand to. Nothing here is API. */

#include "emend/text/CApi.h"

#include <stdlib.h>
#include <string.h>

/* Where a token starts that the rule from `begin` to `end` returned, if the last ended at `last`.
 * A string that several rules read together is returned by the one that sees its closing quote. */
static inline size_t emend_detail_token_start(const char* text, size_t last, size_t begin,
                                              size_t end) {
  if (end != begin + 1 || (text[begin] != '"' && text[begin] != '\''))
    return begin;
  while (last < begin && text[last] != text[begin])
    ++last;
  return last < begin ? last : begin;
}

/* The loop of both adapters. `copy` is the buffer that the scanner reads. */
#define EMEND_DETAIL_FLEX_READ(next, start, length)                                                \
  for (size_t emend_last = 0;;) {                                                                  \
    const int emend_code = (next);                                                                 \
    const size_t emend_begin = emend_code > 0 ? (size_t)((start)-emend_copy) : emend_size;         \
    if (emend_begin > emend_size)                                                                  \
      continue; /* The token is in an included file. */                                            \
    const size_t emend_end = emend_code > 0 ? emend_begin + (size_t)(length) : emend_size;         \
    if (!emend_add_token(emend_out, emend_code,                                                    \
                         emend_detail_token_start(emend_text, emend_last, emend_begin, emend_end), \
                         emend_end))                                                               \
      break;                                                                                       \
    emend_last = emend_end;                                                                        \
  }

#define EMEND_DETAIL_FLEX_BEGIN(name)                                                              \
  void name(void* emend_context, const char* emend_text, size_t emend_size,                        \
            emend_tokens* emend_out) {                                                             \
    char* const emend_copy = (char*)calloc(emend_size + 2, 1);                                     \
    (void)emend_context;                                                                           \
    if (emend_copy == NULL) {                                                                      \
      emend_lexer_out_of_memory(emend_out);                                                        \
      return;                                                                                      \
    }                                                                                              \
    memcpy(emend_copy, emend_text, emend_size);

#endif
