#include "emend/diagnostics/Fixes.h"

#include "common/Shell.h"

#include <gtest/gtest.h>

#include <random>

namespace emend {
namespace {

using namespace std::string_literals;

std::vector<Diagnostic> withFixes(const std::vector<TextEdit>& fixes) {
  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(fixes.size());
  for (const TextEdit& fix : fixes)
    diagnostics.push_back({.fix = fix});
  return diagnostics;
}

TEST(ApplyFixes, SortsThemAndLeavesOutOverlaps) {
  EXPECT_EQ(applyFixes(SourceText::view("abcdef"),
                       withFixes({{{4, 5}, "E"}, {{0, 2}, "X"}, {{1, 3}, "Y"}, {{4, 4}, "+"}})),
            "Xcd+Ef");
}

TEST(ApplyFixes, KeepsTheEncodingAndBytesThatDoNotDecode) {
  const auto fix = [](const std::string& saved, const TextEdit& edit) {
    return applyFixes(valueOf(SourceText::decode(saved)), withFixes({edit}));
  };
  EXPECT_EQ(fix("\xFE\xFF\xD8\0\0x"s, {{3, 4}, "é"}), "\xFE\xFF\xD8\0\0\xE9"s);
  EXPECT_EQ(fix("caf\xE9 x", {{6, 7}, "€"}), "caf\xE9 \x80");
}

TEST(RenderDiff, ShowsOnlyTheLinesThatChange) {
  const SourceText source = SourceText::view("1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12");
  EXPECT_EQ(renderDiff("./x//y", source, withFixes({{{1, 1}, "\n}"}, {{26, 26}, ";"}})),
            "--- a/x/y\n+++ b/x/y\n@@ -1,4 +1,5 @@\n 1\n+}\n 2\n 3\n 4\n"
            "@@ -9,4 +10,4 @@\n 9\n 10\n 11\n-12\n\\ No newline at end of file\n"
            "+12;\n\\ No newline at end of file\n");
  EXPECT_EQ(renderDiff("x", source, {}), "");
}

TEST(RenderDiff, AppliesWithPatchAndGit) {
  const std::vector<std::string> names{"a", "a b", "-a", "a\"b\\", "a\nb", "é", "a\t", "a "};
  const std::vector<std::string> pieces{"x", "y", "\n", "\n", "\r\n", "\r", "-- ", "\\"};
  std::mt19937 random(1);
  const auto randomText = [&](std::size_t longest) {
    std::string text;
    for (std::size_t count = random() % longest; count > 0; --count)
      text += pieces[random() % pieces.size()];
    return text;
  };
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  runShell("mkdir old new", folder.file(""));
  std::string diff;
  for (std::size_t round = 0; round < 200; ++round) {
    const std::string text = randomText(round % 2 == 0 ? 6 : 150);
    std::vector<TextEdit> fixes;
    for (int count = 0; count < 3; ++count) {
      const auto begin = static_cast<std::uint32_t>(random() % (text.size() + 1));
      fixes.push_back({{begin, begin + static_cast<std::uint32_t>(random() % 4)}, randomText(4)});
    }
    const std::string name = std::to_string(round) + names[round / 2 % names.size()];
    const SourceText source = SourceText::view(text);
    valueOf(writeFile(folder.file("old/" + name), text));
    valueOf(writeFile(folder.file("new/" + name), applyFixes(source, withFixes(fixes))));
    diff += renderDiff(name, source, withFixes(fixes));
  }
  valueOf(writeFile(folder.file("diff"), diff));
  for (const std::string tool : {"patch -s -F0 -p1", "git apply --whitespace=nowarn"}) {
    const ShellResult result =
        runShell("rm -rf try; cp -r old try; (cd try; " + tool + " < ../diff) && diff -r try new",
                 folder.file(""));
    EXPECT_EQ(result.status, 0) << tool << '\n' << result.output;
  }
}

} // namespace
} // namespace emend
