// The C API, and the programs in examples/, whose parsers and scanners Bison and flex made.
#include "common/Shell.h"
#include "emend/text/CApi.h"
#include "emend/text/Flex.h"

#include <gmock/gmock.h>

namespace emend {
namespace {

using testing::HasSubstr;
using testing::StrEq;

std::string run(const std::string& script) {
  return runShell(script, EMEND_SOURCE_DIR "/tests/text/examples").output;
}

TEST(Recipes, ParsingAgainRunsTheActionsWithTheUsersLines) {
  EXPECT_EQ(
      run(R"(printf 'a {\n  b-c = 1\n  d-e = 2;\n' | recipe_again - 2>&1 | grep -v '|\|note'; echo "${PIPESTATUS[1]}")"),
      "-:2:10: error: missing ';' after '1'\n"
      "-:3:11: error: missing '}' after ';'\n"
      "2: b-c\n3: d-e\n1\n");
  EXPECT_EQ(run("echo 'a = 1;' | recipe_again -; echo $?"), "1: a\n0\n");
  EXPECT_EQ(run("recipe_again none.conf; echo $?"),
            "none.conf: error: no such file or directory\n2\n");
}

TEST(Recipes, AReentrantScannerHasAnAdapterToo) {
  EXPECT_EQ(run("recipe_reentrant '(1 + 2) 3'"), "(1 + 2) + 3\n");
}

TEST(Program, OffersOtherRepairsThroughTheLexer) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  valueOf(writeFile(folder.file("a.py"), "x = f(a b)\ny = 2 3\n"));
  const auto outputOf = [&](const char* script) {
    return runShell(script, folder.file("")).output;
  };
  EXPECT_EQ(
      outputOf("emend check --alternatives 3 a.py 2>&1 | grep -c 'alternative [23], of cost'"),
      "2\n");
  // Asking for the next repair gives another text, which is legal too.
  EXPECT_EQ(outputOf(R"(emend fix a.py > best.py 2>/dev/null
                        printf 'n\nr\n' | emend fix --interactive a.py > other.py 2>/dev/null
                        cmp -s best.py other.py; echo $?; emend check other.py; echo $?)"),
            "1\n0\n");
}

TEST(Recipes, ReportingAfterAFailureNeedsNoAdapter) {
  EXPECT_EQ(run("recipe_report <(echo 'a = 1;'); echo $?"), "0\n");
  EXPECT_EQ(run("recipe_report broken.conf 2>&1 | grep error; echo ${PIPESTATUS[0]}"),
            "broken.conf:2:14: error: missing ';' after '8080'\n1\n");
}

TEST(Recipes, AStringOfSeveralRulesStartsAtItsOpeningQuote) {
  EXPECT_EQ(emend_detail_token_start("a \"b c\";", 1, 6, 7), 2U);
  EXPECT_EQ(emend_detail_token_start("a   \"", 1, 4, 5), 4U);
}

/// Reads letters as tokens. After a '(' an 'a' may be a 'b', and that is its state.
void lexLetters(void* resumptions, const char* text, size_t size, emend_tokens* tokens) {
  char last = ' ';
  *static_cast<int*>(resumptions) += emend_restore_state(tokens, &last, 1);
  for (size_t at = 0; at < size; last = text[at++]) {
    if (text[at] == '\n' || text[at] == ' ')
      continue;
    if (!emend_add_token(tokens,
                         text[at] == '?' ? (emend_expects(tokens, ')') ? ')' : 'a') : text[at], at,
                         at + 1))
      return;
    if (last == '(' && text[at] == 'a')
      emend_add_choice(tokens, 'b');
    emend_save_state(tokens, at + 1, text + at, 1);
  }
}

TEST(TextCApi, GivesTheRepairWithItsDiagnosticsAndPositions) {
  const std::string tables = valueOf(compileText("%% s: %empty | s 'a' | s '(' 'b' ')';", "",
                                                 "emend-costs 1\ndelete * 5\nreplace * * 5\n"))
                                 .tables;
  emend_grammar* grammar = emend_grammar_load(tables.data(), tables.size(), nullptr, 0);
  int resumptions = 0;
  emend_language* language = emend_language_create(grammar, lexLetters, &resumptions);
  emend_grammar_free(grammar);
  EXPECT_EQ(emend_language_error(language), nullptr);
  const std::string text = "(a)?(b?\naaa(ba\n";
  emend_repair* repair = emend_correct(language, "x", text.data(), text.size());
  emend_language_free(language);

  EXPECT_GT(resumptions, 0);
  EXPECT_EQ(emend_repair_error(repair), nullptr);
  size_t size = 0;
  EXPECT_THAT(emend_repair_text(repair, &size), testing::StartsWith("(a)?(b?\naaa(b)"));
  EXPECT_EQ(emend_repair_cost(repair), 1U);
  EXPECT_EQ(emend_repair_lower_bound(repair), 1U);
  ASSERT_EQ(emend_repair_diagnostic_count(repair), 1U);
  const emend_diagnostic& diagnostic = *emend_repair_diagnostic_at(repair, 0);
  EXPECT_THAT(diagnostic.message, HasSubstr("missing ')'"));
  EXPECT_EQ(std::pair(diagnostic.line, diagnostic.column), std::pair(2U, 6U));
  EXPECT_EQ(diagnostic.begin, 13U);
  EXPECT_THAT(emend_repair_report(repair), StrEq(diagnostic.rendered));
  EXPECT_EQ(emend_repair_diagnostic_at(repair, 1), nullptr);
  EXPECT_EQ(emend_original_offset(repair, size - 2), text.size() - 2);
  int line = 2;
  int column = static_cast<int>(size) - 9;
  emend_original_position(repair, &line, &column);
  EXPECT_EQ(std::pair(line, column), std::pair(2, 6));
  emend_repair_free(repair);
}

TEST(TextCApi, ALexerWithoutMemoryIsNotTakenForAnEmptyText) {
  const std::string tables = valueOf(compileText("%% s: %empty | s 'a';")).tables;
  emend_grammar* grammar = emend_grammar_load(tables.data(), tables.size(), nullptr, 0);
  bool hasMemory = true;
  const auto lex = [](void* flag, const char* text, size_t size, emend_tokens* tokens) {
    for (size_t at = 0; at < size && *static_cast<bool*>(flag); ++at)
      emend_add_token(tokens, text[at], at, at + 1);
    if (!*static_cast<bool*>(flag))
      emend_lexer_out_of_memory(tokens);
  };
  emend_language* language = emend_language_create(grammar, lex, &hasMemory);
  emend_grammar_free(grammar);
  hasMemory = false;
  EXPECT_EQ(emend_correct(language, "x", "a?", 2), nullptr);
  hasMemory = true;
  emend_repair* repair = emend_correct(language, "x", "a?", 2);
  EXPECT_EQ(emend_repair_diagnostic_count(repair), 1U);
  emend_repair_free(repair);
  emend_language_free(language);
}

TEST(TextCApi, AFailureShowsAtTheEnd) {
  emend_language* language = emend_language_create(nullptr, nullptr, nullptr);
  emend_repair* repair = emend_correct(language, "a\x1b", "", 0);
  EXPECT_THAT(emend_repair_error(repair), StrEq("there is no grammar"));
  EXPECT_THAT(emend_repair_report(repair), testing::Not(HasSubstr("\x1b")));
  EXPECT_EQ(emend_repair_text(repair, nullptr), nullptr);
  emend_repair_free(repair);
  emend_language_free(language);
  EXPECT_THAT(emend_repair_error(nullptr), StrEq("out of memory"));
  EXPECT_EQ(emend_repair_diagnostic_count(nullptr), 0U);
}

} // namespace
} // namespace emend
