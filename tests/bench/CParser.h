#pragma once

// The parser that Bison makes of grammars/c/c.y, and what it calls. It has no actions.

#ifdef __cplusplus
extern "C" {
#endif

// NOLINTBEGIN(readability-identifier-naming)
int c_parse(void);
int c_lex(void);
void c_error(const char* message);
// NOLINTEND(readability-identifier-naming)

#ifdef __cplusplus
}
#endif
