#ifndef EMEND_SUPPORT_VERSION_H
#define EMEND_SUPPORT_VERSION_H

/* The release that these headers belong to, for C and C++. The build reads its version from here.
 */

#define EMEND_VERSION_MAJOR 1
#define EMEND_VERSION_MINOR 1
#define EMEND_VERSION_PATCH 0
#define EMEND_VERSION "1.1.0"

/* The newest format of tables that this release reads. Generated code checks it. */
#define EMEND_TABLES_VERSION 2

#ifdef __cplusplus
extern "C" {
#endif

/* The EMEND_VERSION of the library that the program runs with. */
const char* emend_version(void);

#ifdef __cplusplus
}
#endif

#endif
