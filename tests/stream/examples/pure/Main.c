/* Parses its second argument as its first says: as a script or as an argument. */

#include "call.emend.h"
#include "call.h"

#define YYSTYPE CALL_STYPE
#define YYLTYPE CALL_LTYPE
#include "call.lex.h"

#include <stdio.h>
#include <string.h>

int call_lex(CALL_STYPE* value, CALL_LTYPE* location, emend_corrector* corrector) {
  return emend_next(corrector, value, location);
}

static int readToken(void* scanner, void* value, void* location, emend_reading* reading) {
  const int code = scanner_lex(value, location, scanner);
  if (code == CALL_UNDEF) {
    const int mended[] = {STRING};
    const size_t end = scanner_get_leng(scanner);
    emend_offer(reading, mended, 1, end, end, "\"", "missing closing quote");
  }
  return code;
}

static void makeUp(void* scanner, int code, const char* spelling, void* value, void* location) {
  if (code == STRING)
    *(int*)value = (int)strlen(spelling) - 2;
}

int main(int argc, char** argv) {
  yyscan_t scanner;
  if (argc != 3 || scanner_lex_init(&scanner) != 0)
    return 2;
  const char* const start = argv[1];
  const char* const text = argv[2];
  scanner__scan_string(text, scanner);

  const emend_options options = {EMEND_TYPES(CALL_STYPE, CALL_LTYPE, EMEND_LINES),
                                 .context = scanner,
                                 .read = readToken,
                                 .make_up = makeUp,
                                 .text = text,
                                 .text_size = strlen(text),
                                 .start = start};
  emend_corrector* const corrector = emend_create(call_emend_grammar(), &options);
  int status = 2;
  if (corrector != NULL) {
    status = strcmp(start, "script") == 0 ? call_parse_script(corrector).yystatus
                                          : call_parse_argument(corrector).yystatus;
    for (size_t i = 0; i < emend_diagnostic_count(corrector); ++i)
      fputs(emend_diagnostic_at(corrector, i)->rendered, stdout);
    status |= emend_cost(corrector) != 0;
  }
  emend_destroy(corrector);
  scanner_lex_destroy(scanner);
  return status;
}
