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
#include "emend/text/detail/Flex.h"

/* Defines the emend_lexer `name` for a scanner with global state. */
#define EMEND_FLEX_LEXER(name, next, reset)                                                        \
  EMEND_DETAIL_FLEX_BEGIN(name)                                                                    \
  yylex_destroy();                                                                                 \
  reset;                                                                                           \
  yy_scan_buffer(emend_copy, emend_size + 2);                                                      \
  EMEND_DETAIL_FLEX_READ(next, yytext, yyleng)                                                     \
  yylex_destroy();                                                                                 \
  free(emend_copy);                                                                                \
  }

/* The same for `%option reentrant`. `next` and `reset` may use `yyscanner` and `emend_context`. */
#define EMEND_REENTRANT_FLEX_LEXER(name, next, reset)                                              \
  EMEND_DETAIL_FLEX_BEGIN(name)                                                                    \
  yyscan_t yyscanner;                                                                              \
  if (yylex_init(&yyscanner) == 0) {                                                               \
    reset;                                                                                         \
    yy_scan_buffer(emend_copy, emend_size + 2, yyscanner);                                         \
    yyset_lineno(1, yyscanner);                                                                    \
    EMEND_DETAIL_FLEX_READ(next, yyget_text(yyscanner), yyget_leng(yyscanner))                     \
    yylex_destroy(yyscanner);                                                                      \
  } else {                                                                                         \
    emend_lexer_out_of_memory(emend_out);                                                          \
  }                                                                                                \
  free(emend_copy);                                                                                \
  }

#endif
