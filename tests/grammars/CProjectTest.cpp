// C as projects write it: dialects, directives, and names from headers.

#include "common/Repository.h"
#include "common/Shell.h"
#include "emend/diagnostics/Fixes.h"
#include "grammars/Trial.h"
#include "support/Characters.h"
#include "text/TextRepairer.h"
#include "text/review/Review.h"

#include <gmock/gmock.h>

namespace emend::test {
namespace {

using testing::HasSubstr;

/// What `emend check` makes of a file.
struct Outcome {
  Review review;
  std::string repaired;

  bool isClean() const { return review.report.diagnostics.empty() && !review.obstacle; }
  /// True if `fix --in-place` would write all of a repair.
  bool isCertain() const {
    return !review.excuses.empty() && std::all_of(review.excuses.begin(), review.excuses.end(),
                                                  [](const auto& each) { return each.empty(); });
  }
  bool isInDoubt() const {
    return !review.excuses.empty() && std::none_of(review.excuses.begin(), review.excuses.end(),
                                                   [](const auto& each) { return each.empty(); });
  }
};

Outcome outcomeOf(const std::string& text, LanguageRequest request = {}) {
  const Language language = cEntry().choose(request);
  TextRepairer repairer(language.grammar(), {});
  Lexed lexed = lexText(language, text);
  const SourceText source = SourceText::view(text);
  Review review = valueOf(reviewText(language, source, lexed,
                                     [&](Lexed& read) { return repairer.repair(language, read); }));
  std::string repaired = applyFixes(source, review.report.diagnostics);
  return {std::move(review), std::move(repaired)};
}

const std::string unseen = "#include \"unseen.h\"\n";

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long programs take several literals.

/// Each is legal in some standards and not in others. gcc 12 knows all of their syntax.
const std::vector<std::string> changingSyntax = {
    "int a; // note\n",
    "void f(void) { int a; a = 1; int b; }",
    "void f(void) { for (int i = 0; i < 2; i++) ; }",
    "struct s { int a; } v = {.a = 1};",
    "void f(void) { int *p = (int[]){1}; }",
    "enum e { A, };",
    "inline static int f(int *restrict p) { return *p; }",
    "int inline, restrict; int f(void) { return inline + restrict; }",
    "int asm; int f(void) { return asm; }",
    "_Static_assert(1, \"\"); int a = _Generic(1, int: 1);",
    "[[deprecated]] int f([[maybe_unused]] int n);",
    "long n = 1'000'000 + 0x1'F;",
    "void f(int n) { switch (n) { case 1: int m; default: } }",
};

TEST(CDialects, AgreeWithGcc) {
  for (const std::string name : {"c89", "c99", "c11", "c2x"}) {
    const std::vector<bool> verdicts = verdictsOf(
        "gcc -fsyntax-only -pedantic-errors -std=" + name + " -xc $f 2>/dev/null", changingSyntax);
    for (std::size_t index = 0; index < verdicts.size(); ++index)
      EXPECT_EQ(outcomeOf(changingSyntax[index], {.dialect = name}).isClean(), verdicts[index])
          << name << ": " << changingSyntax[index];
  }
}

TEST(CDialects, RepairToWhatGccTakesInThem) {
  for (const std::string name : {"c89", "c99"}) {
    std::vector<std::string> repaired;
    for (const std::string& text : changingSyntax) {
      repaired.push_back(outcomeOf(text, {.dialect = name}).repaired);
      EXPECT_TRUE(outcomeOf(repaired.back(), {.dialect = name}).isClean()) << repaired.back();
    }
    const std::vector<bool> verdicts = verdictsOf(
        "! LC_ALL=C gcc -fsyntax-only -pedantic-errors -std=" + name +
            " -xc $f 2>&1 | grep -qE 'error: (expected|ISO C.. (forbids|does not)|C..? style)'",
        repaired);
    for (std::size_t index = 0; index < verdicts.size(); ++index)
      EXPECT_TRUE(verdicts[index]) << name << ": " << repaired[index];
  }
}

TEST(CDialects, ByDefaultAnyWillDo) {
  for (const std::string& text : changingSyntax)
    EXPECT_TRUE(outcomeOf(text).isClean()) << text;
  // Each of these is legal for the compiler beside it.
  const std::pair<const char*, std::vector<std::string>> groups[] = {
      {"gcc -std=gnu17",
       {"int thread_local, constexpr, alignas; int f(void) { return thread_local * alignas; }",
        "int static_assert(int, int, int); int f(void) { return static_assert(1, 2, 3); }",
        "const char *s = R\"(a\\b\n\")\", *t = u8R\"x()\")x\";",
        "int \u4eba\u3005, \u2160, \u2460, \uff21\uff11, \u0645\u06cc\u200c\u0631;",
        "int f(int a) { int twice(int n) { return 2 * n; } return twice(a); }"}},
      {"gcc -std=c17",
       {"int typeof = 1; int a?"
        "?(2?"
        "?) = ?"
        "?< 1 ?"
        "?! 2 ?"
        "?>;"}},
      {"clang -std=c2x", {"enum level : unsigned char { LOW }; unsigned _BitInt(7) n;"}},
      {"clang -fblocks -fms-extensions",
       {"#include <unistd.h>\nvoid (^block)(int); unsigned __int64 n;"}}};
  for (const auto& [compiler, texts] : groups) {
    const std::vector<bool> verdicts =
        verdictsOf(std::string(compiler) + " -fsyntax-only -w -xc $f 2>/dev/null", texts);
    for (std::size_t index = 0; index < texts.size(); ++index) {
      EXPECT_TRUE(verdicts[index]) << compiler << ": " << texts[index];
      EXPECT_TRUE(outcomeOf(texts[index]).isClean()) << texts[index];
    }
  }
}

TEST(CDialects, KnowTheRestOfC23) {
  // Neither compiler of Debian 12 has these.
  for (const std::string text :
       {"constexpr int n = 1; thread_local int m;", "typeof_unqual(1) a; alignas(8) char c;",
        "int f(...);", "int *f(void) { return &(static int){1}; }", "enum e : long;"}) {
    EXPECT_TRUE(outcomeOf(text).isClean()) << text;
    EXPECT_TRUE(outcomeOf(text, {.dialect = "c23"}).isClean()) << text;
    EXPECT_FALSE(outcomeOf(text, {.dialect = "c17"}).isClean()) << text;
  }
  EXPECT_TRUE(outcomeOf("char a[] = {\n#embed \"a.bin\"\n, 0}; int n = 3uwb;").isClean());
  for (const std::string text : {"int f(a) int a; { return a; }", "int true;", "int bool;"}) {
    EXPECT_TRUE(outcomeOf(text).isClean()) << text;
    EXPECT_FALSE(outcomeOf(text, {.dialect = "c23"}).isClean()) << text;
  }
}

TEST(CDialects, NoRepairBringsInAnother) {
  // Each is one edit from C23 or GNU C.
  const std::vector<std::string> texts = {"void f(int n) { switch (n) { case 1 } }",
                                          "void f(void) { end int n; }", "enum e unsigned { A };",
                                          "[[cold] int f(void);",
                                          "int f(void) { return 1;\nint g(void) { return 2; }\n"};
  for (const std::string& text : texts)
    EXPECT_TRUE(outcomeOf(outcomeOf(text).repaired, {.dialect = "c17"}).isClean()) << text;
}

TEST(CDirectives, AreMended) {
  const std::vector<Fault> faults = {
      {"#inlcude <stdio.h>\n", "#include <stdio.h>\n"},
      {"#Include <stdio.h>\n", "#include <stdio.h>\n"},
      {"#include <stdio.h // io\n", "#include <stdio.h> // io\n"},
      {"#include stdio.h>\n", "#include <stdio.h>\n"},
      {"#includestdio.h>\n", "#include <stdio.h>\n"},
      {"#include \"stdio.h\n", "#include \"stdio.h\"\n"},
      {"#include <stdio.h\"\n", "#include <stdio.h>\n"},
      {"#include (stdio.h)\n", "#include <stdio.h>\n"},
      {"#include stdio.h\n", "#include <stdio.h>\n"},
      {"#include \u201cstdio.h\u201d\n", "#include \"stdio.h\"\n"},
      {"#include\u00a0<stdio.h>\n", "#include <stdio.h>\n"},
      {"#defien A \u201chi\u201d\nchar *s = A;", "#define A \"hi\"\nchar *s = A;"},
      {"#defineN 1\n", "#define N 1\n"},
      {"#define F(a, b ((a) + (b))\n", "#define F(a, b) ((a) + (b))\n"},
      {"#define F(a b) a\n", "#define F(a, b) a\n"},
      {"#ifdef(A)\n#endif\n", "#ifdef A\n#endif\n"},
      {"#if (A\n#endif\n", "#if (A)\n#endif\n"},
      {"#if A = 1\n#endif\n", "#if A == 1\n#endif\n"},
      {"#if 1\n#elseif B\n#end if\n", "#if 1\n#elif B\n#endif\n"},
      {"#if 0\n#endfi\nint a;", "#if 0\n#endif\nint a;"},
      {"#ifndef G\r\n#define G\r\nint a;", "#ifndef G\r\n#define G\r\nint a;\r\n#endif\r\n"},
      {"int a;\n#endif\n", "int a;\n\n"},
      {"#else\n#endif\n", "#if missing_name\n#else\n#endif\n"},
      {"# a note\nint a;", "/* a note */\nint a;"},
      {"int\u00a0 \u00a0a\u00a0= 1", "int   a = 1;"},
  };
  std::vector<std::string> texts;
  for (const Fault& fault : faults) {
    EXPECT_EQ(outcomeOf(fault.broken).repaired, fault.repaired);
    texts.insert(texts.end(), {fault.broken, fault.repaired});
  }
  const std::vector<bool> verdicts = verdictsOf("gcc -fsyntax-only -w -xc $f 2>/dev/null", texts);
  for (std::size_t index = 0; index < texts.size(); ++index)
    EXPECT_EQ(verdicts[index], index % 2 == 1) << texts[index];
}

TEST(CDirectives, AreLeftAloneWhereGccTakesThem) {
  const std::vector<std::string> texts = {
      "#\n# /* nothing */\n#pragma it's\n#ident \"a\"\n#include <stdio.h>;\n",
      "#define H <stdio.h>\n#include H\n#define Q(x) #x\n#include Q(stdio.h)\n",
      "#define F(if, rest...) 1\n#define G(...) 2\n#define E() 3\n#define N (1 + 2\n",
      "#if 0\n#inlcude <a\n#if (\n#endif\n\u00a0\n#endif junk\n#ifdef VMS\n#module a\n#endif\n",
      "#if defined(__has_include) && __has_include(<a/b.h>)\n#error don't\u00a0\n#endif\n",
      "char *s = \"\u00a0\"; // \u00a0\n"};
  const std::vector<bool> verdicts = verdictsOf("gcc -fsyntax-only -w -xc $f 2>/dev/null", texts);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    EXPECT_TRUE(verdicts[index]) << texts[index];
    EXPECT_TRUE(outcomeOf(texts[index]).isClean()) << texts[index];
  }
}

/// A header, and a text that is legal with it.
struct Program {
  std::string header;
  std::string text;
};

const std::vector<Program> programs = {
    {"#define INLINE(t) static inline t\ntypedef int my_delta;",
     "INLINE(const char *) path_of(const my_delta *delta)\n{\n  return 0;\n}"},
    {"", "#if A\n#define Wide long\n#else\ntypedef struct Wide { int a; } Wide;\n#endif"},
    {"#define PRIwhen \"d\"\n#define open_name \"open\"",
     "void f(int n) {\n  printf(\"%\"PRIwhen\"\\n\", n);\n  puts(open_name \" failed\");\n}"},
    {"#define link_of(t) struct { t *next; }\ntypedef int job_t;",
     "struct job {\n  int id;\n  link_of(job_t) link;\n};\ntypedef link_of(job_t) list_t;"},
    {"#define my_cdecl\n#define my_inline inline\ntypedef int my_int;",
     "static my_inline my_int\nf(my_int a) { return a; }\nvoid my_cdecl g(const char *s, ...);"},
    {"#define TRACE(x) x\n#define apply(op, a, b) (a op b)",
     "int f(int n) {\n  TRACE(const char *why = \"none\");\n  return apply(+, n, 1);\n}"},
    {"#define every(n) if (n)\n#define each(a, body) body\n#define LOCK\n#define UNLOCK(m)",
     "void f(int n) {\n  every(2) {\n    n++;\n  } else n--;\n  every(3)\n    n++;\n  LOCK\n"
     "  each(n, { n++; n--; });\n  UNLOCK(n)\n}"},
    {"typedef struct { int a; } Item;\ntypedef long wide;",
     "void f(int *p) {\n  Item *all = (Item[]){{1}, {2}};\n  long n = (wide)(long)&p;\n}"},
    {"#define KB *(1 << 10)\n#define LESS(n) - n",
     "int a = 64 KB, b = (2 KB - 1 KB) / 2;\nint f(int n) { return n > 8 KB ? n LESS(1) : 0; }"},
    {"#define attribute __attribute__",
     "void f(const char*, ...) attribute((format(printf, 1, 2)));"},
    {"#define interface struct", "interface Shape {\n  int sides;\n};"},
    {"#define DECLARE(n) int n(void);\n#define define_all(a, b)\n#define TEST(n, k) void n(void)",
     "DECLARE(a)\nDECLARE(b)\ndefine_all(, c)\nstruct s { int a; };\nTEST(d, 1) {\n}"},
    {"#define MORE B,\n#define OPTION(n, v) n = v\n#define WINAPI\ntypedef int BOOL, HANDLE;",
     "enum { A, MORE\n  OPTION(C, 5), OPTION(D, 6) };\ntypedef BOOL (WINAPI *call)(HANDLE);"},
};

TEST(CHeaders, NamesAreReadAsTheCompilerReadsThem) {
  std::vector<std::string> whole;
  for (const Program& program : programs) {
    whole.push_back(program.header + '\n' + program.text);
    EXPECT_TRUE(outcomeOf(unseen + program.text).isClean()) << program.text;
  }
  for (const bool verdict : verdictsOf("gcc -fsyntax-only -w -xc $f", whole))
    EXPECT_TRUE(verdict);
}

TEST(CHeaders, TheFilesOwnMacroMayBeAUnitOrAnothersName) {
  EXPECT_TRUE(outcomeOf("#define KB *(1 << 10)\nint a = 64 KB, b = 2 KB - 1 KB;").isClean());
  EXPECT_TRUE(
      outcomeOf("#define attribute __attribute__\nvoid f(void) attribute((cold));").isClean());
  EXPECT_TRUE(outcomeOf("#define KB 1024\nint a = 64 KB;").isCertain());
}

TEST(CHeaders, HideNoLostBracket) {
  for (const Program& program : programs)
    for (std::size_t at = 0;
         (at = program.text.find_first_of("()[]{}", at)) != std::string::npos;) {
      const std::string broken = unseen + std::string(program.text).replace(at++, 1, " ");
      EXPECT_FALSE(isLegal(cLanguage(), broken)) << broken;
    }
}

TEST(CHeaders, AnErrorThatNoReadingExplainsIsCertain) {
  // A mark of `@` stands for the token that is lost.
  for (const auto& [text, lost] : std::vector<std::pair<std::string, std::string>>{
           {"void f(int a) {\n  a = LIMIT@\n  a++;\n  puts(NAME \"!\");\n}", ";"},
           {"void f(void) {\n  step(1);\n  step(2)@\n  step(3);\n}", ";"},
           {"struct s {\n  my_size_t count@\n  my_size_t room;\n};", ";"},
           {"API int f(void) PURE@\nAPI int g(void) PURE;", ";"},
           {"int f(int a UNUSED@\n{\n  return 1;\n}", ")"},
           {"void f(int a) {\n  EACH(a) {\n    if (a) {\n      a++;\n    @\n  }\n}\nAPI int g();",
            "}"},
           {"void f(int a) {\n#if A\n  if (a) {\n#else\n  while (a) {\n#endif\n    a++@\n  }\n}",
            ";"},
           {"void f(int a) {\n#if A\n  a++;\n#else\n  g(a@;\n#endif\n}", ")"},
           {"void f(int a) {\n#if A\n  a++;\n#else\n  a--@\n#endif\n}", ";"},
           {"void g(int, int);\nvoid f(int a, int b) {\n  g(a@ b);\n}", ","}}) {
    const std::size_t at = text.find('@');
    const Outcome outcome = outcomeOf(unseen + std::string(text).erase(at, 1));
    EXPECT_TRUE(outcome.isCertain()) << text;
    std::string repaired = outcome.repaired;
    std::string expected = unseen + std::string(text).replace(at, 1, lost);
    std::erase_if(repaired, isSpace);
    std::erase_if(expected, isSpace);
    EXPECT_EQ(repaired, expected);
  }
}

TEST(CHeaders, AnErrorThatAReadingMayExplainIsInDoubt) {
  for (const std::string& text : std::vector<std::string>{
           unseen + "void f(void) {\n  begin_scope(1)\n  work();\n}",
           unseen + "int f(int a) { return a AND a; }",
           unseen + "void f(void) {\n  BEGIN_SCOPE\n  work();\n  }\n}",
           unseen + "LIST_START\n  ITEM(a),\nLIST_END\n\nROUTINES(list, id)\n",
           "#define every(n) if (n)\nvoid f(int n) {\n  every(2) {\n    n++;\n  } else n--;\n}",
           "#define BEGIN { {\nint main(void) BEGIN } }",
           "void f(int a) {\n#if A\n  if (a) {\n#endif\n#if B\n  while (a) {\n#endif\n  }\n}",
           "int table[] = { 1\n#include \"rest.h\"\n2 };", "in\\\nt x;",
           "\tcall(1);\n\treturn;\n}\n"})
    EXPECT_TRUE(outcomeOf(text).isInDoubt()) << text;
}

TEST(CHeaders, ADoubtLeavesOtherErrorsCertain) {
  const Outcome outcome =
      outcomeOf(unseen + "void f(void) {\n  begin_scope(1)\n  work();\n}\nint a = 1\nint b;\n");
  ASSERT_EQ(outcome.review.excuses.size(), 2U);
  EXPECT_THAT(outcome.review.excuses[0], HasSubstr("'begin_scope' may be a macro"));
  EXPECT_EQ(outcome.review.excuses[1], "");
}

TEST(CHeaders, AreReadWhereTheyCanBeFound) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  runShell("mkdir -p include/my src/deep src/util && mkfifo src/deep/pipe.h", folder.file("."));
  valueOf(writeFile(folder.file("src/util/a.h"), "#include \"a.h\"\n#include <my/b.h>\n"));
  valueOf(writeFile(folder.file("include/my/b.h"),
                    "#define check(x) inner(x)\n#define inner(x) if (!(x)) { return; }\n"
                    "#define LOG(x) do { } while (0)\nvoid enter(int level);\n"
                    "#define ALL(each) each(1) each(2)\n"));
  const std::string path = folder.file("src/deep/a.c");
  const auto program = [](const std::string& body) {
    return "#include \"pipe.h\"\n#include \"a.h\"\nvoid f(void) {\n" + body + "\n  work();\n}";
  };
  EXPECT_TRUE(outcomeOf(program("  check(1);\n  check(2)")).isCertain());
  EXPECT_TRUE(outcomeOf(program("  check(1);\n  check(2)"), {.path = path}).isClean());
  EXPECT_TRUE(outcomeOf(program("  enter(1)")).isInDoubt());
  EXPECT_TRUE(outcomeOf(program("  enter(1)"), {.path = path}).isCertain());
  EXPECT_TRUE(outcomeOf(program("  ALL(check)"), {.path = path}).isClean());
  EXPECT_TRUE(outcomeOf(program("  LOG(1)")).isClean());
  EXPECT_TRUE(outcomeOf(program("  LOG(1)"), {.path = path}).isCertain());
}

TEST(CHeaders, NothingIsGuessedInPreprocessedText) {
  for (const std::string text :
       {"Widget w;", "size_t n;", "API int f(void);", "char *s = \"%\" PRIu64;",
        "void f(void) { Widget *w = (Widget *)0; }"}) {
    EXPECT_FALSE(outcomeOf(text, {.path = "a.i"}).isClean()) << text;
    EXPECT_FALSE(outcomeOf("# 1 \"a.c\"\n" + text).isClean()) << text;
    EXPECT_TRUE(outcomeOf((unseen + "#line 1 \"a.y\"\n").append(text)).isClean()) << text;
  }
  EXPECT_TRUE(outcomeOf("typedef int Widget; Widget w; int NULL;", {.path = "a.i"}).isClean());
}

TEST(CHeaders, CppIsSaidToBeThat) {
  for (const std::string text :
       {"namespace a {\nint f();\n}", "class A {\n  int a;\n};", "template <typename T> T f(T a);",
        "extern \"C\" int f(void);", "std::string name();", "int size(const Text &text);",
        "struct A : B { };", "struct A { int f() const { return 1; } };"}) {
    const Outcome outcome = outcomeOf(text, {.path = "a.h"});
    ASSERT_TRUE(outcome.review.obstacle) << text;
    EXPECT_EQ(outcome.review.obstacle->message, "this is C++, not C");
  }
  EXPECT_TRUE(outcomeOf("struct namespace { int class, template; }", {.path = "a.h"}).isCertain());
  EXPECT_TRUE(outcomeOf("void swap(int &a, int &b);", {.path = "a.c"}).isCertain());
}

TEST(CHeaders, AMisspeltTypedefStillDeclaresItsType) {
  EXPECT_EQ(outcomeOf("tpyedef int count; count n;").repaired, "typedef int count; count n;");
}

TEST(CHeaders, HostileNamesEndTheSearch) {
  std::string text = unseen + "void f(void) {";
  for (int count = 0; count < 3000; ++count)
    text += " A" + std::to_string(count % 50) + (count % 3 == 0 ? "(x) (" : "\n");
  const Lexed lexed = lexText(cLanguage(), text);
  EXPECT_NE(lexed.isLegal, true);
  EXPECT_FALSE(lexed.input.tokens.empty());
}

TEST(CHeaders, KeepTheErrorsOfAHalfTypedFunctionNearIt) {
  std::string functions;
  for (char name = 'a'; name <= 'z'; ++name)
    functions += std::string("API HOT int ") + name +
                 "(void) {\n  g();\n{\n  h();\n}\nend:\n  EACH(x) {\n  }\n}\n";
  for (const std::string typed : {"", "  int c\n", "  c = 1 +\n", "  if (c) {\n    co\n"}) {
    const std::string head = unseen + functions;
    const std::string text = (head + "int typed(void) {\n").append(typed).append(functions);
    const std::vector<Diagnostic> errors = outcomeOf(text).review.report.diagnostics;
    ASSERT_FALSE(errors.empty());
    EXPECT_GE(errors.front().range.begin, head.size()) << typed;
    EXPECT_LE(errors.back().range.begin, head.size() + 120) << typed;
  }
}

// NOLINTEND(bugprone-suspicious-missing-comma)

} // namespace
} // namespace emend::test
