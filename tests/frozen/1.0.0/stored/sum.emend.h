/* Written by emend generate. Do not edit. */
#ifndef EMEND_GENERATED_sum_H
#define EMEND_GENERATED_sum_H

#ifdef __cplusplus
#include "emend/grammar/Grammar.h"

/* The tables of the parser. Safe to call from any thread. */
const emend::Grammar& sumGrammar();
#endif

/* The same, for emend/stream/CApi.h. Null if memory ran out. */
#ifdef __cplusplus
extern "C"
#endif
const struct emend_grammar* sum_emend_grammar(void);

#endif
