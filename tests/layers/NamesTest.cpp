// Two types with one name break the one-definition rule. No compiler or linker says so, and the
// program then runs one type's destructor on the other. So each layer keeps its internals in a
// namespace of its own, and no namespace defines a name twice.
#include "common/Repository.h"

#include <gtest/gtest.h>

#include <map>

namespace emend {
namespace {

/// A line that starts in column 0, where clang-format puts all that a namespace declares.
struct Declaration {
  /// With its inline namespaces: emend::grammar_impl. An unnamed namespace ends it in "::".
  std::string space;
  std::string line;
};

/// The text less its comments and literals, whose braces do not count.
std::string withoutLiterals(std::string_view text) {
  std::string code;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    const auto skipPast = [&](const std::string& end) {
      at += std::min(rest.find(end, 2), rest.size()) + end.size();
    };
    const bool isDigitSeparator = at > 0 && std::isxdigit(static_cast<unsigned char>(text[at - 1]));
    if (rest.starts_with("//")) {
      at += std::min(rest.find('\n'), rest.size());
    } else if (rest.starts_with("/*")) {
      skipPast("*/");
    } else if (rest.starts_with("R\"") && rest.find('(') < 20 &&
               rest.find('"', 2) > rest.find('(')) {
      skipPast(')' + std::string(rest.substr(2, rest.find('(') - 2)) + '"');
    } else if (rest[0] == '"' || (rest[0] == '\'' && !isDigitSeparator)) {
      for (++at; at < text.size() && text[at] != rest[0]; ++at)
        at += text[at] == '\\' ? 1 : 0;
      ++at;
    } else {
      code += text[at++];
    }
  }
  return code;
}

std::vector<Declaration> declarationsIn(std::string_view text) {
  std::vector<Declaration> found;
  // For each open brace, the namespace that it opens, or nothing.
  std::vector<std::optional<std::string>> open{""};
  for (std::string line : linesOf(withoutLiterals(text))) {
    for (std::size_t at = 0; (at = line.find("inline ")) != std::string::npos;)
      line.erase(at, std::string_view("inline ").size());
    if (line.starts_with("namespace ") && line.ends_with('{') && open.back()) {
      const std::string name = line.substr(10, line.find_first_of(" {", 10) - 10);
      open.emplace_back(open.back()->empty() && !name.empty() ? name : *open.back() + "::" + name);
      continue;
    }
    if (open.back() && !line.empty() && std::isalpha(static_cast<unsigned char>(line[0])))
      found.push_back({*open.back(), line});
    for (const char character : line)
      if (character == '{')
        open.emplace_back();
      else if (character == '}' && open.size() > 1)
        open.pop_back();
  }
  return found;
}

/// The name of the type that the line defines, or an empty string.
std::string typeDefinedBy(std::string_view line) {
  for (const std::string_view keyword : {"enum class ", "struct ", "class ", "enum ", "union "}) {
    if (!line.starts_with(keyword))
      continue;
    line.remove_prefix(keyword.size());
    const bool isDefinition = !line.ends_with(';') || line.find('{') != std::string_view::npos;
    return isDefinition ? std::string(line.substr(0, line.find(' '))) : "";
  }
  return "";
}

/// The breaches in some files, which are given by path with their texts.
std::vector<std::string> clashesIn(const std::map<std::string, std::string>& files) {
  std::vector<std::string> faults;
  std::map<std::string, std::string> homes;
  for (const auto& [path, text] : files) {
    const std::string layer = path.substr(4, path.find('/', 4) - 4);
    for (const auto& [space, line] : declarationsIn(text)) {
      if (space.ends_with("::") || space.find("::::") != std::string::npos)
        continue;
      const std::string type = typeDefinedBy(line);
      const std::string name = std::string(space).append("::").append(type);
      if (!type.empty() && !homes.emplace(name, path).second)
        faults.push_back(std::string(path).append(" defines ").append(name).append(", as does ") +
                         homes[name]);
      // A source may define what a public header declares: functions, members and the C types.
      const bool isOwnType = !type.empty() && type.find_first_of(":<") == std::string::npos &&
                             !type.starts_with("emend_");
      const bool isNew =
          isOwnType || (path.ends_with(".h") && type.empty() && !line.starts_with("template"));
      const bool isPublic = space.empty() || space == "emend";
      const bool isAnotherLayers = isOwnType && space.find("_impl") != std::string::npos &&
                                   !space.starts_with("emend::" + layer + "_impl");
      if (path.starts_with("lib/") && isNew && (isPublic || isAnotherLayers))
        faults.push_back(std::string(path).append(" declares outside its layer's namespace: ") +
                         line);
    }
  }
  return faults;
}

TEST(Names, NoneClashAndInternalsKeepToTheirLayer) {
  std::map<std::string, std::string> files;
  for (const char* folder : {"include", "lib", "grammars", "demo-compiler"})
    for (const std::string& path : sourcesIn(folder, {".h", ".cpp"}))
      files[path] = readSource(path);
  ASSERT_GT(files.size(), 100U);
  for (const std::string& fault : clashesIn(files))
    ADD_FAILURE() << fault;
}

TEST(Names, TheRulesCatchEachBreach) {
  const auto faults = [](const std::string& path, const std::string& space, const char* body) {
    const std::string open = "namespace " + space + " {\n";
    return clashesIn(
               {{"include/emend/A.h", "namespace emend {\nstruct Public {};\n}\n"},
                {"lib/text/A.h", "namespace emend::inline text_impl {\nclass Window {\n};\n}\n"},
                {path, open + "using A = B<'}'>; // }\n" + body + "\n}\n"}})
        .size();
  };
  EXPECT_EQ(faults("lib/stream/B.h", "emend::inline stream_impl", "struct Window {};"), 0U);
  EXPECT_EQ(faults("lib/text/B.cpp", "emend::inline text_impl", "struct Window {};"), 1U);
  EXPECT_EQ(faults("lib/text/B.cpp", "emend", "namespace {\nstruct Public {};\n}"), 0U);
  EXPECT_EQ(faults("lib/text/B.cpp", "emend", "struct Public::State {};\nvoid f() {}"), 0U);
  EXPECT_EQ(faults("lib/text/B.cpp", "emend", "enum class Side { Left };"), 1U);
  EXPECT_EQ(faults("lib/stream/B.cpp", "emend::inline text_impl", "struct Other {};"), 1U);
  EXPECT_EQ(faults("lib/text/B.h", "emend", "void helper();"), 2U);
  EXPECT_EQ(faults("grammars/c/B.h", "emend", "struct Public {};"), 1U);
}

} // namespace
} // namespace emend
