// Holds the rules about who may include what.
#include "common/Repository.h"

#include <gtest/gtest.h>

#include <array>
#include <optional>

namespace emend {
namespace {

/// Each may include itself and those before it.
constexpr std::array<std::string_view, 15> layers{
    "support", "automata", "regular", "grammar",  "repair",   "diagnostics", "stream", "lexing",
    "text",    "document", "lsp",     "generate", "grammars", "cli",         "tool"};

std::size_t rankOf(std::string_view layer) {
  return std::find(layers.begin(), layers.end(), layer) - layers.begin();
}

/// The rank of the layer that holds a file, or layers.size() if it is in none.
std::size_t layerOf(std::string_view path) {
  for (const std::string_view root : {"include/emend/", "lib/"})
    if (path.starts_with(root))
      path.remove_prefix(root.size());
  return rankOf(path.substr(0, path.find('/')));
}

/// The file of ours that `#include "name"` in `file` finds, if any.
std::optional<std::string> resolve(const std::string& file, const std::string& name) {
  const std::string beside = std::filesystem::path(file).parent_path();
  for (const std::filesystem::path root : {beside.c_str(), "include", "lib", "grammars", "."}) {
    const std::string path = (root / name).lexically_normal();
    if (std::filesystem::is_regular_file(sourcePath(path)))
      return path;
  }
  return std::nullopt;
}

/// The rule that `file` breaks by including `name`, or an empty string.
std::string brokenRule(const std::string& file, const std::string& name) {
  const bool isPublic = file.starts_with("include/");
  const bool isEmbedder = file.starts_with("demo-compiler/") || file.starts_with("grammars/toy/");
  if (name.starts_with("llvm")) {
    if (isPublic || isEmbedder)
      return "LLVM is no part of the public API";
    return name.starts_with("llvm/ADT/") ? "" : "only ADT is used of LLVM";
  }
  if (layerOf(file) <= rankOf("document"))
    for (const std::string_view library : {"CLI/", "nlohmann/", "expat"})
      if (name.starts_with(library))
        return "the runtime library depends on LLVM's ADT alone";

  const std::optional<std::string> included = resolve(file, name);
  if (!included || file.starts_with("tests/"))
    return "";
  if (isPublic && !included->starts_with("include/"))
    return "a public header includes only public headers";
  if (isEmbedder && included->starts_with("lib/"))
    return "the demo compiler uses only the public API";
  return layerOf(*included) > layerOf(file) ? "layers depend one way" : "";
}

std::vector<std::string> includesOf(std::string_view text) {
  std::vector<std::string> names;
  for (std::string& line : linesOf(text)) {
    std::erase_if(line, [](char character) { return character == ' ' || character == '\t'; });
    constexpr std::size_t start = std::string_view("#include<").size();
    if (line.starts_with("#include") && line.size() > start)
      names.push_back(line.substr(start, line.find_first_of("\">", start) - start));
  }
  return names;
}

std::vector<std::string> codeIn(const std::string& folder) {
  return sourcesIn(folder, {".h", ".c", ".cpp", ".y", ".re", ".l"});
}

TEST(Layers, EveryIncludeKeepsTheRules) {
  for (const char* folder : {"include", "lib", "grammars", "demo-compiler", "tests"}) {
    EXPECT_FALSE(codeIn(folder).empty()) << folder;
    for (const std::string& file : codeIn(folder))
      for (const std::string& name : includesOf(readSource(file)))
        EXPECT_EQ(brokenRule(file, name), "") << file << " includes " << name;
  }
}

TEST(Layers, EveryFileOfTheLibraryIsInOne) {
  for (const std::string& file : codeIn("lib"))
    EXPECT_LT(layerOf(file), layers.size()) << file;
  // Headers at the top of include/emend may gather the layers.
  for (const std::string& file : codeIn("include"))
    EXPECT_TRUE(layerOf(file) < layers.size() || std::count(file.begin(), file.end(), '/') <= 2)
        << file;
}

TEST(Layers, TheMapHasEachInOrderWithFilesThatExist) {
  const std::string page = readSource("docs/contributing.md");
  std::size_t row = 0;
  for (const std::string_view layer : layers) {
    if (layer == "grammars")
      continue;
    row = page.find(std::string("\n| `").append(layer).append("` |"), row);
    ASSERT_NE(row, std::string::npos) << layer;
    const std::size_t end = page.find('\n', row + 1);
    std::string files;
    for (const char* root : {"include/emend/", "lib/"})
      for (const std::string& file : codeIn(root + std::string(layer)))
        files.append(file).append("\n");
    for (std::size_t at = page.rfind("| `", end); (at = page.find('`', at)) < end;) {
      const std::string name = page.substr(at + 1, page.find('`', at + 1) - at - 1);
      EXPECT_NE(files.find('/' + name + '\n'), std::string::npos) << layer << " has no " << name;
      at += name.size() + 2;
    }
  }
}

TEST(Layers, TheRulesCatchEachBreach) {
  EXPECT_EQ(includesOf("#include <a>\n  # include \"b/C.h\" // d\n// #include <e>\n"),
            (std::vector<std::string>{"a", "b/C.h"}));
  EXPECT_EQ(brokenRule("lib/repair/X.cpp", "emend/grammar/Grammar.h"), "");
  EXPECT_EQ(brokenRule("lib/repair/X.cpp", "llvm/ADT/DenseMap.h"), "");
  EXPECT_NE(brokenRule("lib/grammar/X.cpp", "emend/repair/Repair.h"), "");
  EXPECT_NE(brokenRule("lib/support/X.cpp", "../grammar/Tables.h"), "");
  EXPECT_NE(brokenRule("lib/repair/X.cpp", "BuiltIn.h"), "");
  EXPECT_NE(brokenRule("lib/repair/X.cpp", "llvm/Support/Error.h"), "");
  EXPECT_NE(brokenRule("lib/diagnostics/X.cpp", "nlohmann/json.hpp"), "");
  EXPECT_NE(brokenRule("include/emend/repair/X.h", "llvm/ADT/DenseMap.h"), "");
  EXPECT_NE(brokenRule("include/emend/repair/X.h", "grammar/Tables.h"), "");
  EXPECT_NE(brokenRule("demo-compiler/X.cpp", "support/Files.h"), "");
}

} // namespace
} // namespace emend
