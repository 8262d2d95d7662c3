#ifndef EMEND_TEXT_CAPI_H
#define EMEND_TEXT_CAPI_H

/* The corrector of text for programs in C99 or later. To report errors after the program's own
 * parser has failed, with a lexer that emend_add_grammar(... LEXER x.l) put in the tables:
 *
 *     emend_language* language = emend_language_create(parser_emend_grammar(), NULL, NULL);
 *     emend_repair* repair = emend_correct_file(language, path);
 *     fputs(emend_repair_report(repair), stderr);
 *     emend_repair_free(repair);
 *     emend_language_free(language);
 *
 * It behaves as the TextCorrector of TextCorrector.h does. No exception leaves any function here.
 * A function that makes something returns null only if memory ran out, and every function takes
 * such a null, so failures need checking only once, at the end. */

#include "emend/stream/CApi.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct emend_language emend_language;
typedef struct emend_repair emend_repair;
typedef struct emend_tokens emend_tokens;

/* Reads the `size` bytes of `text`, which a NUL follows, and adds each token to `tokens`. It is
 * called many times, so it must start afresh each time and print nothing. See Lexer.h. */
typedef void (*emend_lexer)(void* context, const char* text, size_t size, emend_tokens* tokens);

/* Adds the token with this code and half-open range. Returns 0 if no more are wanted, which is so
 * after the end of the input. */
int emend_add_token(emend_tokens* tokens, int code, size_t begin, size_t end);
/* The token that was just added may have this code instead. */
void emend_add_choice(emend_tokens* tokens, int code);
/* Whether the parser would take a token with this code next. */
int emend_expects(emend_tokens* tokens, int code);
/* Offers to go on later from `offset`, between two tokens, with a copy of these bytes. */
void emend_save_state(emend_tokens* tokens, size_t offset, const void* state, size_t size);
/* If the text starts at such a place, this copies up to `size` of the saved bytes to `state` and
 * returns 1. At the top of the text it returns 0. */
int emend_restore_state(const emend_tokens* tokens, void* state, size_t size);
/* Says that the lexer's own memory ran out, so that its tokens so far are not taken for the whole
 * text. The lexer should then return. The call that ran it fails as for any lack of memory. */
void emend_lexer_out_of_memory(emend_tokens* tokens);

/* A grammar with its lexer, which gets `context`. If `lexer` is null, the one in the grammar's
 * tables is used. The grammar may be freed afterwards. Use a language on one thread at a time. */
emend_language* emend_language_create(const emend_grammar* grammar, emend_lexer lexer,
                                      void* context);
/* Why the language cannot be used, or null if it can. */
const char* emend_language_error(const emend_language* language);
/* Repairs that were made with it may live on. */
void emend_language_free(emend_language* language);

/* Repairs UTF-8 text. `name` is what the diagnostics call it, and may be null. */
emend_repair* emend_correct(emend_language* language, const char* name, const char* text,
                            size_t size);
/* Reads a file, as emend::SourceText::decode does, and repairs its text. */
emend_repair* emend_correct_file(emend_language* language, const char* path);
void emend_repair_free(emend_repair* repair);

/* What the following return lasts as long as the repair. */

/* Why there is no repair, or null if there is one. */
const char* emend_repair_error(const emend_repair* repair);
/* All that the user should read, in whole lines: the diagnostics, or that error. Never null. */
const char* emend_repair_report(const emend_repair* repair);
/* The repaired text, which a NUL follows, or null on an error. `size` may be null. */
const char* emend_repair_text(const emend_repair* repair, size_t* size);
/* One diagnostic for each edit, in order. Their `location` is null. Null past the last. */
size_t emend_repair_diagnostic_count(const emend_repair* repair);
const emend_diagnostic* emend_repair_diagnostic_at(const emend_repair* repair, size_t index);
/* See TextRepair in TextCorrector.h. */
uint32_t emend_repair_cost(const emend_repair* repair);
uint32_t emend_repair_lower_bound(const emend_repair* repair);

/* Leads an offset in the repaired text back to the original text. */
size_t emend_original_offset(const emend_repair* repair, size_t offset);
/* The same for a line and a column, which count from 1. A column counts bytes; it may be null, and
 * then the start of the line is meant. */
void emend_original_position(const emend_repair* repair, int* line, int* column);

#ifdef __cplusplus
} /* extern "C" */
#endif

#endif
