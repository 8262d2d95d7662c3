#ifndef EMEND_DOCUMENT_CAPI_H
#define EMEND_DOCUMENT_CAPI_H

/* A text that is being edited, for programs in C99 or later:
 *
 *     emend_document* document = emend_document_create(language, "a.calc", text, size);
 *     emend_document_edit(document, begin, end, "+", 1);
 *     for (size_t i = 0; i < emend_document_diagnostic_count(document); ++i)
 *       fputs(emend_document_diagnostic_at(document, i)->rendered, stderr);
 *     emend_document_free(document);
 *
 * It behaves as the Document of Document.h does. No exception leaves any function here, and each
 * takes a null document or tree. A call that fails returns 0 or null, and emend_document_error then
 * gives the cause. Use a document on one thread at a time. */

#include "emend/text/CApi.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct emend_document emend_document;
typedef struct emend_tree emend_tree;

/* Copies UTF-8 text. `name` is what the diagnostics call it, and may be null. The language may be
 * freed afterwards, but the context of its lexer must live on. Null only if memory ran out. */
emend_document* emend_document_create(const emend_language* language, const char* name,
                                      const char* text, size_t size);
void emend_document_free(emend_document* document);

/* Why the last call on the document failed, or null if it did not. */
const char* emend_document_error(const emend_document* document);

/* Puts `size` bytes in place of a half-open range. Returns 1, or 0 if nothing was changed. */
int emend_document_edit(emend_document* document, size_t begin, size_t end, const char* text,
                        size_t size);

/* These last until the next edit. A NUL follows the text, and `size` may be null. A diagnostic's
 * `location` is null. */
const char* emend_document_text(const emend_document* document, size_t* size);
size_t emend_document_diagnostic_count(emend_document* document);
const emend_diagnostic* emend_document_diagnostic_at(emend_document* document, size_t index);

/* See Completions in Document.h. Later releases may add fields at the end. */
typedef struct emend_completions {
  size_t typed_begin, typed_end;
  /* What yylex returns for each token that may stand there; 0 is the end of the text. */
  const int* codes;
  size_t code_count;
  const char* const* keywords;
  size_t keyword_count;
} emend_completions;

/* The result lasts until the next call of this function on the document. */
const emend_completions* emend_document_complete(emend_document* document, size_t offset);

typedef enum emend_node_type {
  EMEND_RULE,
  EMEND_TOKEN,
  EMEND_MADE_UP_TOKEN,
  EMEND_MENDED_TOKEN,
  EMEND_DELETED_TOKEN
} emend_node_type;

/* See SyntaxNode in SyntaxTree.h. Later releases may add fields at the end. */
typedef struct emend_node {
  emend_node_type type;
  /* What yylex returns for a token, or -1 for a rule. */
  int code;
  const char* name;
  /* No NUL need follow it. */
  const char* text;
  size_t text_size;
  /* Its half-open range in the document's text. */
  size_t begin, end;
  /* Indices for emend_tree_node. The root is 0, and is its own parent. A node's first child follows
   * it, and its next sibling is at `end_index` unless its parent's nodes end there too. */
  size_t parent, end_index;
} emend_node;

/* The tree of the repaired text. It outlives edits and the document. See TreeOptions. */
emend_tree* emend_document_tree(emend_document* document, int skip_chains);
void emend_tree_free(emend_tree* tree);
size_t emend_tree_size(const emend_tree* tree);
/* Null past the last. */
const emend_node* emend_tree_node(const emend_tree* tree, size_t index);

#ifdef __cplusplus
} /* extern "C" */
#endif

#endif
