#include "emend/document/CApi.h"

#include "emend/diagnostics/Render.h"
#include "emend/document/Document.h"
#include "text/capi/CLanguage.h"

#include <array>
#include <cstdio>
#include <deque>
#include <set>

struct emend_document {
  emend::Result<emend::Language> language;
  std::string name;
  /// Unset if the language has an error.
  std::optional<emend::Document> document = {};
  /// Empty if the last call succeeded. It is of a fixed size, since memory may have run out.
  std::array<char, 512> error = {};

  /// Unset until they are asked for.
  std::optional<std::vector<emend_diagnostic>> diagnostics = {};
  std::deque<std::string> renderings = {};

  emend::Completions found = {};
  std::vector<int> codes = {};
  std::vector<const char*> keywords = {};
  emend_completions completions = {};
};

struct emend_tree {
  emend::SyntaxTree tree;
  std::set<std::string, std::less<>> names = {};
  std::vector<emend_node> nodes = {};
};

namespace emend {
namespace {

/// Runs `work`, which returns a Result, and gives its value. On a failure it records the cause and
/// gives zero.
template <typename Value, typename Work>
Value attempt(emend_document* handle, Work work) {
  if (handle == nullptr)
    return {};
  const auto record = [&](const char* cause) {
    std::snprintf(handle->error.data(), handle->error.size(), "%s", cause);
    return Value{};
  };
  if (!handle->document)
    return record(handle->language.error().message.c_str());
  try {
    const Result<Value> result = work(*handle->document);
    record(result ? "" : result.error().message.c_str());
    return result ? *result : Value{};
  } catch (const std::bad_alloc&) {
    return record("out of memory");
  } catch (const std::exception& thrown) {
    return record(thrown.what());
  }
}

Result<std::span<const emend_diagnostic>> diagnosticsOf(emend_document& handle,
                                                        Document& document) {
  if (!handle.diagnostics) {
    const Result<std::span<const Diagnostic>> found = document.diagnostics();
    if (!found)
      return found.error();
    const SourceFile file{handle.name, SourceText::view(document.text())};
    std::vector<emend_diagnostic> views;
    handle.renderings.clear();
    for (const Diagnostic& diagnostic : *found)
      views.push_back(
          viewForC(file, diagnostic, handle.renderings.emplace_back(renderText(file, diagnostic))));
    handle.diagnostics = std::move(views);
  }
  return std::span<const emend_diagnostic>(*handle.diagnostics);
}

emend_tree* treeForC(SyntaxTree tree, const Grammar& grammar) {
  auto made = std::make_unique<emend_tree>(emend_tree{std::move(tree)});
  made->nodes.reserve(made->tree.size());
  for (std::size_t index = 0; index < made->tree.size(); ++index) {
    const SyntaxNode node = made->tree[index];
    auto name = made->names.find(node.name());
    if (name == made->names.end())
      name = made->names.emplace(node.name()).first;
    made->nodes.push_back({static_cast<emend_node_type>(node.type()),
                           node.type() == NodeType::Rule ? -1 : grammar.token(node.kind()).code,
                           name->c_str(), node.text().data(), node.text().size(),
                           node.range().begin, node.range().end,
                           node.parent().value_or(node).index(), node.endIndex()});
  }
  return made.release();
}

std::string copyOf(const char* text, std::size_t size) {
  return text != nullptr ? std::string(text, size) : std::string();
}

} // namespace
} // namespace emend

using emend::Document;
using emend::Result;

emend_document* emend_document_create(const emend_language* language, const char* name,
                                      const char* text, size_t size) try {
  if (language == nullptr)
    return nullptr;
  auto made = std::make_unique<emend_document>(
      emend_document{language->language, name != nullptr ? name : "<input>"});
  if (made->language)
    made->document.emplace(*made->language, emend::copyOf(text, size));
  emend::attempt<int>(made.get(), [](Document&) { return 1; });
  return made.release();
} catch (const std::bad_alloc&) {
  return nullptr;
}

void emend_document_free(emend_document* document) {
  delete document;
}

const char* emend_document_error(const emend_document* document) {
  if (document == nullptr)
    return "out of memory";
  return document->error[0] != '\0' ? document->error.data() : nullptr;
}

int emend_document_edit(emend_document* document, size_t begin, size_t end, const char* text,
                        size_t size) {
  const auto narrow = [](size_t offset) {
    return static_cast<std::uint32_t>(std::min<size_t>(offset, UINT32_MAX));
  };
  return emend::attempt<int>(document, [&](Document& edited) -> Result<int> {
    const auto done = edited.edit({{narrow(begin), narrow(end)}, emend::copyOf(text, size)});
    if (!done)
      return done.error();
    document->diagnostics.reset();
    return 1;
  });
}

const char* emend_document_text(const emend_document* document, size_t* size) {
  const bool hasText = document != nullptr && document->document;
  const std::string_view text = hasText ? document->document->text() : std::string_view();
  if (size != nullptr)
    *size = text.size();
  return text.data();
}

size_t emend_document_diagnostic_count(emend_document* document) {
  return emend::attempt<std::span<const emend_diagnostic>>(
             document, [&](Document& asked) { return emend::diagnosticsOf(*document, asked); })
      .size();
}

const emend_diagnostic* emend_document_diagnostic_at(emend_document* document, size_t index) {
  const bool exists = index < emend_document_diagnostic_count(document) && document->diagnostics;
  return exists ? &(*document->diagnostics)[index] : nullptr;
}

const emend_completions* emend_document_complete(emend_document* document, size_t offset) {
  using Pointer = const emend_completions*;
  return emend::attempt<Pointer>(document, [&](Document& asked) -> Result<Pointer> {
    Result<emend::Completions> result = asked.completionsAt(offset);
    if (!result)
      return result.error();
    const auto& [typed, kinds, words] = document->found = *std::move(result);
    std::vector<int>& codes = document->codes = {};
    for (const emend::TokenKind kind : kinds)
      codes.push_back(document->language->grammar().token(kind).code);
    std::vector<const char*>& keywords = document->keywords = {};
    for (const std::string& word : words)
      keywords.push_back(word.c_str());
    document->completions = {typed.begin,  typed.end,       codes.data(),
                             codes.size(), keywords.data(), keywords.size()};
    return &document->completions;
  });
}

emend_tree* emend_document_tree(emend_document* document, int skip_chains) {
  return emend::attempt<emend_tree*>(document, [&](Document& asked) -> Result<emend_tree*> {
    Result<emend::SyntaxTree> tree = asked.tree({.skipChains = skip_chains != 0});
    if (!tree)
      return tree.error();
    return emend::treeForC(*std::move(tree), document->language->grammar());
  });
}

void emend_tree_free(emend_tree* tree) {
  delete tree;
}

size_t emend_tree_size(const emend_tree* tree) {
  return tree != nullptr ? tree->nodes.size() : 0;
}

const emend_node* emend_tree_node(const emend_tree* tree, size_t index) {
  return index < emend_tree_size(tree) ? &tree->nodes[index] : nullptr;
}
