#include "cli/TreeCommand.h"

#include "cli/Batch.h"
#include "document/CheckedText.h"
#include "support/Escape.h"

namespace emend::cli {
namespace {

/// Deeper nodes show their depth as a number, so that the output grows only with the input.
constexpr std::size_t deepestIndentation = 60;

const char* nameOf(NodeType type) {
  static constexpr const char* names[] = {"rule", "token", "made-up", "mended", "deleted"};
  return names[static_cast<std::size_t>(type)];
}

/// Calls `enter` with each node and its depth, and `leave` after the last child of each rule.
template <typename Enter, typename Leave>
void walk(const SyntaxTree& tree, Enter enter, Leave leave) {
  std::vector<std::size_t> ends;
  for (std::size_t index = 0; index < tree.size(); ++index) {
    enter(tree[index], ends.size());
    if (tree[index].type() == NodeType::Rule)
      ends.push_back(tree[index].endIndex());
    for (; !ends.empty() && ends.back() == index + 1; ends.pop_back())
      leave();
  }
}

void printText(const SourceText& source, const SyntaxTree& tree) {
  const auto placeOf = [&](std::uint32_t offset) {
    const Position position = source.position(offset, ColumnUnit::Character);
    return std::to_string(position.line) + ':' + std::to_string(position.column);
  };
  const auto printNode = [&](const SyntaxNode& node, std::size_t depth) {
    std::string line(2 * std::min(depth, deepestIndentation), ' ');
    if (depth > deepestIndentation)
      line += '[' + std::to_string(depth) + "] ";
    line += escapeForTerminal(node.name()) + ' ' + placeOf(node.range().begin) + '-' +
            placeOf(node.range().end);
    if (node.type() != NodeType::Rule && node.type() != NodeType::Token)
      line.append(" (").append(nameOf(node.type())) += ')';
    if (node.type() != NodeType::Rule && !node.text().empty())
      line += ' ' + escapeForTerminal(node.text());
    print(line + '\n');
  };
  walk(tree, printNode, [] {});
}

void printJson(const SourceFile& file, const SyntaxTree& tree) {
  print("{\"file\":" + quoteJson(file.name) + ",\"tree\":");
  bool isFirstChild = true;
  const auto printNode = [&](const SyntaxNode& node, std::size_t /*depth*/) {
    const bool isRule = node.type() == NodeType::Rule;
    std::string json = std::exchange(isFirstChild, isRule) ? "{" : ",{";
    json.append("\"type\":\"").append(nameOf(node.type()));
    json += "\",\"name\":" + quoteJson(node.name());
    json += ",\"begin\":" + std::to_string(file.source.savedOffset(node.range().begin));
    json += ",\"end\":" + std::to_string(file.source.savedOffset(node.range().end));
    print(json + (isRule ? ",\"children\":[" : ",\"text\":" + quoteJson(node.text()) + '}'));
  };
  walk(tree, printNode, [&] {
    print("]}");
    isFirstChild = false;
  });
  print("}\n");
}

struct FileTree {
  Checked checked;
  SyntaxTree tree;
};

Result<FileTree> treeOf(const InputFile& input, Checker& checker, const TreeOptions& options) {
  // A tree is of the whole file, so it is never read in pieces.
  const Result<SourceText> source =
      input.language ? readSource(input.path) : input.language.error();
  Result<Checked> checked = source ? checker.check(input, *source) : source.error();
  if (!checked)
    return checked.error();
  if (checked->obstacle)
    return Error{checked->obstacle->message};
  const Language& language = *checked->language;
  const Result<TextRepairer*> repairer = checker.repairerFor(language);
  if (!repairer)
    return repairer.error();
  Result<SyntaxTree> tree = buildTree(
      {language, checked->file.source.text(), checked->report.diagnostics, **repairer}, options);
  if (!tree)
    return tree.error();
  return FileTree{*std::move(checked), *std::move(tree)};
}

Status runTree(const Arguments& arguments) {
  const Result<Plan> plan = Plan::of(arguments);
  if (!plan)
    return fail(plan.error().message);
  const bool isJson = arguments.text("--format") == "json";
  std::optional<Checker> checker(*plan);
  Tally tally;
  for (const InputFile& input : plan->inputs) {
    Result<FileTree> made = Error{"out of memory"};
    try {
      made = treeOf(input, *checker, {.skipChains = arguments.has("--skip-chains")});
    } catch (const std::bad_alloc&) {
      // Its caches may be half updated, and the next file can use the memory.
      checker.emplace(*plan);
    }
    if (!made) {
      tally.addFailure();
      if (isJson)
        print(renderJson(input.path, made.error()));
      else
        fail(input.path + ": " + made.error().message);
      continue;
    }
    tally.addFile(made->checked.report.diagnostics.size());
    if (!isJson && plan->inputs.size() > 1)
      print(escapeForTerminal(input.path) + ":\n");
    if (isJson)
      printJson(made->checked.file, made->tree);
    else
      printText(made->checked.file.source, made->tree);
  }
  return tally.status();
}

} // namespace

const Command& treeCommand() {
  static const std::vector<Option> options = withLanguageOptions({
      {"--format", "text|json", "json prints one object a line, for each input"},
      {"--skip-chains", "", "Leave out empty rules, and rules whose only child is a rule"},
  });
  static const Command command{
      .name = "tree",
      .summary = "Print the syntax tree of a file, with its errors repaired",
      .operands = "PATH...",
      .options = options,
      .footer = R"(Each line is a rule or a token, with its place in the file as it is. Tokens that
the repair made up, mended or deleted are marked.
Exit status: 0 all input was legal, 1 something needed repair, 2 something could
not be processed.

Examples:
  emend tree --skip-chains main.c
  echo '[1, 2' | emend tree --lang json --format json -
)",
      .run = runTree};
  return command;
}

} // namespace emend::cli
