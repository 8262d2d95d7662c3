#include "common/Repository.h"
#include "common/Shell.h"
#include "grammars/Trial.h"

#include <gtest/gtest.h>

namespace emend::test {
namespace {

const Language& language = cLanguage();

std::vector<bool> gccCompiles(const std::vector<std::string>& texts) {
  return verdictsOf("gcc -fsyntax-only -std=gnu17 -w -xc $f 2>/dev/null", texts);
}

std::vector<bool> gccParses(const std::vector<std::string>& texts) {
  return verdictsOf("! LC_ALL=C gcc -fsyntax-only -std=gnu17 -w -xc $f 2>&1 | "
                    "grep -qE 'error: (expected |stray |missing terminating|.else. without)'",
                    texts);
}

/// Both gcc and the grammar must give this answer for each text.
void expectAsGcc(bool legal, const std::vector<std::string>& texts) {
  const std::vector<bool> verdicts = gccCompiles(texts);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    EXPECT_EQ(verdicts[index], legal) << "gcc: " << texts[index];
    EXPECT_EQ(isLegal(language, texts[index]), legal) << texts[index];
  }
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long programs take several literals.
TEST(C, AcceptsC17) {
  expectAsGcc(
      true,
      {
          "",
          readSource("tests/grammars/data/sample.c"),
          "int (*signal(int, void (*)(int)))(int); int (f)(void) { return 0; } int (*g(void))[2] { "
          "return 0; }",
          "main() { return 0; } static twice(x) { return x + x; } const n = 1;",
          "_Atomic(int) a; _Atomic int b; _Alignas(8) char c; _Thread_local long long unsigned int "
          "d;",
          "int x = _Generic(1, int: 1, char *: 2, default: 3) + _Alignof(long double _Complex);",
          "void f(int n, int a[const *], int b[restrict n]); struct s { union { int a; }; char "
          "d[]; };",
          "int a<:2:> = <% 1, 2 %>;\n%:define X\n",
          "double d = 0x1.8p3 + 1.e+2f + .5L + 017 + 0xFULL + L'a'; char *s = u8\"a\\\n b\";",
          "int caf\u00e9, \\u00e9a, a$b; // a comment \\\n that goes on\nint *//\n p;",
      });
}

TEST(C, AcceptsGnuExtensions) {
  expectAsGcc(
      true,
      {
          "__extension__ typedef __signed__ __int128 wide; extern int f(void) __asm__(\"g\") "
          "__attribute__((cold));",
          "struct __attribute__((packed)) s { int a __attribute__((aligned(8))); } "
          "__attribute__((unused)) v;",
          "int f(int x) { __label__ out; void *p = &&out; goto *p; out: return ({ typeof(x) y = x; "
          "y ?: 1; }); }",
          "void f(int x) { switch (x) { case 1 ... 3: __attribute__((fallthrough)); default:; } }",
          "void f(int x) { asm volatile(\"\" : [o] \"=r\"(x) : \"r\"(1) : \"memory\"); asm "
          "goto(\"\" :::: l); l:; }",
          "int f(__builtin_va_list l) { __auto_type a = __builtin_va_arg(l, char *); return "
          "__builtin_types_compatible_p(int, long); }",
          "_Complex _Float64 z; double f(void) { return __real__ z + 0b11 + 2.0i; } struct e {} e "
          "= {};",
      });
}

TEST(C, RejectsWhatGccRejects) {
  expectAsGcc(false, {
                         "int x { }",
                         "int (*f)(void) { }",
                         "int int x;",
                         "struct s { static int a; };",
                         "struct s { int a; } int main() { }",
                         "int f() int a; { }",
                         "int x = (static int)1;",
                         "void f(int a, int b) { if (a > && b) ; }",
                         "void f(int a) { a + 1 = 2; }",
                         "int x = 09;",
                         "int x = 1.2.3;",
                         "int x = '';",
                         "int x; /* open",
                         "#define A /* open\n",
                         "void f(int x) { retrun x; }",
                         "#include <unistd.h>\nint f(int x) { retrun x; }",
                         "#include <unistd.h>\nvoid f(int x) { itn y; }",
                         "#include <unistd.h>\nvoid f(int x) { whiel (x) { } }",
                         "#include <unistd.h>\nvoid f(int a, int b) { a b; }",
                         "#include <stdio.h>\nvoid f() { foo bar; }",
                         "#include <stdio.h>\nint NULL;",
                         "#define N 10\nint N;",
                         "struct node { node *next; };",
                     });
}

TEST(C, GivesTypeNamesTheirScope) {
  expectAsGcc(true, {
                        "typedef int T; void f(void) { T T; T = 1; } T after;",
                        "typedef int T; int f(int T) { return T * 2; } T after;",
                        "typedef int T; void f(int T); T after; void g(void) { for (int T = 0; T < "
                        "1; T++) T--; T x; }",
                        "typedef struct T { int T; struct T *next; } T; int f(T t) { T: goto T; "
                        "return t.T + (&t)->T; }",
                        "typedef int T; void f(void) { enum { T }; int x = T + 1; } T after;",
                        "typedef int A, *B, (*C)(A), D[2]; A a; B b; C c; D d; int f(A (A), B);",
                        "int bool, size_t; void f(void) { bool = size_t + 1; }",
                        "#include <stdio.h>\n#include <stdint.h>\nFILE *f(size_t n) { uint8_t b = "
                        "(uint8_t)n; return 0; }",
                    });
  expectAsGcc(false, {
                         "void f(void) { { typedef int type; } type x; }",
                         "typedef int T; void f(int T) { T x; }",
                         "typedef int T; int x = T + 1;",
                     });
}

TEST(C, ReadsTheFilesOwnMacros) {
  expectAsGcc(
      true,
      {
          "#define FOR(i, n) for (int i = 0; i < n; i++)\nvoid f(int x) { FOR(i, 3) { x++; } "
          "FOR(j, 2) x--; }",
          "#define BEGIN {\n#define END }\nint main(void) BEGIN return 0; END",
          "#define ll long long\n#define API\n#define local static\nAPI local unsigned ll x;",
          "#define FORMAT \"%d\"\n#define TEXT(x) #x\nchar *s = \"a\" FORMAT TEXT(+ +) __FILE__;",
          "#define NEW(type) sizeof(type)\n#define APPLY(op) (1 op 2)\nint x = NEW(char *) + "
          "APPLY(<);",
          "#define DECLARE(n) int n;\nDECLARE(a)\nvoid f(void) {\n  DECLARE(b)\n  b = 1;\n}",
          "#define TEST(n) void test_##n(void)\n#define MAIN int main(void)\nTEST(a) { }\nMAIN { }",
          "#define X(n) n,\nenum e { X(a) X(b) };\n#undef X\nint X;",
          "#include <iso646.h>\n#include <inttypes.h>\nint x = 1 and not 0; char *s = \"%\" "
          "PRIu64;",
          "#include <stdarg.h>\n#include <stddef.h>\nint f(va_list l) { return va_arg(l, int) + "
          "offsetof(struct { int a; }, a); }",
      });
  EXPECT_FALSE(isLegal(language, "#define MAX(a, b) ((a) > (b) ? (a) : (b))\nint x = MAX(1 2);"));
}

TEST(C, GuessesTheNamesOfUnseenHeaders) {
  for (const std::string text : {
           "Widget *make(Widget *parent, Flags, const widget_kind kind);",
           "struct s { Widget w; u8 bits : 3; Result (*call)(Widget); HEADER; };",
           "void f(void *p) { Widget w; Widget *q = (Widget *)p; u8 b = (u8)1; }",
           "BEGIN_DECLS\nAPI Widget *WINAPI make(int size) NOTHROW NONNULL((1));\nEND_DECLS",
           "API(int) count(char FAR *text); STACK_OF(Widget) *stack; module_init(start);",
           "void f(void) {\n  list_for_each(a, b) {\n    g(container_of(a, struct s, m));\n  }\n}",
           "void f(void) {\n  LOCK\n  printf(PREFIX \"a\");\n  UNLOCK(m)\n}",
       })
    EXPECT_TRUE(isLegal(language, "#include \"unseen.h\"\n" + text)) << text;
}

TEST(C, ChecksEveryWholeBranchAndOneOfTheOthers) {
  expectAsGcc(
      true,
      {
          "#if 0\nit's not C\n#elif defined(__cplusplus) && A\nclass a;\n#endif\n",
          "#define kind(x) (x)\nvoid f(int a) {\n  switch kind(a) {\n  }\n}",
          "#ifdef USE_EXCEPTIONS\nclass failure {\n};\n#endif\nint x;\n",
          "void f(void) {\n#if THROWS\n} catch (std::exception &e) {\n#endif\n}\n#if THROWS\nusing "
          "std::string;\n#endif",
          "#ifdef __cplusplus\nextern \"C\" {\n#endif\nint x;\n#ifdef __cplusplus\n}\n#endif\n",
          "void f(int a) {\n#ifdef A\n  if (a) {\n#else\n  while (a) {\n#endif\n  }\n}",
          "void f(int a) {\n#ifndef A\n a++;\n#else\n if (a) {\n#endif\n#ifdef A\n }\n#endif\n}",
          "#ifdef A\n#define byte unsigned char\n#else\ntypedef unsigned char byte;\n#endif\nbyte "
          "b;",
      });
  EXPECT_FALSE(isLegal(language, "#ifdef A\nint a;\n#else\nint b = ;\n#endif\n"));
}

// NOLINTEND(bugprone-suspicious-missing-comma)

TEST(C, HonoursLineMarkers) {
  const std::string text =
      "# 7 \"a\\\\b\\101.h\" 1 3\r\nint x;\n#if 0\n#line 1\n#endif\n#line 20\n";
  const std::vector<LineMarker> found = lexText(language, text).lineMarkers;
  ASSERT_EQ(found.size(), 2U);
  EXPECT_EQ(found[0].offset, text.find("int"));
  EXPECT_EQ(found[0].line, 7U);
  EXPECT_EQ(found[0].file, "a\\bA.h");
  EXPECT_EQ(found[1].line, 20U);
  EXPECT_EQ(found[1].file, "");
}

std::string preprocessed(const std::string& command) {
  const ShellResult result = runShell(command, "/");
  EXPECT_EQ(result.status, 0) << result.output;
  return result.output;
}

TEST(C, AcceptsThePreprocessedSystemHeaders) {
  const std::string includes =
      "printf '#include <%s.h>\\n' assert complex ctype errno fenv float inttypes iso646 limits "
      "locale math setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib "
      "stdnoreturn string tgmath threads time uchar wchar wctype arpa/inet dirent dlfcn fcntl glob "
      "grp netdb netinet/in poll pthread pwd regex semaphore spawn sys/mman sys/select sys/socket "
      "sys/stat sys/time sys/wait termios unistd";
  for (const char* options : {"-std=c17", "-O2 -D_GNU_SOURCE -D_FORTIFY_SOURCE=2"})
    EXPECT_TRUE(isLegal(language, preprocessed(includes + " | gcc -E -xc - " + options)));
}

TEST(C, AcceptsTheExamplesOfZlib) {
  const std::string folder = "/usr/share/doc/zlib1g-dev/examples/";
  if (!readFile(folder + "gun.c"))
    GTEST_SKIP() << "the documentation of zlib1g-dev is not installed";
  for (const char* name : {"enough.c", "example.c", "fitblk.c", "gun.c", "gzappend.c", "gzjoin.c",
                           "gzlog.c", "minigzip.c", "zpipe.c", "zran.c"}) {
    EXPECT_TRUE(isLegal(language, preprocessed("gcc -E " + folder + name))) << name;
    EXPECT_TRUE(isLegal(language, valueOf(readFile(folder + name)))) << name;
  }
}

TEST(C, RepairsMutantsToWhatGccParses) {
  // The typedefs stay whole: without them, gcc finds faults of syntax in every later use.
  const std::string sample = readSource("tests/grammars/data/sample.c");
  const std::string typedefs = sample.substr(0, sample.find("enum"));
  std::vector<std::string> texts = mutantsOf(
      language, sample.substr(typedefs.size()),
      {"(", ")", "{", "}", "[", ";", ",", "=", "*", ":", "int", "else", "total", "1"}, 100);
  for (std::string& text : texts)
    text = fixed(language, text.insert(0, typedefs));
  const std::vector<bool> verdicts = gccParses(texts);
  for (std::size_t index = 0; index < texts.size(); ++index)
    EXPECT_TRUE(verdicts[index]) << texts[index];
}

TEST(C, MendsQuotes) {
  expectRepairs(
      language,
      {
          {R"(void f(int n) { printf("%d left\n, n); })",
           R"(void f(int n) { printf("%d left\n", n); })"},
          {R"(void f(void) { puts("one, two); })", R"(void f(void) { puts("one, two"); })"},
          {R"(void f(void) { fopen("a.txt, "r"); })", R"(void f(void) { fopen("a.txt", "r"); })"},
          {R"(void f(void) { puts(good day"); })", R"(void f(void) { puts("good day"); })"},
          {R"(void f(void) { puts("at http://a.b); })",
           R"(void f(void) { puts("at http://a.b"); })"},
          {R"(void f(void) { puts("say "hi" now"); })",
           R"(void f(void) { puts("say \"hi\" now"); })"},
          {R"(char *s = "mixed';)", R"(char *s = "mixed";)"},
          {"char c = 'a;", "char c = 'a';"},
          {"char *s = “curly”, c = ‘c’;", "char *s = \"curly\", c = 'c';"},
      });
}

TEST(C, MendsOtherDamage) {
  expectRepairs(language,
                {
                    {"int a; /* a note\nint b;", "int a; /* a note */\nint b;"},
                    {R"(void f(void) { puts("a"\n); })", R"(void f(void) { puts("a\n"); })"},
                    {R"(int c = 1 == \0;)", R"(int c = 1 == '\0';)"},
                    {R"(int f(void) { \return 0; })", "int f(void) { return 0; }"},
                    {"int a = 1 =< 2, b = 1 or 2;", "int a = 1 <= 2, b = 1 || 2;"},
                    {"int\u2003a = 1 \u2212 2\uff1b", "int a = 1 - 2;"},
                    {"int a = 1 <\u2003= 2, b = 1 \uff1e = 2;", "int a = 1 <= 2, b = 1 >= 2;"},
                    {"include <stdio.h>\nint a;", "#include <stdio.h>\nint a;"},
                    {"int f(void) __attribute__((cold);", "int f(void) __attribute__((cold));"},
                    {"typedef else int count; count n;", "typedef int count; count n;"},
                });
}

TEST(C, KeepsTheUsersData) {
  expectRepairs(language,
                {
                    {"int f(void) { return g(1 2 3); }", "int f(void) { return g(1, 2, 3); }"},
                    {"int f(int a int b);", "int f(int a, int b);"},
                });
}

} // namespace
} // namespace emend::test
