/* Uses every function of the C API. */
#include "sum.emend.h"
#include "sum.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) ((condition) ? (void)0 : (printf("failed: %s\n", #condition), exit(1)))

typedef struct {
  const char* text;
  size_t at;
  int discarded, reported;
} Lexer;

static int readToken(void* context, void* value, void* location, emend_reading* reading) {
  Lexer* const lexer = context;
  const char character = lexer->text[lexer->at];
  const int column = (int)lexer->at + 1;
  *(YYLTYPE*)location = (YYLTYPE){1, column, 1, column + 1};
  *(YYSTYPE*)value = character - '0';
  if (character == 0)
    return 0;
  emend_set_range(reading, lexer->at, lexer->at + 1);
  ++lexer->at;
  if (character == 'O') {
    const int codes[] = {NUM};
    emend_offer(reading, codes, 1, 0, 1, "0", "a letter for a digit");
  }
  if (character == '|') {
    emend_may_also_be(reading, ')');
    return '(';
  }
  return character >= '0' && character <= '9' ? NUM : character;
}

static void makeUp(void* context, int code, const char* spelling, void* value, void* location) {
  if (code == NUM)
    *(YYSTYPE*)value = atoi(spelling);
}

static void discard(void* context, int code, void* value) { ++((Lexer*)context)->discarded; }
static int classify(void* context, int code, const void* value) { return ')'; }
static void report(void* context, const emend_diagnostic* diagnostic) {
  ++((Lexer*)context)->reported;
}

static Lexer lexer;
static emend_corrector* corrector;

static int parse(const emend_grammar* grammar, const char* text, int afterError) {
  const emend_options options = {EMEND_TYPES(YYSTYPE, YYLTYPE, EMEND_LINES), .context = &lexer,
    .read = readToken, .make_up = makeUp, .discard = discard, .classify = classify, .text = text,
    .text_size = strlen(text), .name = "in", .start = "result", .after_error = afterError,
    .window = 10, .budget = 100000};
  int result = 0;
  emend_destroy(corrector);
  lexer = (Lexer){text, 0, 0, 0};
  corrector = emend_create(grammar, &options);
  EXPECT(corrector != NULL && yyparse(corrector, &result) == 0 && emend_error(corrector) == NULL);
  return result;
}

static void pull(const emend_grammar* grammar) {
  const emend_diagnostic* diagnostic;
  EXPECT(parse(grammar, "1+(2+3|;", 0) == 6 && emend_cost(corrector) == 0);
  EXPECT(parse(grammar, "1+;", 0) == 8 && emend_diagnostic_count(corrector) == 1);
  EXPECT(emend_cost(corrector) == 2 && emend_lower_bound(corrector) == 2);
  EXPECT(!emend_partial_view(corrector));
  diagnostic = emend_diagnostic_at(corrector, 0);
  EXPECT(strstr(diagnostic->message, "number") && strncmp(diagnostic->rendered, "in:1:3:", 7) == 0);
  EXPECT(diagnostic->line == 1 && diagnostic->column == 3 && strchr(diagnostic->fix, '7'));
  EXPECT(diagnostic->begin == 2 && diagnostic->end == 2);
  EXPECT(((const YYLTYPE*)diagnostic->location)->first_column == 3);
  EXPECT(parse(grammar, "1?+2;", 1) == 3 && emend_cost(corrector) == 3 && lexer.discarded == 1);
  EXPECT(emend_partial_view(corrector));
  EXPECT(parse(grammar, "O+2;", 0) == 2 && emend_cost(corrector) == 2);
  EXPECT(strcmp(emend_diagnostic_at(corrector, 0)->message, "a letter for a digit") == 0);
}

static void push(const emend_grammar* grammar) {
  const emend_options options = {EMEND_VALUE_TYPE(YYSTYPE), .context = &lexer, .report = report};
  YYSTYPE value = 4;
  emend_destroy(corrector);
  corrector = emend_create(grammar, &options);
  EXPECT(emend_next(corrector, &value, NULL) == EMEND_NEEDS_INPUT);
  emend_set_spelling(emend_push_reading(corrector), "4", 1);
  emend_set_line(emend_push_reading(corrector), 1);
  emend_pause(emend_push_reading(corrector));
  emend_push(corrector, NUM, &value, NULL);
  EXPECT(emend_next(corrector, &value, NULL) == NUM && emend_last_origin(corrector) == EMEND_READ);
  emend_push(corrector, 0, NULL, NULL);
  EXPECT(emend_next(corrector, &value, NULL) == ';');
  EXPECT(emend_last_origin(corrector) == EMEND_MADE_UP && lexer.reported == 1);
  EXPECT(emend_next(corrector, &value, NULL) == 0);
  emend_restart(corrector);
}

int main(void) {
  static char bytes[10000];
  char error[100];
  FILE* const file = fopen("stored/sum.tables", "rb");
  emend_grammar* const loaded =
      emend_grammar_load(bytes, fread(bytes, 1, sizeof bytes, file), error, sizeof error);
  fclose(file);
  pull(sum_emend_grammar());
  pull(loaded);
  push(loaded);
  emend_grammar_free(loaded);
  emend_destroy(corrector);
  return 0;
}
