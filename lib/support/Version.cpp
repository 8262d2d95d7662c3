#include "emend/support/Version.h"

const char* emend_version() {
  return EMEND_VERSION;
}
