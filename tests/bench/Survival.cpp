// One token is taken out of a real file, and each parser's tree of the damaged file is compared
// with its own tree of the intact one. Only nodes with children count, since tokens nearly always
// survive. A node is known by its name and by the first and the last of the remaining tokens in it.
#include "Inputs.h"
#include "Targets.h"
#include "TreeSitter.h"
#include "common/TestGrammar.h"
#include "emend/document/Document.h"

#include <benchmark/benchmark.h>

#include <random>

namespace emend::bench {
namespace {

struct Node {
  std::string name;
  TextRange range;
};
using Nodes = std::vector<Node>;

Nodes nodesOfEmend(Document& document, const std::string& text) {
  valueOf(document.edit({{0, static_cast<std::uint32_t>(document.text().size())}, text}));
  const SyntaxTree tree = valueOf(document.tree({.skipChains = true}));
  Nodes nodes;
  for (std::size_t index = 1; index < tree.size(); ++index)
    if (tree[index].type() == NodeType::Rule)
      nodes.push_back({std::string(tree[index].name()), tree[index].range()});
  return nodes;
}

Nodes nodesOfTreeSitter(TreeSitter& parser, const std::string& text) {
  const TreeSitter::Tree tree = parser.parse(text);
  TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(tree.get()));
  Nodes nodes;
  const auto advance = [&] {
    if (ts_tree_cursor_goto_first_child(&cursor))
      return true;
    while (!ts_tree_cursor_goto_next_sibling(&cursor))
      if (!ts_tree_cursor_goto_parent(&cursor))
        return false;
    return true;
  };
  while (advance())
    if (const TSNode node = ts_tree_cursor_current_node(&cursor); ts_node_child_count(node) > 0)
      nodes.push_back({ts_node_type(node), {ts_node_start_byte(node), ts_node_end_byte(node)}});
  ts_tree_cursor_delete(&cursor);
  return nodes;
}

using Identity = std::tuple<std::string, std::ptrdiff_t, std::ptrdiff_t>;

/// Sorted. A node that holds none of the tokens is left out.
std::vector<Identity> identify(const Nodes& nodes, const std::vector<Token>& tokens) {
  const auto countBefore = [&](std::uint32_t offset) {
    const auto isBefore = [&](const Token& token) { return token.begin < offset; };
    return std::partition_point(tokens.begin(), tokens.end(), isBefore) - tokens.begin();
  };
  std::vector<Identity> identities;
  for (const auto& [name, range] : nodes)
    if (countBefore(range.begin) < countBefore(range.end))
      identities.emplace_back(name, countBefore(range.begin), countBefore(range.end));
  std::sort(identities.begin(), identities.end());
  return identities;
}

void survival(benchmark::State& state, bool isLua, bool isEmend) {
  const Language& language = isLua ? luaLanguage() : cLanguage();
  Document document(language, "");
  TreeSitter parser(language);
  const auto nodesOf = [&](const std::string& text) {
    return isEmend ? nodesOfEmend(document, text) : nodesOfTreeSitter(parser, text);
  };
  std::mt19937 random(1);
  double files = 0;
  double wholeTrees = 0;
  double shares = 0;
  while (state.KeepRunning()) {
    for (const std::string& text : isLua ? luaFiles() : legalCPrograms()) {
      std::vector<Token> tokens = lexText(language, text).input.tokens;
      if (tokens.size() < 20 || parser(text) > 0)
        continue;
      const auto removed = tokens.begin() + static_cast<std::ptrdiff_t>(random() % tokens.size());
      std::string damaged = text;
      std::fill(damaged.begin() + removed->begin, damaged.begin() + removed->end, ' ');
      tokens.erase(removed);
      const std::vector<Identity> before = identify(nodesOf(text), tokens);
      const std::vector<Identity> after = identify(nodesOf(damaged), tokens);
      std::vector<Identity> kept;
      std::set_intersection(before.begin(), before.end(), after.begin(), after.end(),
                            std::back_inserter(kept));
      ++files;
      wholeTrees += before == after ? 1 : 0;
      shares += static_cast<double>(kept.size()) / static_cast<double>(before.size());
    }
  }
  state.counters["files"] = files;
  state.counters["nodes_percent"] = 100 * shares / files;
  state.counters["lost_nodes_percent"] = 100 - 100 * shares / files;
  state.counters["whole_percent"] = 100 * wholeTrees / files;
}

const bool registered = [] {
  for (const std::string language : {"c", "lua"}) {
    const std::string ours = "survival/" + language + "/emend";
    const std::string peer = "survival/" + language + "/tree-sitter";
    for (const std::string& name : {ours, peer})
      benchmark::RegisterBenchmark(name.c_str(), survival, language == "lua", name == ours)
          ->Iterations(1)
          ->Unit(benchmark::kMillisecond);
    addTarget({"A token less in " + language + ": nodes lost, against tree-sitter",
               {ours, "lost_nodes_percent"},
               {peer, "lost_nodes_percent"},
               Bound::AtMost,
               1});
    addTarget({"A token less in " + language + ": whole trees kept, against tree-sitter",
               {ours, "whole_percent"},
               {peer, "whole_percent"},
               Bound::AtLeast,
               1});
  }
  return true;
}();

} // namespace
} // namespace emend::bench
