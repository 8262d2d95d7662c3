#pragma once

#include "BuiltIn.h"

#include <tree_sitter/api.h>

#include <memory>
#include <stdexcept>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" const TSLanguage* tree_sitter_c();
extern "C" const TSLanguage* tree_sitter_lua();
extern "C" const TSLanguage* tree_sitter_python();
// NOLINTEND(readability-identifier-naming)

namespace emend::bench {

/// The peer, for C, Lua or Python.
class TreeSitter {
public:
  explicit TreeSitter(const Language& language) {
    if (!ts_parser_set_language(parser_.get(), &language == &luaLanguage() ? tree_sitter_lua()
                                               : &language == &pythonLanguage()
                                                   ? tree_sitter_python()
                                                   : tree_sitter_c()))
      throw std::runtime_error("tree-sitter's runtime does not suit its grammar");
  }

  using Tree = std::unique_ptr<TSTree, void (*)(TSTree*)>;

  /// `edited` is the tree of the text before some edits, which it has been told of.
  Tree parse(const std::string& bytes, const TSTree* edited = nullptr) {
    return {ts_parser_parse_string(parser_.get(), edited, bytes.data(),
                                   static_cast<std::uint32_t>(bytes.size())),
            ts_tree_delete};
  }

  /// Returns 1 if the tree has errors.
  std::size_t operator()(const std::string& bytes) {
    return ts_node_has_error(ts_tree_root_node(parse(bytes).get())) ? 1 : 0;
  }

private:
  std::unique_ptr<TSParser, void (*)(TSParser*)> parser_{ts_parser_new(), ts_parser_delete};
};

} // namespace emend::bench
