// What must not be rewritten, and what a rewrite must keep.
#include "cli/Program.h"

#include <nlohmann/json.hpp>

namespace emend {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Harm : public Program {
protected:
  /// The file gets one diagnostic, which has `words`, and no form of `fix` changes it.
  void expectLeftAlone(const std::string& name, const std::string& text, const std::string& words) {
    SCOPED_TRACE(text);
    write(name, text);
    EXPECT_THAT(output("emend check " + name, 2), HasSubstr(words));
    EXPECT_EQ(output("emend check " + name + " | grep -c error:", 0), "1\n");
    EXPECT_THAT(output("emend fix --in-place " + name, 2), HasSubstr(words));
    EXPECT_EQ(read(name), text);
    EXPECT_EQ(output("emend fix " + name + " 2> /dev/null", 2), text);
    EXPECT_EQ(output("emend fix --diff " + name + " 2> /dev/null", 2), "");
  }

  nlohmann::json sarifOf(const std::string& arguments) const {
    return nlohmann::json::parse(run("emend check --format sarif " + arguments).output)["runs"][0];
  }
};

TEST_F(Harm, NamesAMergeConflictInEveryLanguage) {
  const std::string conflict = "<<<<<<< HEAD\n1\n||||||| base\n2\n=======\n3\n>>>>>>> topic\n";
  expectLeftAlone("a.json", "[\n" + conflict + "]\n", "a.json:2:1: error: this file has a merge");
  expectLeftAlone("a.lua", "x =\n" + conflict + "y =\n" + conflict, "2 merge conflicts");
  expectLeftAlone("a.c", "int x =\r\n=======\r\n3;\r\n>>>>>>> topic\r\n", "merge conflict");
  expectLeftAlone("a.py", conflict, "merge conflict");
  const nlohmann::json line = nlohmann::json::parse(output("emend check --format json a.json", 2));
  EXPECT_EQ(line["code"], "merge-conflict");
  EXPECT_EQ(line["line"], 2);
  EXPECT_TRUE(line.contains("error"));

  write("a.lua", "text = [[\n" + conflict + "]]\nf(text\n");
  EXPECT_THAT(output("emend check a.lua", 1), HasSubstr("missing ')'"));
}

TEST_F(Harm, NamesTemplatesAndOtherLanguages) {
  expectLeftAlone("a.json", "<!DOCTYPE html>\n<title>Not found</title>\n", "is HTML");
  expectLeftAlone("a.json", "{\"port\": {{ port }}}\n", "template");
  expectLeftAlone("a.json", "{\"port\": ${PORT}}\n", "template");
  expectLeftAlone("a.lua", "{% if debug %}\nlog()\n{% endif %}\n", "template");
  expectLeftAlone("a.c", "int major = @VERSION_MAJOR@;\n", "template");
  expectLeftAlone("a.lua", R"(class Cart {
  constructor(items) { this.items = items ?? []; }
  total() {
    let sum = 0;
    for (const item of this.items) { sum += item.price * item.count; }
    return sum > 100 ? sum * 0.9 : sum;
  }
  async save() {
    try { await post(`/cart`, { items: this.items }); } catch (e) { throw new Error(e); }
  }
}
export default Cart;
)",
                  "another language");
  output("emend fix --force a.lua 2> /dev/null | emend check --lang lua -", 0);
  expectLeftAlone("a.lua", R"({"a": 1, "b": [2, 3], "c": {"d": null}})", "legal with --lang json");

  write("a.json", R"({"greeting": "{{ name }}" "home": "${HOME}"})");
  EXPECT_THAT(output("emend check a.json", 1), HasSubstr("missing ','"));
}

TEST_F(Harm, RepairsAFileWithVeryManySlipsOfAFewKinds) {
  std::string text = "[";
  for (int row = 0; row < 40; ++row)
    text += "{id: 1 name: 'x', 'on': True,}\n";
  write("a.json", text);
  output("emend fix a.json | emend check --lang json -", 0);
}

TEST_F(Harm, ReadsDoubleByteTextOrNamesIt) {
  // The second byte of each first character is a backslash.
  const std::pair<std::string, std::string> words[] = {
      {"SHIFT_JIS", "\u8868"}, {"BIG5", "\u529f"}, {"GBK", "\u8d60\u8aa0"}};
  for (const auto& [encoding, word] : words) {
    SCOPED_TRACE(encoding);
    const auto save = [&, to = encoding](const std::string& name, const std::string& text) {
      write("utf8", text);
      output(("iconv -f UTF-8 -t " + to + " utf8 > ").append(name), 0);
      return read(name);
    };
    const std::string legal =
        save("a.c", ("char* s = \"" + word + "\"; // ").append(word) + "\nint n;\n");
    EXPECT_THAT(output("emend fix --in-place a.c", 0), HasSubstr("legal only if it is read as"));
    EXPECT_EQ(read("a.c"), legal);

    const std::string meant = save("a.json", "[\"" + word + "\", 1]");
    EXPECT_THAT(output("emend check a.json", 0), HasSubstr("must be in UTF-8"));
    save("a.json", "[\"" + word + "\" 1]");
    output("emend fix --in-place a.json", 1);
    EXPECT_EQ(read("a.json"), meant);
  }
  write("utf8", "print(\uc548\ub155\uff1b)\n");
  expectLeftAlone("a.lua", output("iconv -f UTF-8 -t EUC-KR utf8", 0), "EUC-KR");

  write("a.json", "{\x93gr\xF6\xDF"
                  "e\x94: 1}");
  EXPECT_EQ(output("emend fix a.json 2> /dev/null", 1), "{\"gr\xF6\xDF"
                                                        "e\": 1}");
}

TEST_F(Harm, MakesOnlySureEditsOnRequest) {
  write("a.json", "[[1 2],\n{\"a\": 1, : 2}]");
  EXPECT_THAT(output("emend fix --costs unit a.json", 1), HasSubstr("missing_key"));
  write("a.lua", "f(1, 2\nx = ;\n");
  EXPECT_THAT(output("emend fix --only-sure --in-place a.lua", 1), HasSubstr("with no sure fix"));
  EXPECT_EQ(read("a.lua"), "f(1, 2)\nx = ;\n");
  EXPECT_THAT(output("emend fix --costs unit --only-sure a.json", 1),
              Not(HasSubstr("missing_key")));
}

TEST_F(Harm, HoldsAFileToOneDialectOnRequest) {
  write("a.lua", "x = 0b11 + 1ULL\n");
  output("emend check a.lua && emend check --std luajit a.lua", 0);
  EXPECT_EQ(output("emend fix --std 5.4 a.lua", 1), "x = 3 + 1\n");
  EXPECT_THAT(output("emend check --std 5.9 a.lua", 2), HasSubstr("the dialects are 5.1, 5.2"));

  write("a.lua", "x = 7 // 2\n");
  output("emend check --std 5.3 a.lua", 0);
  EXPECT_THAT(output("emend fix --std 5.1 --in-place a.lua", 2), HasSubstr("another version"));
  EXPECT_EQ(read("a.lua"), "x = 7 // 2\n");

  write("a.json", "[1, /* two */]");
  output("emend check a.json", 1);
  output("emend check --std jsonc a.json", 0);
  output("mv a.json tsconfig.json; emend check --std json tsconfig.json", 1);
}

TEST_F(Harm, WritesTheCertainErrorsAndLeavesTheRest) {
  write("a.lua", "x = 1ULL + 2ULL\ny = x // 2\nf(x, y\n");
  EXPECT_THAT(output("emend fix --in-place a.lua", 2), HasSubstr("left 1 place unchanged"));
  EXPECT_EQ(read("a.lua"), "x = 1ULL + 2ULL\ny = x // 2\nf(x, y)\n");
}

TEST_F(Harm, KeepsCommentsWhereTheNameAllowsThem) {
  output("mkdir .vscode", 0);
  for (const std::string name : {"a.jsonc", "tsconfig.base.json", ".babelrc", ".vscode/a.json"}) {
    write(name, "// why\n{\"a\": [1,] /* how */\n \"b\": 2,}\n");
    EXPECT_EQ(output("emend fix " + name, 1), "// why\n{\"a\": [1,], /* how */\n \"b\": 2,}\n");
  }
  output("cd .vscode; echo '// nothing yet' > a.json; emend check a.json", 0);
}

TEST_F(Harm, WarnsOfJsonThatIsNotUtf8) {
  write("a.json", "[\"caf\xE9\"]");
  EXPECT_THAT(output("emend check a.json", 0), HasSubstr("warning: this file must be in UTF-8"));
  const nlohmann::json line = nlohmann::json::parse(output("emend check --format json a.json", 0));
  EXPECT_EQ(line["warnings"][0]["code"], "encoding");
  EXPECT_TRUE(line["edits"].empty());
}

TEST_F(Harm, RepairsEachOfJsonLinesAlone) {
  write("a.ndjson", "{\"a\": [1\r\n\r\n2]\r\n\"b\r\n");
  EXPECT_EQ(output("emend fix a.ndjson", 1), "{\"a\": [1]}\r\n\r\n2\r\n\"b\"\r\n");

  // This is read in pieces, and has errors on both sides of where some end.
  std::string broken;
  std::string meant;
  std::size_t errors = 0;
  for (int line = 0; line < 3000; ++line) {
    const std::string start = "[\"" + std::string(100, 'x') + "\", " + std::to_string(line);
    const bool isBroken = line > 700 && (line < 1300 ? line % 2 == 0 : line % 8 == 7);
    broken += start + (isBroken ? "\n" : "]\n");
    meant += start + "]\n";
    errors += isBroken ? 1 : 0;
  }
  write("a.jsonl", broken);
  write("meant", meant);
  const nlohmann::json line = nlohmann::json::parse(output("emend check --format json a.jsonl", 1));
  EXPECT_EQ(line["cost"], errors);
  EXPECT_EQ(line["edits"].back()["line"], 3000);
  EXPECT_EQ(line["edits"].back()["begin"], broken.size() - 1);
  EXPECT_EQ(output("emend check --max-errors 400 a.jsonl 2>&1 | grep -c error:", 0), "400\n");
  output("emend fix --lang json --std jsonl - < a.jsonl | cmp - meant", 0);
  output("emend fix --diff a.jsonl | git apply && cmp a.jsonl meant", 0);
  write("a.jsonl", broken);
  output("emend fix --in-place a.jsonl > /dev/null; cmp a.jsonl meant", 0);
}

TEST_F(Harm, AddsNoRecordToJsonLines) {
  write("a.jsonl", "[1]\n// one\n```json\n,\n[2\n");
  EXPECT_EQ(output("emend fix a.jsonl 2> /dev/null", 1), "[1]\n\n\n\n[2]\n");
  write("old.jsonl", "[1]\r[2]\r");
  write("spaced.jsonl", "[1,\r2]\n");
  EXPECT_EQ(output("emend check old.jsonl spaced.jsonl", 0), "found no errors in 2 files\n");
}

TEST_F(Harm, KeepsAccessControlListsAndAttributes) {
  write("a.json", "[1 2]");
  write("b.json", "[1 2]");
  if (run("chmod 600 a.json && setfacl -m u:nobody:rw a.json && setfacl -d -m u:nobody:rw . && "
          "setfattr -n user.origin -v here a.json")
          .status != 0)
    GTEST_SKIP() << "this file system has no access control lists or no attributes";
  const std::string list = "getfacl a.json b.json; getfattr -d a.json b.json";
  const std::string before = output(list, 0);
  output("emend fix --in-place a.json b.json", 1);
  EXPECT_EQ(read("a.json") + read("b.json"), "[1, 2][1, 2]");
  EXPECT_EQ(output(list, 0), before);
}

TEST_F(Harm, RefusesAReadOnlyFileToEveryone) {
  write("a.json", "[1 2]");
  EXPECT_EQ(output("chmod 444 a.json; emend fix --in-place a.json", 2),
            "emend: error: a.json: file is read-only\n");
  EXPECT_EQ(read("a.json"), "[1 2]");
}

TEST_F(Harm, NamesFilesInADiffSoThatItApplies) {
  output("mkdir -p d/e; ln -s d link; ln -s a.json d/same.json", 0);
  for (const std::string tool : {"patch -s -p1", "git apply"}) {
    for (const std::string diff :
         {"emend fix --diff $PWD/d/a.json", "emend fix --diff d/e/../a.json",
          "emend fix --diff link/a.json", "emend fix --diff d/same.json", "emend fix --diff d",
          "(cd d/e; emend fix --diff ../../../${OLDPWD##*/}/d/a.json ../.. 2> ../../note)"}) {
      write("d/a.json", "[1 2]\n");
      output((diff + " | ").append(tool) + " && test -L d/same.json", 0);
      EXPECT_EQ(read("d/a.json"), "[1, 2]\n") << diff << " | " << tool;
    }
  }
  EXPECT_THAT(read("note"), StartsWith("emend: note: apply this diff in " + output("pwd -P", 0)));
}

TEST_F(Harm, WritesSarifThatGitHubTakes) {
  output("mkdir -p d/e; printf '[1 2]' | iconv -t UTF-16LE > d/wide.json", 0);
  write("d/a.json", "[1 2]");
  for (const std::string path : {"./d//a.json", "d/e/../a.json"}) {
    const nlohmann::json log = sarifOf(path);
    EXPECT_EQ(log["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
              "d/a.json");
    for (const char* text : {"shortDescription", "fullDescription", "help"})
      EXPECT_NE(log["tool"]["driver"]["rules"][0].at(text).at("text"), "");
  }
  EXPECT_EQ(sarifOf("d")["artifacts"], nlohmann::json::parse(R"(
      [{"location": {"uri": "d/wide.json"}, "encoding": "utf-16le"}])"));
}

} // namespace
} // namespace emend
