#ifndef EMEND_STREAM_CAPI_H
#define EMEND_STREAM_CAPI_H

/* The corrector for parsers written in C99 or later. For a pure parser with locations:
 *
 *     static int read_token(void* scanner, void* value, void* location, emend_reading* reading) {
 *       return original_yylex(value, location, scanner);
 *     }
 *     int yylex(YYSTYPE* value, YYLTYPE* location, emend_corrector* corrector) {
 *       return emend_next(corrector, value, location);
 *     }
 *
 *     emend_options options = {EMEND_TYPES(YYSTYPE, YYLTYPE, EMEND_LINES), .context = scanner,
 *                              .read = read_token, .text = text, .text_size = size};
 *     emend_corrector* corrector = emend_create(parser_emend_grammar(), &options);
 *     yyparse(corrector);
 *     for (size_t i = 0; i < emend_diagnostic_count(corrector); ++i)
 *       fputs(emend_diagnostic_at(corrector, i)->rendered, stderr);
 *     emend_destroy(corrector);
 *
 * It behaves as the TokenCorrector of TokenCorrector.h does. No exception leaves any function here.
 * Use each corrector on one thread at a time; any number may share a grammar. */

#include "emend/support/Version.h"

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct emend_grammar emend_grammar;
typedef struct emend_corrector emend_corrector;
typedef struct emend_reading emend_reading;

/* Reads tables that `emend generate --tables` wrote. On failure it returns null, and puts the
 * cause in `error`, cut to `error_size` bytes with the NUL. */
emend_grammar* emend_grammar_load(const void* bytes, size_t size, char* error, size_t error_size);
/* Frees what emend_grammar_load returned. Correctors that use it may live on. Accepts null. */
void emend_grammar_free(emend_grammar* grammar);

typedef enum emend_origin { EMEND_READ, EMEND_MADE_UP, EMEND_MENDED } emend_origin;

/* Only the library makes these, and later releases may add fields at the end. */
typedef struct emend_diagnostic {
  /* Such as: missing ';' after '1' */
  const char* message;
  /* All of it for a terminal, with the line and a caret if the text is known. Ends in a newline. */
  const char* rendered;
  /* Both count from 1, and 0 is unknown. */
  uint32_t line, column;
  /* Putting `fix` in this half-open range of the text's bytes makes the edit. It is null if the
   * text, or the spelling of a made-up token, is not known. */
  size_t begin, end;
  const char* fix;
  /* The parser's location of the edit, or null if it keeps none. */
  const void* location;
} emend_diagnostic;

/* How a parser's location starts. Where that is known, it helps to place diagnostics, and an
 * inserted token gets an empty location; otherwise it gets its predecessor's. */
typedef enum emend_location_form {
  EMEND_OPAQUE,
  /* Four ints, as Bison's default: first_line, first_column, last_line and last_column. */
  EMEND_LINES,
  /* Two ints: a half-open range of bytes in the text. */
  EMEND_BYTES
} emend_location_form;

/* Zero is the default of every field. Start it with one of the two macros below. Each hook gets
 * `context`, and must not call emend_next, emend_push, emend_restart or emend_destroy. */
typedef struct emend_options {
  /* sizeof(emend_options), so that later releases can add fields at the end. */
  size_t options_size;
  /* Values and locations are copied as bytes, and need no more alignment than malloc gives. */
  size_t value_size, location_size;
  emend_location_form location_form;

  void* context;
  /* Calls the lexer, and returns its code. `value` starts as zeros. `location` starts as that of
   * the first emend_next, and carries over. Null if the tokens come from emend_push. */
  int (*read)(void* context, void* value, void* location, emend_reading* reading);
  /* Fills in a made-up token, whose value starts as zeros. `spelling` is the keyword, placeholder
   * or mended text, and is valid during the call. */
  void (*make_up)(void* context, int code, const char* spelling, void* value, void* location);
  /* Releases the value of a token that the parser will never see: the job of %destructor. */
  void (*discard)(void* context, int code, void* value);
  /* Returns the code of a token that emend_may_also_be marked, when the parser asks for it. If
   * null, the token gets the first of its codes that fits with what follows. */
  int (*classify)(void* context, int code, const void* value);
  /* Takes each diagnostic, valid during the call, as its edit reaches the parser. The corrector
   * then keeps none. */
  void (*report)(void* context, const emend_diagnostic* diagnostic);

  /* The UTF-8 text that the lexer reads, if it is at hand. It must outlive the corrector. */
  const char* text;
  size_t text_size;
  /* What diagnostics call the input. Copied. */
  const char* name;
  /* For a grammar with several start symbols, the one to parse. */
  const char* start;
  /* If set, nothing is read ahead until there is an error, and then up to `window` tokens. */
  int after_error;
  size_t window;
  /* The work that a search may do: RepairOptions::budget. */
  uint64_t budget;
  /* The code of the token that ends a line. Reading pauses after each, and repairs keep it. */
  int line_end;
  /* If set, unknown tokens that follow each other on a line are one edit. */
  int join_junk;
  /* If set, the parser gets no repaired tokens: every error is reported, and it gets YYerror in
   * place of the first edit. See OnError::Fail in CorrectorOptions.h. */
  int fail_on_error;
} emend_options;

#define EMEND_VALUE_TYPE(value) .options_size = sizeof(emend_options), .value_size = sizeof(value)
#define EMEND_TYPES(value, location, form)                                                         \
  EMEND_VALUE_TYPE(value), .location_size = sizeof(location), .location_form = (form)

/* Null if `grammar` is null, the options are not valid, or memory ran out. */
emend_corrector* emend_create(const emend_grammar* grammar, const emend_options* options);
/* Discards the tokens that were read and not delivered. Accepts null. */
void emend_destroy(emend_corrector* corrector);

/* From emend_next, if there is no `read` hook: it needs emend_push first. */
#define EMEND_NEEDS_INPUT (-1)

/* Returns the next token's code for the parser, 0 at the end, and fills in `value` and `location`,
 * either of which may be null. If memory runs out it sets the outcome's error and returns the code
 * of Bison's invalid token once, then the end, so that the parse fails. */
int emend_next(emend_corrector* corrector, void* value, void* location);
/* For push parsers: hands over a token from the lexer, the end too. Then call emend_next until it
 * returns EMEND_NEEDS_INPUT or 0. A null `value` or `location` stands for zeros. */
void emend_push(emend_corrector* corrector, int code, const void* value, const void* location);
/* What the lexer says about the token for the next emend_push. */
emend_reading* emend_push_reading(emend_corrector* corrector);
/* For a parser that is run again where it left off: the next token starts a new sentence. */
void emend_restart(emend_corrector* corrector);
/* How the token that emend_next last returned came to be. */
emend_origin emend_last_origin(const emend_corrector* corrector);

/* What a lexer can say about the token that it is about to return. See Reading.h. */
void emend_set_range(emend_reading* reading, size_t begin, size_t end);
void emend_set_spelling(emend_reading* reading, const char* spelling, size_t size);
void emend_set_line(emend_reading* reading, int line);
void emend_may_also_be(emend_reading* reading, int code);
void emend_pause(emend_reading* reading);
/* Offers to read this token as the `code_count` tokens of `codes`, by putting `text` in the
 * half-open range that counts from the token's start. `message` is the diagnostic for it. */
void emend_offer(emend_reading* reading, const int* codes, size_t code_count, size_t begin,
                 size_t end, const char* text, const char* message);

/* The diagnostics so far, in input order. They last as long as the corrector. Null past the last.
 */
size_t emend_diagnostic_count(const emend_corrector* corrector);
const emend_diagnostic* emend_diagnostic_at(const emend_corrector* corrector, size_t index);

/* See Outcome in CorrectorOptions.h. The input was legal if the cost is 0 and the error null. */
uint32_t emend_cost(const emend_corrector* corrector);
uint32_t emend_lower_bound(const emend_corrector* corrector);
int emend_partial_view(const emend_corrector* corrector);
const char* emend_error(const emend_corrector* corrector);

#ifdef __cplusplus
} /* extern "C" */

namespace emend {
class Grammar;

namespace detail {
/* For generated code. */
const emend_grammar* grammarForC(const Grammar& (*grammar)()) noexcept;
} // namespace detail
} // namespace emend
#endif

#endif
