// Runs the commands of the manual, and holds its snippets to files that the tests compile.
//
//   console             Run, with build/bin on the PATH, in a scratch folder that the blocks of a
//                       page share. It holds copies of tests/examples, tests/own/plan, grammars and
//                       demo-compiler, and a link to tests.
//   cpp, c, cmake, make Follows `<!-- from: PATH -->`, and its lines stand in that file, in order.
//   sh                  The same, unless its lines are all commands of ./run.
#include "Page.h"
#include "common/Repository.h"
#include "common/Shell.h"

#include <gtest/gtest.h>

namespace emend::docs {
namespace {

std::vector<std::string> pages() {
  std::vector<std::string> paths = sourcesIn("docs", {".md"});
  for (const char* path : {"README.md", "demo-compiler/README.md"})
    paths.emplace_back(path);
  return paths;
}

bool isCommandOfRun(const std::string& line) {
  constexpr std::string_view run = "./run ";
  const std::string command = line.substr(0, line.find(' ', run.size()));
  return command.starts_with(run) &&
         readSource("run").find("\ncommand_" + command.substr(run.size()) + "()") !=
             std::string::npos;
}

bool needsSource(const Block& block) {
  if (block.language == "sh" || block.language == "bash")
    return !std::all_of(block.lines.begin(), block.lines.end(), isCommandOfRun);
  return block.language == "cpp" || block.language == "c" || block.language == "cmake" ||
         block.language == "make";
}

class Manual : public testing::TestWithParam<std::string> {
protected:
  std::string placeOf(const Block& block) const {
    return GetParam() + ":" + std::to_string(block.line);
  }

  const Page page = parsePage(readSource(GetParam()));
};

TEST_P(Manual, CommandsPrintWhatIsShown) {
  const TemporaryFolder scratch = valueOf(TemporaryFolder::create());
  const std::string copy = "cp -R tests/examples tests/own/plan grammars demo-compiler ";
  ASSERT_EQ(runShell(copy + shellWord(scratch.file("")), EMEND_SOURCE_DIR).status, 0);
  std::filesystem::create_directory_symlink(sourcePath("tests"), scratch.file("tests"));
  for (const Block& block : page.blocks) {
    const std::string fault =
        block.language == "console" ? runSteps(stepsOf(block.lines), scratch.file("")) : "";
    EXPECT_TRUE(fault.empty()) << placeOf(block) << '\n' << fault;
  }
}

TEST_P(Manual, SnippetsAndLinksAreInTheProject) {
  for (const Block& block : page.blocks) {
    if (block.from.empty())
      EXPECT_FALSE(needsSource(block)) << placeOf(block) << " needs a <!-- from: PATH -->";
    else
      EXPECT_EQ(firstMissingLine(block.lines, linesOf(readSource(block.from))), "")
          << placeOf(block) << " differs from " << block.from;
  }
  const std::filesystem::path path = sourcePath(GetParam());
  for (const std::string& link : page.links)
    EXPECT_TRUE(std::filesystem::exists(path.parent_path() / link)) << link;
}

INSTANTIATE_TEST_SUITE_P(, Manual, testing::ValuesIn(pages()), [](const auto& instance) {
  return (instance.param.starts_with("demo") ? "toyc_" : "") + nameByPath(instance);
});

TEST(Checker, ReadsBlocksAndLinks) {
  const Page page = parsePage("[a](b.md#c) `[d](e)` [f](https://g)\n<!-- from: x/y.c -->\n"
                              "```c\nint a;\n```\n- item\n  ```text\n   [h](i)\n  ```\n");
  EXPECT_EQ(page.links, Lines{"b.md"});
  ASSERT_EQ(page.blocks.size(), 2U);
  EXPECT_EQ(page.blocks[0].from, "x/y.c");
  EXPECT_EQ(page.blocks[1].from, "");
  EXPECT_EQ(page.blocks[1].lines, Lines{" [h](i)"});
}

TEST(Checker, HoldsCommandsToTheirOutput) {
  const auto passes = [](std::string_view block) {
    return runSteps(stepsOf(linesOf(block)), "/").empty();
  };
  EXPECT_TRUE(passes("$ a=1; false\n$ echo $? \\\n  $a >&2\n1 1\n$ seq 5\n1\n...\n5\n"));
  EXPECT_TRUE(passes("$ cat <<END\n> a\n> END\na\n"));
  EXPECT_FALSE(passes("$ seq 2\n1\n"));
  EXPECT_FALSE(passes("$ seq 2\n...\n3\n"));
  EXPECT_FALSE(passes("$ no-such-command\n...\n"));
  EXPECT_FALSE(passes("output of nothing\n"));
}

TEST(Checker, HoldsSnippetsToTheirOrder) {
  EXPECT_EQ(firstMissingLine({"a", "", "  c"}, {" a", "b", "c"}), "");
  EXPECT_EQ(firstMissingLine({"c", "a"}, {"a", "b", "c"}), "a");
  EXPECT_FALSE(needsSource({1, "sh", "", {"./run test -R toyc"}}));
  EXPECT_TRUE(needsSource({1, "sh", "", {"./run tset"}}));
}

} // namespace
} // namespace emend::docs
