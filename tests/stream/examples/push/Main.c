/* Answers each line of standard input before it reads the next, in memory that does not grow. */

#include "emend/stream/CApi.h"
#include "repl.emend.h"
#include "repl.h"

#include <ctype.h>
#include <stdio.h>

static int scan(YYSTYPE* value) {
  int c = getchar();
  while (c == ' ')
    c = getchar();
  if (!isdigit(c))
    return c == EOF ? 0 : c;
  for (*value = 0; isdigit(c); c = getchar())
    *value = *value * 10 + (unsigned)(c - '0');
  ungetc(c, stdin);
  return NUMBER;
}

static void report(void* context, const emend_diagnostic* diagnostic) {
  printf("error: %s\n", diagnostic->message);
}

int main(void) {
  setvbuf(stdout, NULL, _IOLBF, 0);
  const emend_options options = {EMEND_VALUE_TYPE(YYSTYPE), .report = report};
  emend_corrector* const corrector = emend_create(repl_emend_grammar(), &options);
  yypstate* const parser = yypstate_new();

  int status = YYPUSH_MORE;
  while (status == YYPUSH_MORE) {
    YYSTYPE value = 0;
    int code = scan(&value);
    if (code == '\n')
      emend_pause(emend_push_reading(corrector));
    emend_push(corrector, code, &value, NULL);
    while (status == YYPUSH_MORE &&
           (code = emend_next(corrector, &value, NULL)) != EMEND_NEEDS_INPUT)
      status = yypush_parse(parser, code, &value);
  }

  yypstate_delete(parser);
  emend_destroy(corrector);
  return status;
}
