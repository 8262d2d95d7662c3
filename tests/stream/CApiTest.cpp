#include "emend/stream/CApi.h"

#include "common/TestGrammar.h"

#include <gtest/gtest.h>

#include <array>

namespace emend {
namespace {

class CApi : public testing::Test {
protected:
  /// Needs more alignment than the code before it.
  struct alignas(16) Value {
    int offset;
  };
  struct Location {
    int first_line, first_column, last_line, last_column;
  };

  CApi() {
    static const std::string tables = valueOf(compileText("%%\ns: 'a' 'b' 'c' 'd';")).tables;
    grammar = emend_grammar_load(tables.data(), tables.size(), nullptr, 0);
    options.context = this;
    options.read = [](void* context, void* filled, void* place, emend_reading*) -> int {
      auto& self = *static_cast<CApi*>(context);
      auto& at = *static_cast<Location*>(place);
      for (; self.text[self.offset] == ' '; ++self.offset)
        ++at.last_column;
      const int index = self.offset++;
      static_cast<Value*>(filled)->offset = index;
      at = {at.last_line, at.last_column, at.last_line, at.last_column + 1};
      if (self.text[index] == '!')
        throw std::runtime_error("from the lexer");
      return self.text[index] == 0 ? -1 : self.text[index];
    };
  }
  ~CApi() override {
    emend_destroy(corrector);
    emend_grammar_free(grammar);
  }

  int next() { return emend_next(corrector, &value, &location); }

  emend_grammar* grammar = nullptr;
  emend_options options{EMEND_TYPES(Value, Location, EMEND_LINES)};
  emend_corrector* corrector = nullptr;
  std::string text;
  int offset = 0;
  Value value{};
  Location location{7, 1, 7, 1};
};

TEST_F(CApi, RepairsAndReportsAtTheParsersLocations) {
  text = "abd";
  corrector = emend_create(grammar, &options);
  emend_grammar_free(std::exchange(grammar, nullptr));
  EXPECT_EQ(next(), 'a');
  EXPECT_EQ(next(), 'b');
  EXPECT_EQ(value.offset, 1);
  EXPECT_EQ(next(), 'c');
  EXPECT_EQ(emend_last_origin(corrector), EMEND_MADE_UP);
  EXPECT_EQ(value.offset, 0);
  EXPECT_EQ(location.first_column, 3);
  EXPECT_EQ(location.last_column, 3);
  EXPECT_EQ(next(), 'd');
  EXPECT_EQ(next(), 0);

  ASSERT_EQ(emend_diagnostic_count(corrector), 1U);
  const emend_diagnostic& diagnostic = *emend_diagnostic_at(corrector, 0);
  EXPECT_STREQ(diagnostic.rendered, "<input>:7:3: error: missing 'c' after 'b'\n");
  EXPECT_EQ(diagnostic.line, 7U);
  EXPECT_EQ(diagnostic.fix, nullptr);
  EXPECT_EQ(static_cast<const Location*>(diagnostic.location)->first_column, 3);
  EXPECT_EQ(emend_diagnostic_at(corrector, 1), nullptr);
  EXPECT_EQ(emend_cost(corrector), 1U);
  EXPECT_EQ(emend_lower_bound(corrector), 1U);
  EXPECT_EQ(emend_partial_view(corrector), 0);
  EXPECT_EQ(emend_error(corrector), nullptr);
}

TEST_F(CApi, JoinsJunkAndFailsIfAskedTo) {
  text = "a???cd";
  options.join_junk = options.fail_on_error = 1;
  options.make_up = [](void*, int, const char*, void*, void*) { ADD_FAILURE(); };
  corrector = emend_create(grammar, &options);
  EXPECT_EQ(next(), 'a');
  EXPECT_EQ(next(), 256);
  EXPECT_EQ(next(), 0);
  EXPECT_EQ(emend_diagnostic_count(corrector), 1U);
}

TEST_F(CApi, ReadsOneWindowAheadAfterAnError) {
  text = "a?cd??????";
  options.after_error = 1;
  options.window = 2;
  corrector = emend_create(grammar, &options);
  next();
  next();
  EXPECT_EQ(offset, 4);
}

TEST_F(CApi, StopsProvingWhenTheBudgetIsSpent) {
  const std::string tables = valueOf(compileText("%% s: 'a' s 'a' | 'b' s 'b' | 'c';")).tables;
  emend_grammar_free(std::exchange(grammar, nullptr));
  grammar = emend_grammar_load(tables.data(), tables.size(), nullptr, 0);
  text = "abbabaaababbbaabacaabbbabababbaaabba";
  for (const bool isSpent : {false, true}) {
    offset = 0;
    options.budget = isSpent ? 1 : 0;
    emend_destroy(std::exchange(corrector, emend_create(grammar, &options)));
    while (next() != 0) {
    }
    EXPECT_EQ(emend_lower_bound(corrector) < emend_cost(corrector), isSpent);
  }
}

TEST_F(CApi, TakesTheRangesThatTheLexerGives) {
  options = {EMEND_VALUE_TYPE(Value), .text = "a /* b */ b", .text_size = 11};
  corrector = emend_create(grammar, &options);
  for (const std::size_t begin : {0, 10, 11}) {
    emend_set_range(emend_push_reading(corrector), begin, begin + 1);
    emend_push(corrector, options.text[begin], nullptr, nullptr);
  }
  while (next() != 0) {
  }
  EXPECT_EQ(emend_diagnostic_at(corrector, 0)->column, 12U);
}

TEST_F(CApi, PausesAtTheLineEnd) {
  text = "abcd";
  options.line_end = 'b';
  corrector = emend_create(grammar, &options);
  EXPECT_EQ(next(), 'a');
  EXPECT_EQ(offset, 2);
}

TEST_F(CApi, GivesFixesWhenItHasTheText) {
  text = "a b ? d";
  options.text = text.data();
  options.text_size = text.size();
  options.after_error = 1;
  corrector = emend_create(grammar, &options);
  location = {1, 1, 1, 1};
  while (next() != 0) {
  }
  const emend_diagnostic& diagnostic = *emend_diagnostic_at(corrector, 0);
  EXPECT_EQ(text.replace(diagnostic.begin, diagnostic.end - diagnostic.begin, diagnostic.fix),
            "a b c d");
  EXPECT_EQ(emend_partial_view(corrector), 1);
}

TEST_F(CApi, LetsNoExceptionOut) {
  text = "a!bcd";
  corrector = emend_create(grammar, &options);
  EXPECT_EQ(next(), 'a');
  EXPECT_EQ(next(), 257) << "Bison's YYUNDEF";
  EXPECT_EQ(next(), 0);
  EXPECT_STREQ(emend_error(corrector), "a hook threw an exception");
}

TEST_F(CApi, TakesPushedTokensForOneSentenceAfterAnother) {
  options.read = nullptr;
  corrector = emend_create(grammar, &options);
  for (const char code : "abd\0abcd") {
    if (offset++ < 4) {
      EXPECT_EQ(next(), EMEND_NEEDS_INPUT);
    }
    emend_push(corrector, code, nullptr, nullptr);
  }
  for (int sentence = 0; sentence < 2; ++sentence) {
    for (const char code : "abcd")
      EXPECT_EQ(next(), code);
    emend_restart(corrector);
  }
  EXPECT_EQ(emend_cost(corrector), 1U);
}

TEST_F(CApi, ClassifiesPushedTokensAndReadsByteLocations) {
  struct Bytes {
    int start, end;
  } bytes{};
  options = {EMEND_TYPES(int, Bytes, EMEND_BYTES), .text = "n n   n", .text_size = 7};
  int questions = 0;
  options.context = &questions;
  options.classify = [](void* count, int, const void* code) {
    ++*static_cast<int*>(count);
    return *static_cast<const int*>(code);
  };
  corrector = emend_create(grammar, &options);
  for (const int code : std::array<int, 3>{'a', 'b', 'd'}) {
    emend_may_also_be(emend_push_reading(corrector), code == 'a' ? 'd' : code);
    bytes = {(code - 'a') * 2, (code - 'a') * 2 + 1};
    emend_push(corrector, 'a', &code, &bytes);
  }
  emend_push(corrector, 0, nullptr, nullptr);
  for (const char code : {'a', 'b', 'c'})
    EXPECT_EQ(emend_next(corrector, nullptr, &bytes), code);
  EXPECT_GE(questions, 2);
  EXPECT_EQ(bytes.start, 3);
  EXPECT_EQ(bytes.end, 3);
  EXPECT_STREQ(emend_diagnostic_at(corrector, 0)->message, "missing 'c' after 'n'");
}

TEST_F(CApi, RefusesWhatIsNotValid) {
  EXPECT_EQ(emend_create(nullptr, &options), nullptr);
  EXPECT_EQ(emend_create(grammar, nullptr), nullptr);
  const emend_options zeros{};
  EXPECT_EQ(emend_create(grammar, &zeros), nullptr);
  const emend_options shortLocation{EMEND_TYPES(int, int, EMEND_BYTES)};
  EXPECT_EQ(emend_create(grammar, &shortLocation), nullptr);
  options.start = "no such symbol";
  EXPECT_EQ(emend_create(grammar, &options), nullptr);

  char cause[8] = "";
  EXPECT_EQ(emend_grammar_load("junk", 4, cause, sizeof cause), nullptr);
  EXPECT_EQ(std::string_view(cause).size(), 7U);
}

} // namespace
} // namespace emend
