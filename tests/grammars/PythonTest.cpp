#include "common/Repository.h"
#include "common/Shell.h"
#include "emend/text/TextCorrector.h"
#include "grammars/LayoutContract.h"
#include "grammars/Trial.h"

#include <gmock/gmock.h>

namespace emend::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using Texts = std::vector<std::string>;

Language pythonFor(const std::string& text, std::string_view dialect = "") {
  return pythonEntry().choose({.text = text, .dialect = dialect});
}

bool isLegalIn(std::string_view dialect, const std::string& text) {
  return isLegal(pythonFor(text, dialect), text);
}

/// Expects the verdict of the installed Python's `ast.parse` on each text, under its own version.
/// Returns how many of them are legal.
std::size_t expectAsPython(const Texts& texts) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  std::string all;
  for (const std::string& text : texts)
    all += text + '\1';
  valueOf(writeFile(folder.file("texts"), all));
  const std::string judge = "import ast, sys\n"
                            "print(f'3.{min(sys.version_info[1], 14)}')\n"
                            "for text in open('texts', 'rb').read().split(b'\\1')[:-1]:\n"
                            "  try: ast.parse(text); print('y')\n"
                            "  except (SyntaxError, ValueError): print('n')\n";
  const Texts lines =
      linesOf(runShell("python3 -W ignore -c " + shellWord(judge), folder.file(".")).output);
  EXPECT_EQ(lines.size(), texts.size() + 1);
  for (std::size_t index = 0; index + 1 < lines.size() && index < texts.size(); ++index)
    EXPECT_EQ(isLegalIn(lines[0], texts[index]), lines[index + 1] == "y") << texts[index];
  return static_cast<std::size_t>(std::ranges::count(lines, "y"));
}

TextRepair repaired(const std::string& text, std::string_view dialect = "") {
  static TextCorrector usual(pythonLanguage());
  const bool isUsual = dialect.empty() && text.find("except") == text.npos;
  return valueOf(isUsual ? usual.correct(text)
                         : TextCorrector(pythonFor(text, dialect)).correct(text));
}

void expectOneEdit(const std::vector<Fault>& faults) {
  for (const Fault& fault : faults) {
    const TextRepair repair = repaired(fault.broken);
    EXPECT_EQ(repair.text, fault.repaired);
    EXPECT_EQ(repair.diagnostics.size(), 1U) << fault.broken;
  }
}

Texts messagesFor(const std::string& text, std::string_view dialect = "") {
  Texts messages;
  for (const Diagnostic& diagnostic : repaired(text, dialect).diagnostics)
    messages.push_back(diagnostic.message);
  return messages;
}

TEST(Python, AcceptsWhatPythonAccepts) {
  const Texts texts = {
      "",
      "\n\n",
      "# only a comment",
      "x",
      "  # indented comment\nx\n  ",
      readSource("tests/grammars/data/sample.py"),
      "if a:\r\n  b\r\n\r\nc\r\n",
      "if a:\r  b\rc\r",
      "if a:\n\tb\n\tif c:\n\t  d\n",
      "if a:\n  b\n\f\n \f  c\n",
      "x = 1 + \\\n2\n",
      "if a:\n  \\\nb\n  c\n",
      "\\\nx\n",
      "x = (\n1,\n      # why\n  2)\n",
      "x = 1if a else 0xAor 0_0 + 09.5 + 00 + 1.j + 1..real",
      "été = λ·x = 变量 = ℘ = 1",
      "ifé = matché = 1",
      "x = r'\\'' '\\\n' '\\N{EN DASH}\\q' u'\\U0010FFFF'",
      "x = b'\\u1' Rb'\\x'",
      "x = '''a''b\n''''c'",
      "*a, = *b, c",
      "[] = () = x",
      "match = case = type = _ = 1",
      "match(x)\nmatch[x]: int\nmatch * a, b\nmatch not in x\ntype(x)",
      "x = f'{{{a}}} {b:{c}.{d}} {e!s:^5} {f != g} {h:=5} {(i := 1)} {(lambda: 1)} \\N{EN DASH}'",
      "x = f'''{\na\n}''' f\"{'a' f'{b}'}\" rf'\\{a}' f'{a = !r}' f'{a,}' f'{{'",
      "with (a, b): pass\nwith (a) as b, (c, d) as e: pass\nwith (yield): pass",
      "f(a, *b, c, d=1, *e, **f, g=2)",
      "print >> f, x",
      "# coding: latin-1\nx = 'é'\n"};
  EXPECT_EQ(expectAsPython(texts), texts.size());
}

TEST(Python, RejectsWhatPythonRejects) {
  EXPECT_EQ(expectAsPython({
                "f() = 1",
                "a + b = 1",
                "(a, 1) = x",
                "[a, f()] = x",
                "None = 1",
                "a, b += 1",
                "(a, b): int",
                "for f() in x: pass",
                "with a as f(): pass",
                "del f()",
                "del *a",
                "del a + b",
                "(*a) = b",
                "(a.b := 1)",
                "a := 1",
                "[x for 1 in y]",
                "[*a for a in b]",
                "{**a for a in b}",
                "f(a=1, b)",
                "f(**a, *b)",
                "f(**a, b)",
                "f(a.b=1)",
                "f(a for a in b, c)",
                "class A(a for a in b): pass",
                "def f(a=1, b): pass",
                "def f(*): pass",
                "def f(**a, b): pass",
                "def f(/): pass",
                "def f(*a, *b): pass",
                "def f(a, /, b, /): pass",
                "lambda a: int: 1",
                "lambda a=1, b: 1",
                "from a import b,",
                "from a import (*)",
                "import a.b as c.d",
                "try: a\nelse: b",
                "try: a",
                "-not a",
                "await -a",
                "a if b",
                "x = 0777",
                "x = 1__0",
                "x = 1_",
                "x = 0b2",
                "x = 1a",
                "with 1as x: pass",
                "x = 'a' b'b'",
                "x = b'é'",
                "x = '\\x1'",
                "x = '\\U00110000'",
                "x = '\\N{'",
                "x = 'a\nb'",
                "x = '''a",
                "x = ur'a'",
                "f'{}'",
                "f'}'",
                "f'{a'",
                "f'{a!x}'",
                "f'{lambda: 1}'",
                " x",
                "if a:\nb",
                "if a:\n    b\n  c",
                "if a:\n\tb\n        c",
                "if a:\n  if b:\n\tc",
                "x = 1 \\",
                "x = 1 \\\n",
                "x = 1 \\ \n+ 2",
                "x = (",
                "x = a\u00a0+ b",
                "x = €",
                "·x = 1",
                "x = 1\0"s,
                "x = '\0'"s,
                "# \0"s,
                "x = 1\v",
                "a <> b",
                "if a: if b: c",
                ";",
            }),
            0U);
}

TEST(Python, AgreesWithPythonOnDamagedPrograms) {
  const Texts junk = {"(",    ")",   "[",      "]",   "{",  "}",      ",",     ":",     "=",
                      ":=",   "*",   "**",     ".",   "/",  "x",      "1",     "'s'",   "if",
                      "else", "for", "in",     "not", "as", "lambda", "yield", "await", "async",
                      "from", "\n",  "\n    ", ";",   "-",  "@",      "None"};
  // Versions differ over the inside of an f-string.
  std::string sample = readSource("tests/grammars/data/sample.py");
  sample.erase(sample.find("f'{"), 1);
  EXPECT_GT(expectAsPython(mutantsOf(pythonLanguage(), sample, junk, 1200)), 30U);
}

TEST(Python, AgreesWithPythonOnDamagedPatterns) {
  const std::string sample = "match a, *b:\n"
                             "  case [1, -2.5 + 3j, *rest] | (None, 'a' 'b') as c if c: pass\n"
                             "  case {'k': A.B(d, e=[f]), G.H: (i), **j}: pass\n"
                             "  case k, l.m: pass\n";
  const Texts junk = {"(", ")", "[", "]", ",", ":", "=", "*", "**", ".", "x", "1", "|", "as", "-"};
  EXPECT_GT(expectAsPython(mutantsOf(pythonLanguage(), sample, junk, 600)), 10U);
}

TEST(Python, HoldsFilesToAVersion) {
  const std::pair<int, std::string> novelties[] = {{9, "@a[0].b\ndef f(): pass"},
                                                   {9, "with (a as b, c): pass"},
                                                   {9, "for x in *a, *b: pass"},
                                                   {9, "{a := 1}"},
                                                   {10, "a[b := 1]"},
                                                   {10, "match a:\n  case [b, *c]: pass"},
                                                   {11, "try: a\nexcept* E: b"},
                                                   {11, "a[*b]"},
                                                   {11, "def f(*a: *T): pass"},
                                                   {12, "type A[T: int, *U, **V] = list[T]"},
                                                   {12, "if a: type B = int"},
                                                   {12, "def f[T](): pass"},
                                                   {12, "class A[T](B): pass"},
                                                   {12, "f'{a['b']}'"},
                                                   {12, "f'{f'{a}'}'"},
                                                   {12, "f'{\"\\n\"}'"},
                                                   {12, "f'{a # why\n}'"},
                                                   {12, "f'{\na}'"},
                                                   {13, "def f[T = int, *U = *V](): pass"},
                                                   {14, "t'{a!r}' rt'b'"},
                                                   {14, "try: a\nexcept A, B: b"}};
  for (const auto& [version, text] : novelties) {
    EXPECT_TRUE(isLegalIn("", text)) << text;
    for (int other = 8; other <= 14; ++other)
      EXPECT_EQ(isLegalIn("3." + std::to_string(other), text), other >= version) << other << text;
    const std::string older = "3." + std::to_string(version - 1);
    EXPECT_TRUE(isLegalIn(older, repaired(text, older).text)) << text;
  }
  EXPECT_TRUE(isLegalIn("3.8", readSource("tests/grammars/data/sample.py")));
  EXPECT_FALSE(isLegalIn("", "t'a' 'b'"));
  EXPECT_FALSE(isLegalIn("", "try: a\nexcept A, B as c: d"));
  EXPECT_THAT(messagesFor("def f[T](a): pass\n", "3.11"),
              ElementsAre("a list of type parameters needs Python 3.12"));
}

TEST(Python, TellsTheTwoMeaningsOfACommaAfterExcept) {
  const std::string handler = "try:\n  a\nexcept OSError, error:\n  b\n";
  EXPECT_FALSE(isLegalIn("", handler));
  EXPECT_FALSE(isLegalIn("", "for e in a: b\ntry:\n  a\nexcept(A, B), e:\n  b\n"));
  EXPECT_TRUE(isLegalIn("3.14", handler));
  EXPECT_TRUE(isLegalIn("", "from socket import error\n" + handler));
  EXPECT_TRUE(isLegalIn("", "from re import (\n  compile,\n  error,\n)\n" + handler));
  EXPECT_TRUE(isLegalIn("", "try:\n  a\nexcept OSError, re.error:\n  b\n"));
}

TEST(Python, ReadsNamesAndStringsInTheDeclaredEncoding) {
  const auto isLegalFile = [](const std::string& bytes) {
    return isLegalIn("", std::string(valueOf(SourceText::decode(bytes)).text()));
  };
  // In KOI8-R this byte is a letter, and in Shift JIS these two are one character.
  const std::string russian = "\xD7 = 1\n";
  const std::string japanese = "x = '\x95\x5C'\n";
  EXPECT_TRUE(isLegalFile("#!/bin/python\n# -*- coding: koi8-r -*-\n" + russian));
  EXPECT_TRUE(isLegalFile("# vim: set fileencoding=shift_jis :\n" + japanese));
  EXPECT_FALSE(isLegalFile("x\n# coding: koi8-r\n" + russian));
  EXPECT_FALSE(isLegalFile("# coding: latin-1\n" + japanese));
}

TEST(Python, RepairsEachCommonSlipWithOneEdit) {
  expectOneEdit({
      {"print 'a', b  # why\n", "print('a', b)  # why\n"},
      {"if a: print b,\n", "if a: print(b, end=\" \")\n"},
      {"try:\n  a\nexcept E, e:\n  b\n", "try:\n  a\nexcept E as e:\n  b\n"},
      {"raise E, 'why'\n", "raise E('why')\n"},
      {"chmod(a, 0755)\n", "chmod(a, 0o755)\n"},
      {"x = 10L\n", "x = 10\n"},
      {"x = `a`\n", "x = repr(a)\n"},
      {"x = ur'a'\n", "x = r'a'\n"},
      {"f = lambda (a, b): a\n", "f = lambda a, b: a\n"},
      {">>> for a in b:\n...     f(a)\n...\n1 2\n>>> c\n", "for a in b:\n    f(a)\n\n# 1 2\nc\n"},
      {"In [1]: import a\n", "import a\n"},
      {"if a:\n  b\nelse if c:\n  d\n", "if a:\n  b\nelif c:\n  d\n"},
      {"while a = 1:\n  b\n", "while a == 1:\n  b\n"},
      {"def f(a)  # why\n  b\n", "def f(a):  # why\n  b\n"},
      {"def f:\n  b\n", "def f():\n  b\n"},
      {"main():\n  b\n", "def main():\n  b\n"},
      {"for(a in b):\n  c\n", "for a in b:\n  c\n"},
      {"import a from b\n", "from b import a\n"},
      {"import .a\n", "from . import a\n"},
      {"if a&&b:\n  c\n", "if a and b:\n  c\n"},
      {"if !a:\n  c\n", "if not a:\n  c\n"},
      {"if a => b:\n  c\n", "if a >= b:\n  c\n"},
      {"i++\n", "i += 1\n"},
      {"// why\nx = 1\n", "# why\nx = 1\n"},
      {"/* one\n two */\nx = 1\n", "# one\n# two\nx = 1\n"},
      {"my-name = 1\n", "my_name = 1\n"},
      {"x = ['a': 1, 'b': 2]\n", "x = {'a': 1, 'b': 2}\n"},
      {"x = [a, b for a in c]\n", "x = [(a, b) for a in c]\n"},
      {"f(a, **b=1**)\n", "f(a, b=1)\n"},
      {"print('hello)\nx = 1\n", "print('hello')\nx = 1\n"},
      {"x = 'hello\"\n", "x = 'hello'\n"},
      {"x = 'it's here'\n", "x = 'it\\'s here'\n"},
      {"x = 'C:\\Users\\new'\n", "x = 'C:\\\\Users\\\\new'\n"},
      {"x = 'C:\\'\n", "x = 'C:\\\\'\n"},
      {"\"\"\"Why.\"\"\nx = 1\n", "\"\"\"Why.\"\"\"\nx = 1\n"},
      {"x = f'{a} of {b'\n", "x = f'{a} of {b}'\n"},
      {"x = “a”\n", "x = \"a\"\n"},
      {"x = 1 + \\ \n  2\n", "x = 1 + \\\n  2\n"},
      {"x = f(1\ny = 3\nif y:\n  z\n", "x = f(1)\ny = 3\nif y:\n  z\n"},
      {"x = [f(a\ny = 3\n", "x = [f(a)]\ny = 3\n"},
      {"if f(a:\n  b\n", "if f(a):\n  b\n"},
  });
}

TEST(Python, RepairsLayoutWithOneEdit) {
  expectOneEdit({
      {"def f():\na = 1\nreturn a\nf()\n", "def f():\n    a = 1\n    return a\nf()\n"},
      {"if a:\r\n\tb\r\nif c:\r\nd\r\n", "if a:\r\n\tb\r\nif c:\r\n\td\r\n"},
      {"  a = '''\n  kept'''\n  if b:\n    # why\n    c\n",
       "a = '''\n  kept'''\nif b:\n  # why\n  c\n"},
      {"if a:\n    b\n   c\n    d\n", "if a:\n    b\n    c\n    d\n"},
      {"if a:\n    b\n\tc\n", "if a:\n    b\n    c\n"},
      {"if a:\n    b\nc\n    d\n", "if a:\n    b\n    c\n    d\n"},
      {"if a:\n  b\n  else:\n    c\n", "if a:\n  b\nelse:\n  c\n"},
      {"def f():\n    # later\n\ndef g(): pass\n",
       "def f():\n    # later\n    pass\n\ndef g(): pass\n"},
      {"class A:", "class A:\n    pass"},
      {"x = a +\n    b\n", "x = a + \\\n    b\n"},
      {"x = a\n    .b()\n", "x = a \\\n    .b()\n"},
      {"if a:\n  try:\n    b\nc\n", "if a:\n  try:\n    b\n  finally:\n      pass\nc\n"},
  });
  std::string block;
  for (int count = 0; count < 500; ++count)
    block += "  a = f(1)\n";
  EXPECT_THAT(messagesFor("x = 1\n" + block),
              ElementsAre("these 500 lines should not be indented"));
  EXPECT_THAT(messagesFor("if a:\nb\n"), ElementsAre("this line should be indented by 4 spaces"));
}

TEST(Python, KeepsNearbySlipsApart) {
  EXPECT_EQ(repaired("while a").text, "while a:\n    pass");
  EXPECT_THAT(messagesFor(readSource("tests/examples/broken.py")),
              ElementsAre("missing ')' after '0'", "missing ':' after 'words'",
                          "this line should be indented by 8 spaces", HasSubstr("'print'")));
}

TEST(Python, RepairsDamageIntoProgramsThatPythonAccepts) {
  const Texts junk = {"(", ")", "]", "{", ",", ":", "=", "x", "'", "if", "def", "\n", "\n  ", "$"};
  Texts results;
  for (const std::string& text :
       mutantsOf(pythonLanguage(), readSource("tests/grammars/data/sample.py"), junk, 60)) {
    EXPECT_STREQ(faultOfLayoutLexer(pythonLanguage(), text), nullptr) << text;
    const TextRepair repair = repaired(text, "3.11");
    for (const Diagnostic& diagnostic : repair.diagnostics)
      EXPECT_THAT(diagnostic.message,
                  testing::Not(testing::ContainsRegex("end of block|indented block|''$")));
    results.push_back(repair.text);
  }
  EXPECT_EQ(expectAsPython(results), results.size());
}

} // namespace
} // namespace emend::test
