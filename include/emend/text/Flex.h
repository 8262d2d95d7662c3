#ifndef EMEND_TEXT_FLEX_H
#define EMEND_TEXT_FLEX_H

/* Adapters that make an emend_lexer of the scanner that flex built. Most programs need neither:
 * emend_add_grammar(... LEXER x.l) reads the flex file itself, runs none of its actions, and can
 * resume. These are for a scanner whose actions decide on tokens in ways that only running them
 * shows. The actions then run for every text that is tried, so they must not print or exit.
 *
 * Use the macro where the scanner's own names are known: after the second %% of the flex file, or
 * in a source that includes the generated scanner. `next` is the call of yylex, and `reset` is a
 * statement that puts the scanner's own variables back to how they start.
 *
 *     EMEND_FLEX_LEXER(read_text, yylex(), depth = 0)
 *     EMEND_REENTRANT_FLEX_LEXER(read_text, yylex(&value, yyscanner), YYSTYPE value)
 *
 * The first destroys the state of the scanner, so call Emend only once the parser has finished. */

#include "emend/text/CApi.h"

#include <stdlib.h>
#include <string.h>

/* Where a token starts that the rule from `begin` to `end` returned, if the last ended at `last`.
 * A string that several rules read together is returned by the one that sees its closing quote. */
static inline size_t emend_flex_token_start(const char* text, size_t last, size_t begin,
                                            size_t end) {
  if (end != begin + 1 || (text[begin] != '"' && text[begin] != '\''))
    return begin;
  while (last < begin && text[last] != text[begin])
    ++last;
  return last < begin ? last : begin;
}

/* The loop of both adapters. `copy` is the buffer that the scanner reads. */
#define EMEND_FLEX_READ(next, start, length)                                                       \
  for (size_t emend_last = 0;;) {                                                                  \
    const int emend_code = (next);                                                                 \
    const size_t emend_begin = emend_code > 0 ? (size_t)((start)-emend_copy) : emend_size;         \
    if (emend_begin > emend_size)                                                                  \
      continue; /* The token is in an included file. */                                            \
    const size_t emend_end = emend_code > 0 ? emend_begin + (size_t)(length) : emend_size;         \
    if (!emend_add_token(emend_out, emend_code,                                                    \
                         emend_flex_token_start(emend_text, emend_last, emend_begin, emend_end),   \
                         emend_end))                                                               \
      break;                                                                                       \
    emend_last = emend_end;                                                                        \
  }

#define EMEND_FLEX_BEGIN(name)                                                                     \
  void name(void* emend_context, const char* emend_text, size_t emend_size,                        \
            emend_tokens* emend_out) {                                                             \
    char* const emend_copy = (char*)calloc(emend_size + 2, 1);                                     \
    (void)emend_context;                                                                           \
    if (emend_copy == NULL)                                                                        \
      return;                                                                                      \
    memcpy(emend_copy, emend_text, emend_size);

/* Defines the emend_lexer `name` for a scanner with global state. */
#define EMEND_FLEX_LEXER(name, next, reset)                                                        \
  EMEND_FLEX_BEGIN(name)                                                                           \
  yylex_destroy();                                                                                 \
  reset;                                                                                           \
  yy_scan_buffer(emend_copy, emend_size + 2);                                                      \
  EMEND_FLEX_READ(next, yytext, yyleng)                                                            \
  yylex_destroy();                                                                                 \
  free(emend_copy);                                                                                \
  }

/* The same for `%option reentrant`. `next` and `reset` may use `yyscanner` and `emend_context`. */
#define EMEND_REENTRANT_FLEX_LEXER(name, next, reset)                                              \
  EMEND_FLEX_BEGIN(name)                                                                           \
  yyscan_t yyscanner;                                                                              \
  if (yylex_init(&yyscanner) == 0) {                                                               \
    reset;                                                                                         \
    yy_scan_buffer(emend_copy, emend_size + 2, yyscanner);                                         \
    yyset_lineno(1, yyscanner);                                                                    \
    EMEND_FLEX_READ(next, yyget_text(yyscanner), yyget_leng(yyscanner))                            \
    yylex_destroy(yyscanner);                                                                      \
  }                                                                                                \
  free(emend_copy);                                                                                \
  }

#endif
