#include "emend/stream/CApi.h"
#ifdef HAS_TABLES
#include "one.emend.h"
#endif

#include <string.h>

/* Returns 0 if the library is linked, with all that a corrector needs. */
int checkEmend(void) {
#ifdef HAS_TABLES
  if (one_emend_grammar() == NULL)
    return 1;
#endif
  return emend_create(NULL, NULL) != NULL || strcmp(emend_version(), EMEND_VERSION) != 0;
}
