// What a TokenCorrector does about tokens with choices, line ends, junk, YYerror and unfit tables.
#include "stream/Scripted.h"

#include "common/RepairChecks.h"
#include "emend/text/TextCorrector.h"
#include "grammar/TableFormat.h"

#include <gmock/gmock.h>

#include <random>

namespace emend {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr ReadAhead bothModes[] = {ReadAhead::Everything, ReadAhead::AfterError};
constexpr int yyError = 256;

/// Each character but a space is a token. '#' is YYerror, and 'x' may also be 't' if `hasChoices`.
struct CharacterLexer {
  std::string_view text;
  char pausesAt = 0;
  bool hasChoices = false;
  int offset = 0;

  Piece operator()(Reading& reading) {
    while (offset < std::ssize(text) && text[offset] == ' ')
      ++offset;
    if (offset == std::ssize(text))
      return {0, nullptr, {offset, offset}};
    const char character = text[offset++];
    if (character == pausesAt)
      reading.pause();
    if (character == 'x' && hasChoices)
      reading.mayAlsoBe('t');
    return {character == '#' ? yyError : character,
            std::make_unique<int>(offset - 1),
            {offset - 1, offset}};
  }
};

/// As drain(), with '#' for YYerror.
std::string delivered(Corrector& corrector) {
  std::string codes;
  while (const int code = corrector.next().code)
    codes += code == yyError ? '#' : static_cast<char>(code);
  return codes;
}

std::vector<std::string> messagesOf(const Corrector& corrector) {
  std::vector<std::string> messages;
  for (const Diagnostic& diagnostic : corrector.diagnostics())
    messages.push_back(diagnostic.message);
  return messages;
}

const Grammar& lines() {
  static const Grammar grammar = grammarFromText(
      R"(%% lines: %empty | lines 's' '1' '\n' | lines '\n' | lines 'a' 'b' 'c' ';';)");
  return grammar;
}

TEST(Choices, LegalInputIsNotEditedWhenTheFirstCodeFitsOnlyAtFirst) {
  for (const ReadAhead mode : bothModes) {
    Corrector corrector(statements(), CharacterLexer{"x*x;x=x;", 0, true}, {.readAhead = mode});
    EXPECT_EQ(delivered(corrector), "t*x;x=x;");
    EXPECT_TRUE(corrector.outcome().isClean());
  }
}

TEST(Choices, ReadNoFurtherThanItTakesToTellTheCodesApart) {
  CharacterLexer lexer{"x*x;x=x;", 0, true};
  Corrector corrector(statements(), std::ref(lexer), {.readAhead = ReadAhead::AfterError});
  for (const int offset : {2, 2, 3, 4, 6, 6, 7, 8}) {
    corrector.next();
    EXPECT_EQ(lexer.offset, offset);
  }
}

TEST(Choices, CostWhatTheRepairerSaysOnAllShortInputs) {
  // Which code the first 'x' has shows only at the end, and every other 'x' doubles the parses.
  const Grammar grammar =
      grammarFromText("%% s: 'x' a ';' | 't' a '*'; a: %empty | 'x' a 'x' | 't' a '=';");
  Repairer repairer(grammar);
  std::vector<std::string> texts{"", std::string(15, 'x') + '*'};
  for (std::size_t index = 0; texts.back().size() != 5 || texts.back() != "====="; ++index)
    if (texts[index].size() < 5)
      for (const char next : std::string("x*="))
        texts.push_back(texts[index] + next);
  for (const std::string& text : texts) {
    Input input{.choices = {{grammar.kindOfCode('t')}}};
    for (const char character : text)
      input.tokens.push_back({grammar.kindOfCode(character), character == 'x'});
    const Cost least = valueOf(repairer.repair(input)).cost;
    for (const ReadAhead mode : bothModes) {
      Corrector corrector(grammar, CharacterLexer{text, 0, true}, {.readAhead = mode});
      std::vector<TokenKind> kinds;
      for (const char code : delivered(corrector))
        kinds.push_back(grammar.kindOfCode(code));
      EXPECT_TRUE(isSentence(grammar, kinds)) << text;
      EXPECT_EQ(corrector.outcome().isClean(), least == 0) << text;
      EXPECT_LE(corrector.outcome().lowerBound, least) << text;
      EXPECT_TRUE(mode == ReadAhead::AfterError || corrector.outcome().cost == least) << text;
    }
  }
}

TEST(LineEnds, APauseNeverMakesARepairDropItsOwnToken) {
  for (const ReadAhead mode : bothModes) {
    Corrector byLine(lines(), CharacterLexer{"s\ns 1\ns 1\n", '\n'}, {.readAhead = mode});
    EXPECT_EQ(delivered(byLine), "s1\ns1\ns1\n");
    EXPECT_EQ(byLine.outcome().cost, 1U);
    // Dropping the ';' would cost 1 now, and 3 in the end.
    Corrector byStatement(lines(), CharacterLexer{"abc;ab;abc;", ';'}, {.readAhead = mode});
    EXPECT_EQ(delivered(byStatement), "abc;abc;abc;");
    EXPECT_EQ(byStatement.outcome().cost, 1U);
    Corrector stray(lines(), CharacterLexer{"abc;;abc;", ';'}, {.readAhead = mode});
    EXPECT_EQ(delivered(stray), "abc;abc;");
  }
}

TEST(LineEnds, TheOptionPausesAndKeepsThem) {
  for (const ReadAhead mode : bothModes) {
    CharacterLexer lexer{";abc;"};
    Corrector corrector(lines(), std::ref(lexer), {.readAhead = mode, .lineEnd = ';'});
    EXPECT_EQ(corrector.next().code, 'a');
    EXPECT_EQ(lexer.offset, 1);
    EXPECT_EQ(delivered(corrector), "bc;abc;");
  }
}

TEST(LineEnds, GoOnlyWhereNoSentenceCanHoldThem) {
  const Grammar grammar = grammarFromText("%% s: 'a' ';';");
  Corrector corrector(grammar, CharacterLexer{"a;;"}, {.lineEnd = ';'});
  EXPECT_EQ(delivered(corrector), "a;");
  EXPECT_FALSE(corrector.outcome().error);
}

TEST(LineEnds, MustBeATokenOfTheGrammar) {
  Corrector corrector(lines(), CharacterLexer{"s\n"}, {.lineEnd = '?'});
  EXPECT_EQ(delivered(corrector), "s\n");
  EXPECT_THAT(corrector.outcome().error.value().message, HasSubstr("line end"));
}

TEST(Junk, ARunIsOneEditIfAskedFor) {
  const std::string text = "s 1 @@ @$\ns ?? \n";
  for (const ReadAhead mode : bothModes) {
    Corrector apart(lines(), CharacterLexer{text}, {.text = text, .readAhead = mode});
    delivered(apart);
    EXPECT_GE(apart.diagnostics().size(), 6U);

    Corrector joined(lines(), CharacterLexer{text},
                     {.text = text, .readAhead = mode, .joinsJunk = true});
    int released = 0;
    joined.onDiscard([&](int, std::unique_ptr<int>&) { ++released; });
    delivered(joined);
    EXPECT_EQ(released, 6);
    EXPECT_EQ(joined.outcome().cost, 2U);
    ASSERT_EQ(joined.diagnostics().size(), 2U);
    EXPECT_THAT(joined.diagnostics()[0].message, HasSubstr("'@@ @$'"));
    EXPECT_EQ(joined.diagnostics()[1].message, "expected '1' instead of '?"
                                               "?'");
    EXPECT_EQ(joined.diagnostics()[1].edit->index, 8U);
  }
}

TEST(Junk, TheLexersOwnErrorIsNotReportedAgain) {
  for (const ReadAhead mode : bothModes) {
    Corrector corrector(statements(), CharacterLexer{"x=x#;x=#;x=(x;"}, {.readAhead = mode});
    EXPECT_TRUE(isSentence(delivered(corrector)));
    EXPECT_EQ(corrector.outcome().cost, 3U);
    EXPECT_EQ(corrector.diagnostics().size(), 1U);
  }
}

TEST(Failing, ReportsEverythingAndGivesNoMadeUpToken) {
  std::mt19937 random(7);
  for (int round = 0; round < 200; ++round) {
    std::string text = "x=x;{t*x;x=(x+x);}x=x;";
    for (auto damage = random() % 4; damage > 0; --damage)
      text.replace(random() % text.size(), random() % 2, random() % 3, "x=;(){}?"[random() % 8]);
    SCOPED_TRACE(text);
    CorrectorOptions options{.readAhead = bothModes[round % 2], .joinsJunk = round % 3 == 0};
    options.text = text;
    std::vector<std::pair<std::string, int>> reports[2];
    const auto noteIn = [&](int which) {
      return [&reports, which](const Diagnostic& diagnostic, const Bytes& location) {
        reports[which].emplace_back(diagnostic.message, diagnostic.range.begin);
        EXPECT_LE(std::abs(location.begin - static_cast<int>(diagnostic.range.begin)), 2);
      };
    };
    Corrector repairing(statements(), CharacterLexer{text}, options);
    repairing.onDiagnostic(noteIn(0));
    EXPECT_TRUE(isSentence(delivered(repairing)));

    options.onError = OnError::Fail;
    Corrector failing(statements(), CharacterLexer{text}, options);
    failing.onDiagnostic(noteIn(1));
    failing.onMakeUp([](const Corrector::MadeUp&) -> std::optional<Piece> {
      ADD_FAILURE() << "a token was made up";
      return std::nullopt;
    });
    std::size_t released = 0;
    failing.onDiscard([&](int code, std::unique_ptr<int>&) { released += code != 0 ? 1 : 0; });
    const std::string tokens = delivered(failing);
    EXPECT_EQ(reports[1], reports[0]);
    EXPECT_EQ(failing.outcome().cost, repairing.outcome().cost);
    EXPECT_EQ(tokens, text.substr(0, text.size() - released) + (isSentence(text) ? "" : "#"));
  }
}

TEST(Failing, StopsAtAPauseAndStartsAgain) {
  for (const ReadAhead mode : bothModes) {
    CharacterLexer lexer{"s1\ns\ns1\n"};
    Corrector corrector(lines(), std::ref(lexer),
                        {.readAhead = mode, .lineEnd = '\n', .onError = OnError::Fail});
    EXPECT_EQ(delivered(corrector), "s1\ns#");
    EXPECT_EQ(lexer.offset, 5);
    EXPECT_THAT(messagesOf(corrector), ElementsAre("missing '1' after 's'"));
    corrector.restart();
    EXPECT_EQ(delivered(corrector), "s1\n");
  }
}

/// The error of a corrector whose lexer returns these codes. They must come out as they went in.
std::string errorFor(const Grammar& grammar, const std::vector<int>& codes) {
  auto next = codes.begin();
  TokenCorrector<Lexeme<int>> corrector(grammar,
                                        [&](int*) { return next == codes.end() ? 0 : *next++; });
  std::vector<int> given;
  while (const int code = corrector.next().code)
    given.push_back(code);
  if (!corrector.outcome().error)
    return "none";
  EXPECT_EQ(given, codes);
  return corrector.outcome().error->message;
}

TEST(UnfitTables, OtherCodesThanTheParsersAreNamedAsTheCause) {
  const std::string rules = "%token A B %% s: A | s B A;";
  const Grammar plain = grammarFromText(rules);
  const Grammar raw = grammarFromText("%define api.token.raw\n" + rules);
  EXPECT_THAT(errorFor(plain, {3}), HasSubstr("parser was generated with api.token.raw"));
  EXPECT_THAT(errorFor(plain, {3, 4, 3, 4, 4}),
              HasSubstr("parser was generated with api.token.raw"));
  EXPECT_THAT(errorFor(raw, {258, 259, 258}),
              HasSubstr("tables were generated with api.token.raw"));
  EXPECT_EQ(errorFor(plain, {3, 259, 258}), "none");
  EXPECT_EQ(errorFor(plain, {'@', '@'}), "none");
  EXPECT_EQ(errorFor(raw, {3, 999}), "none");
}

TEST(UnfitTables, ALaterVersionIsRefusedByNumber) {
  std::string tables = valueOf(compileText("%% s: 'a';")).tables;
  tables[tableFormat.magic.size()] = 99;
  const Grammar grammar = Grammar::fromGenerated(tables);
  EXPECT_THAT(errorFor(grammar, {'a', 'b'}), HasSubstr("format version 99"));
  EXPECT_THAT(TextCorrector(Language(grammar, [](TokenWriter&) {})).correct("a").error().message,
              HasSubstr("format version 99"));
  EXPECT_THAT(Repairer(grammar).repair({}).error().message, HasSubstr("format version 99"));
  EXPECT_FALSE(Recognizer(grammar).allows(endToken));
}

} // namespace
} // namespace emend
