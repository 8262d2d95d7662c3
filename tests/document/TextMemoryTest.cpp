// A memory must never change a result. The judge is the same lexer or check with no memory, on
// texts that are long enough for lines, items and stretches to be found again.
#include "lexing/TextMemory.h"

#include "BuiltIn.h"
#include "common/TestGrammar.h"
#include "emend/document/Document.h"
#include "emend/text/TextCorrector.h"
#include "lexing/Follower.h"
#include "lexing/LanguageParts.h"
#include "repair/Advance.h"
#include "repair/RecognizerAccess.h"

#include <gtest/gtest.h>
#include <llvm/ADT/STLExtras.h>

#include <random>

namespace emend {
namespace {

/// A language with a way to make long texts in it, and the pieces that edits put in.
struct LongSample {
  Language language;
  std::string head;
  /// Each `@` becomes a digit.
  std::vector<std::string> items;
  std::vector<std::string> pieces;
  std::string tail = {};

  std::string textOf(std::size_t size, std::mt19937& random) const {
    std::string text = head;
    while (text.size() < size)
      for (const char byte : items[random() % items.size()])
        text += byte == '@' ? static_cast<char>('0' + random() % 3) : byte;
    return text + tail;
  }
};

/// Its functions are read in ways that depend on what stands far before and after them.
LongSample longC() {
  return {cLanguage(),
          "#include \"own.h\"\n#define API\n#define CALL(x) f(x)\n#define T0 int\n",
          {"int f@(int a@) {\n  t@ * a@;\n  n@ b;\n  return (t@) - CALL(1);\n}\n",
           "API void g@(void) {\n  int n@ = 1; /* one */\n  T@ c = E@;\n}\n",
           "void h@(void) {\n  int inner(int a) { return a; }\n  p = &&l@;\n}\n",
           "void i@(void) {\n  for (int t@ = 0; t@ < 2; t@++) {\n    s(\"@\", '@');\n  }\n}\n",
           "void j@(void) {\n  int k(void) { return @; }\n  EACH(x) {\n    m@ *y;\n  }\n}\n",
           "#if A@\nint u@[] = {\n#else\nlong u@[] = {\n#endif\n  1, 2};\n", "int m@, v@;\n"},
          {"{",
           "}",
           "(",
           ")",
           ";",
           "/*",
           "*/",
           "\"",
           "R\"(",
           ")\"",
           "\\\n",
           "\xC2\xA0",
           "l1:",
           "#",
           "\ntypedef int t1;\n",
           "\n#define T1 struct\n",
           "\n#undef API\n",
           "\n#define E1\n",
           "\nint n2;\n",
           "\n#if 0\n",
           "\n#endif\n",
           "\n#if A1\n{\n#endif\n",
           "\n#include <stdio.h>\n"}};
}

LongSample longLua() {
  return {luaLanguage(),
          "",
          {"local function f@(a, ...)\n  if a < @ then\n    return 'a\\n'\n  end\nend\n",
           "t@ = {@, 0x@, [[one\ntwo]]} -- c\n",
           "for i = @, @ do\n  g@(i // @);\n  goto l@\nend\n"},
          {"[[", "]]", "--[[", "--", "\"", "\\z", "/*", "*/", "(", ",", "1LL", "\xC2\xA0",
           "\xC3\xA9", "\\\n", " global x "}};
}

LongSample longJson() {
  return {
      jsonLanguage(),
      "[\n",
      {"  {\"a@\": [@, true],\n   \"b\": {\"c\": null}},\n", "  \"text @\",\n", "  [[@.5], {}],\n"},
      {"\"", ",", ":", "[", "}", "/*", "*/", "x", "1"},
      "  0\n]\n"};
}

std::string inWords(std::span<const Diagnostic> diagnostics) {
  std::string all;
  for (const Diagnostic& each : diagnostics) {
    all += std::to_string(each.range.begin) + ' ' + each.message + (each.doubtful ? "?" : "");
    all += each.fix ? std::to_string(each.fix->range.begin) + each.fix->text : "";
    for (const Note& note : each.notes)
      all += note.message + std::to_string(note.range.value_or(TextRange{}).begin);
    all += '\n';
  }
  return all;
}

std::vector<std::uint64_t> numbersOf(const Lexed& lexed) {
  std::vector<std::uint64_t> numbers;
  for (const Token& token : lexed.input.tokens)
    numbers.push_back(std::uint64_t{token.kind} << 48 | std::uint64_t{token.begin} << 24 |
                      token.end);
  for (const Mend& mend : lexed.input.mends)
    numbers.push_back(std::uint64_t{mend.first} << 32 | mend.begin);
  for (const Note& doubt : lexed.doubts)
    numbers.push_back(doubt.range.value_or(TextRange{}).end);
  return numbers;
}

/// Calls `take` with random edits, each of which is taken back before long.
template <typename Take>
void editAtRandom(const LongSample& sample, std::string& text, int count, std::mt19937& random,
                  Take take) {
  std::vector<TextEdit> undo;
  for (int step = 0; step < count && !testing::Test::HasFailure(); ++step) {
    TextEdit edit;
    if (undo.size() > random() % 3) {
      edit = undo.back();
      undo.pop_back();
    } else {
      const auto begin = static_cast<std::uint32_t>(random() % (text.size() - 1));
      edit = random() % 4 == 0
                 ? TextEdit{{begin, begin + 1}, ""}
                 : TextEdit{{begin, begin}, sample.pieces[random() % sample.pieces.size()]};
      undo.push_back({{begin, static_cast<std::uint32_t>(begin + edit.text.size())},
                      text.substr(begin, edit.range.end - begin)});
    }
    text.replace(edit.range.begin, edit.range.end - edit.range.begin, edit.text);
    SCOPED_TRACE("step " + std::to_string(step) + " at " + std::to_string(edit.range.begin));
    take(edit);
  }
}

TEST(TextMemory, LeavesTheTokensAsAFreshLexerGivesThem) {
  std::mt19937 random(1);
  for (const LongSample& sample : {longC(), longC(), longLua(), longJson()}) {
    std::string text = sample.textOf(9'000, random);
    TextMemory memory;
    editAtRandom(sample, text, 250, random, [&](const TextEdit&) {
      memory.beginCheck();
      Lexed recalled = lexText(sample.language, text, &memory);
      const Lexed fresh = lexText(sample.language, text);
      ASSERT_TRUE(numbersOf(recalled) == numbersOf(fresh));
      ASSERT_EQ(inWords(recalled.errors), inWords(fresh.errors));
      ASSERT_EQ(isLegal(sample.language, recalled),
                isSentence(sample.language.grammar(), fresh.input));
      recalled.recycle();
    });
  }
}

TEST(TextMemory, LeavesTheDiagnosticsAsAFreshCheckGivesThem) {
  // So small a budget often runs out, and must then do so at the same step.
  const RepairOptions options{.budget = 5'000};
  std::mt19937 random(2);
  for (const LongSample& sample : {longC(), longLua(), longJson()}) {
    std::string text = sample.textOf(9'000, random);
    ASSERT_FALSE(Course(GrammarAccess::tables(sample.language.grammar()),
                        lexText(sample.language, text).input.tokens)
                     .empty());
    Document document(sample.language, text, options);
    editAtRandom(sample, text, 25, random, [&](const TextEdit& edit) {
      valueOf(document.edit(edit));
      ASSERT_EQ(
          inWords(valueOf(document.diagnostics())),
          inWords(valueOf(TextCorrector(sample.language, options).correct(text)).diagnostics));
    });
  }
}

TEST(Course, TakesTheParserWhereSingleTokensDo) {
  std::mt19937 random(3);
  const LongSample sample = longLua();
  const Grammar& grammar = sample.language.grammar();
  std::string text = sample.textOf(12'000, random);
  TextMemory memory;
  editAtRandom(sample, text, 40, random, [&](const TextEdit&) {
    memory.beginCheck();
    // The same stretches meet other stacks.
    const std::string nested =
        std::string("do while x do repeat ").substr(0, random() % 2 * 21) + text;
    const std::vector<Token> tokens = lexText(sample.language, nested).input.tokens;
    const std::size_t end = tokens.size() - random() % 500;
    Recognizer slow(grammar);
    std::size_t taken = 0;
    while (taken < end && slow.push(tokens[taken].kind))
      ++taken;
    Recognizer quick(grammar);
    ASSERT_EQ(advance(quick, tokens, 0, end, memory.courseOf(grammar, tokens)), taken);
    ASSERT_TRUE(llvm::equal(RecognizerAccess::stack(quick), RecognizerAccess::stack(slow)));
  });
}

TEST(Recall, FindsPiecesByContentAndForgetsThoseThatAreGone) {
  const std::string kept(200, 'a');
  const std::string gone(200, 'b');
  Recall<int> recall;
  recall.add(kept, 150, 1, 10);
  recall.add(gone, 150, 1, 20);
  EXPECT_EQ(recall.find(kept, 2), nullptr);
  EXPECT_EQ(recall.find(kept.substr(0, 149) + gone, 1), nullptr);
  EXPECT_NE(recall.find(gone, 1), nullptr);
  for (int round = 0; round < 10; ++round) {
    recall.beginRound();
    const int* const found = recall.find(kept.substr(0, 150) + gone, 1);
    ASSERT_NE(found, nullptr);
    EXPECT_EQ(*found, 10);
    recall.add(std::to_string(round) + kept, 150, 1, round);
  }
  EXPECT_EQ(recall.find(gone, 1), nullptr);
}

} // namespace
} // namespace emend
