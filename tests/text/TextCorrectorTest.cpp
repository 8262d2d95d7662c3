#include "text/Conf.h"

#include "BuiltIn.h"
#include "common/Shell.h"
#include "lexing/Follower.h"
#include "text/Changes.h"
#include "text/Compose.h"
#include "text/DraftText.h"

#include <gmock/gmock.h>

#include <random>

namespace emend::test {
namespace {

using testing::HasSubstr;
using Saving = ConfLexer::Saving;

const Language& conf() {
  static const Language language(confGrammar(), ConfLexer{});
  return language;
}

TextRepair repairOf(std::string_view text, const Language& language = conf()) {
  return valueOf(TextCorrector(language).correct(text));
}

std::string withoutSpaces(std::string text) {
  std::erase_if(text, isSpace);
  return text;
}

bool isLegal(const std::string& text) {
  return isSentence(conf().grammar(), lexText(conf(), text).input);
}

/// What the parser and the scanner that Bison and flex built say against the texts.
std::string objectionsTo(const std::vector<std::string>& texts) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  for (std::size_t index = 0; index < texts.size(); ++index)
    valueOf(writeFile(folder.file(std::to_string(index) + ".conf"), texts[index]));
  return runShell("recipe_again -n *.conf | grep rejected | cut -d' ' -f2 | xargs -r cat",
                  folder.file(""))
      .output;
}

std::string damaged(std::string text, int slips, std::mt19937& random) {
  constexpr std::string_view junk = "\"{}[]();=,$@ x\n";
  for (int slip = 0; slip < slips; ++slip) {
    const std::size_t at = random() % text.size();
    text.replace(at, random() % 2, random() % 2, junk[random() % junk.size()]);
  }
  return text;
}

TEST(TextCorrector, LeavesLegalTextAlone) {
  const TextRepair repair = repairOf(legalConf);
  EXPECT_EQ(repair.text, legalConf);
  EXPECT_TRUE(repair.diagnostics.empty());
  EXPECT_EQ(repair.cost, 0U);
  EXPECT_EQ(repairOf("").text, "");
}

TEST(TextCorrector, AnEditThatSwitchesTheModeIsOneEdit) {
  const std::string text = "a = 1\nab-cd-ef = 2;\ne = 3;\n";
  const TextRepair repair = repairOf(text);
  EXPECT_EQ(repair.text, "a = 1;\nab-cd-ef = 2;\ne = 3;\n");
  EXPECT_EQ(repair.render("a.conf", text), "a.conf:1:6: error: missing ';' after '1'\n"
                                           "    1 | a = 1\n"
                                           "      |      ^\n"
                                           "      |      ;\n");
  EXPECT_EQ(repair.lowerBound, repair.cost);
}

TEST(TextCorrector, EachLostMarkIsOneEditThatTheRealParserAccepts) {
  std::vector<std::string> repaired;
  std::size_t restored = 0;
  for (std::size_t at = 0; at < legalConf.size(); ++at) {
    const std::string text = legalConf.substr(0, at) + legalConf.substr(at + 1);
    if (!isOneOf(legalConf[at], "{}[]();=,\"") || isLegal(text))
      continue;
    const TextRepair repair = repairOf(text);
    EXPECT_EQ(repair.diagnostics.size(), 1U) << repair.render("a.conf", text);
    restored += withoutSpaces(repair.text) == withoutSpaces(legalConf) ? 1 : 0;
    repaired.push_back(repair.text);
  }
  EXPECT_GT(repaired.size(), 40U);
  EXPECT_GE(restored * 10, repaired.size() * 6) << restored << " of " << repaired.size();
  EXPECT_EQ(objectionsTo(repaired), "");
}

TEST(TextCorrector, AnyDamageGivesLegalTextWhetherOrNotTheLexerResumes) {
  std::mt19937 random(1);
  std::vector<std::string> repaired;
  for (const Saving saving : {Saving::Everything, Saving::Nothing, Saving::TooLittle}) {
    const Language language(confGrammar(), ConfLexer{saving});
    TextCorrector corrector(language);
    TextCorrector hurried(language, {.budget = 0});
    for (int round = 0; round < 12; ++round) {
      const std::string text = damaged(legalConf, 1 + round, random);
      const Result<TextRepair> repair = (round % 3 == 2 ? hurried : corrector).correct(text);
      ASSERT_TRUE(repair) << text << repair.error().message;
      EXPECT_EQ(withFixes(text, repair->diagnostics), repair->text);
      EXPECT_LE(repair->lowerBound, repair->cost);
      repaired.push_back(repair->text);
    }
  }
  EXPECT_EQ(objectionsTo(repaired), "");
}

TEST(TextCorrector, TheBoundIsNeverAboveARepairThatExists) {
  // Each mark that is taken out can be put back by one edit, whatever the modes make of the rest.
  std::mt19937 random(2);
  TextCorrector corrector(conf(), {.costs = CostTable(conf().grammar())});
  for (int round = 0; round < 40; ++round) {
    std::string text = legalConf;
    const Cost slips = 1 + round % 3;
    for (Cost slip = 0; slip < slips; ++slip)
      text.erase(text.find_first_of("{}[]();=,", random() % (text.size() - 40)), 1);
    const TextRepair repair = valueOf(corrector.correct(text));
    EXPECT_LE(repair.lowerBound, slips) << text;
    EXPECT_EQ(repair.cost, repair.diagnostics.size()) << text;
    EXPECT_EQ(repair.lowerBound == 0, isLegal(text)) << text;
  }
}

TEST(TextCorrector, ALexerWithoutModesKeepsTheProofOfTheSearch) {
  const Language& toy = toyLanguage();
  const TextRepair repair =
      valueOf(TextCorrector(toy, {.costs = CostTable(toy.grammar())})
                  .correct("function f() {\n  var a = 1\n  var b = 2\n  var c = 3\n}\n"));
  EXPECT_EQ(repair.cost, 3U);
  EXPECT_EQ(repair.lowerBound, 3U);
}

TEST(TextCorrector, WorkGrowsWithTheTextIfTheLexerResumes) {
  const auto tokensFor = [](std::size_t copies) {
    std::size_t count = 0;
    const Language language(confGrammar(), ConfLexer{Saving::Everything, &count});
    std::string text;
    for (std::size_t copy = 0; copy < copies; ++copy)
      text += legalConf + "a = 1\nb-c = 2;\n";
    count = 0;
    EXPECT_EQ(repairOf(text, language).diagnostics.size(), copies);
    return count;
  };
  EXPECT_LT(tokensFor(100), 12 * tokensFor(10));
}

TEST(TextCorrector, DamagedCharactersAreOneEditEach) {
  const auto expect = [](const char* text, const char* fixed, const char* message) {
    const TextRepair repair = repairOf(text);
    EXPECT_EQ(repair.text, fixed);
    ASSERT_EQ(repair.diagnostics.size(), 1U) << text;
    EXPECT_THAT(repair.diagnostics[0].message, HasSubstr(message));
  };
  expect("a = 1 ~~^^~;\n", "a = 1 ;\n", "unexpected '~~^^~'");
  expect("a = “x y”;\n", "a = \"x y\";\n", "typographic quotes");
  expect("a = 'x y';\n", "a = \"x y\";\n", "wrong kind of quotes");
  expect("a =\xC2\xA0"
         "1;\n",
         "a = 1;\n", "non-breaking space");
}

TEST(TextCorrector, CostsThatLeaveNoRepairGiveAnError) {
  const auto costs = valueOf(CostTable::parse(
      "emend-costs 1\ninsert * never\ndelete * never\nreplace * * never\nmend never\n",
      conf().grammar()));
  const Result<TextRepair> repair =
      TextCorrector(conf(), {.costs = costs}).correct("a = 1;\nb = ;");
  ASSERT_FALSE(repair);
  EXPECT_THAT(repair.error().message, HasSubstr("line 2, column 5"));
}

TEST(TextCorrector, ALexerThatChangesItsMindGivesAnError) {
  int calls = 0;
  const Language language = LanguageAccess::make({conf().grammar(), [&](TokenWriter& out) {
                                                    if (++calls % 2 == 1)
                                                      out.add('=', 0, 1);
                                                  }});
  EXPECT_FALSE(TextCorrector(language).correct("="));
}

TEST(TextCorrector, ALexerThatStopsMovingIsStopped) {
  const Language language(grammarFromText("%% s: %empty | s 'a';"), [](TokenWriter& out) {
    for (std::size_t at = 0; at < out.text().size();) {
      const std::size_t length = out.text()[at] == '!' ? 0 : 1;
      if (!out.add('a', at, at + length))
        return;
      at += length;
    }
  });
  EXPECT_EQ(repairOf("aa!", language).diagnostics.size(), 1U);
}

TEST(TextCorrector, ALexerCanAskWhatTheParserExpects) {
  // After a '/' that no value precedes, an action would tell the lexer to read a pattern.
  const Grammar grammar = grammarFromText(
      "%token N PATTERN\n%% s: %empty | s e ';'; e: t | e '/' t; t: N | '/' PATTERN '/';");
  const Language language(grammar, [](TokenWriter& out) {
    const std::string_view text = out.text();
    for (std::size_t at = skipSpaces(text, 0), end = 0; at < text.size();
         at = skipSpaces(text, end)) {
      const bool isPattern = at > 0 && text[at - 1] == '/' && out.expects(259);
      end = isPattern ? std::min(text.find('/', at), text.size()) : at + 1;
      if (!out.add(isPattern ? 259 : isDigit(text[at]) ? 258 : text[at], at, end))
        return;
    }
  });
  EXPECT_EQ(repairOf("1/2; /;;*/;", language).cost, 0U);
  EXPECT_EQ(repairOf("1/2;\n3\n4/5; /;;*/;\n", language).text, "1/2;\n3;\n4/5; /;;*/;\n");
}

TEST(TextCorrector, TextIsLegalIfAnyChoiceOfKindsIs) {
  const Grammar grammar =
      grammarFromText("%% list: %empty | list 'x' '=' 'x' ';' | list 't' '*' 'x' ';';");
  const Language language(grammar, [](TokenWriter& out) {
    for (std::size_t at = 0; at < out.text().size() && out.add(out.text()[at], at, at + 1); ++at)
      if (out.text()[at] == 'x')
        out.mayAlsoBe('t');
  });
  EXPECT_EQ(repairOf("x*x;x=x;", language).cost, 0U);
  EXPECT_EQ(repairOf("x*x;x*xx=x;", language).text, "x*x;x*x;x=x;");
}

TEST(Spellings, ComeFromTheLexerInEveryMode) {
  const Grammar& grammar = conf().grammar();
  const auto described = [&](const char* name) {
    const TokenInfo& token = grammar.token(*grammar.kindOfName(name));
    return token.spelling + (token.hasValue ? " for " : " is ") + token.displayName;
  };
  EXPECT_EQ(described("CONF_KEY"), "missing_name for key");
  EXPECT_EQ(described("CONF_NAME"), "missing_name for name");
  EXPECT_EQ(described("CONF_NUMBER"), "0 for number");
  EXPECT_EQ(described("CONF_INCLUDE"), "@include is '@include'");
  EXPECT_EQ(described("CONF_ARROW"), "-> is '->'");
  EXPECT_EQ(described("CONF_QUOTE"), "\" is '\"'");
  EXPECT_EQ(described("CONF_OPEN"), "${ is '${'");
}

/// Random edits in order, as diagnostics. They write capitals, and the texts have none.
std::vector<Diagnostic> randomFixes(std::string_view text, std::mt19937& random) {
  std::vector<Diagnostic> fixes;
  for (std::size_t at = random() % 4; at + 2 < text.size(); at += random() % 5) {
    const TextRange range = rangeBetween(at, at + random() % 3);
    const std::size_t length = random() % 3 + (range.begin == range.end ? 1 : 0);
    const auto letter = static_cast<char>('A' + random() % 26);
    fixes.push_back({.range = range, .fix = TextEdit{range, std::string(length, letter)}});
    at = range.end;
  }
  return fixes;
}

TEST(Positions, EveryKeptByteLeadsBackToItself) {
  std::mt19937 random(3);
  const std::string text = "abcdefghijklmnopqrstuvwxyz";
  for (int round = 0; round < 300; ++round) {
    const std::vector<Diagnostic> fixes = randomFixes(text, random);
    DraftText draft(text);
    std::uint32_t shift = 0;
    for (const Diagnostic& each : fixes) {
      const auto& [range, written] = *each.fix;
      EXPECT_EQ(draft.apply({{range.begin + shift, range.end + shift}, written}), each.fix);
      shift += static_cast<std::uint32_t>(written.size()) - (range.end - range.begin);
    }
    const std::string repaired = withFixes(text, fixes);
    ASSERT_EQ(draft.from(0), repaired);
    for (std::uint32_t at = 0; at < repaired.size(); ++at) {
      if (!isLower(repaired[at]))
        continue;
      const auto original = static_cast<std::uint32_t>(text.find(repaired[at]));
      EXPECT_EQ(draft.map().toOriginal(TextRange{at, at + 1}), (TextRange{original, original + 1}));
    }
  }
}

TEST(Positions, TwoRepairsInTurnComposeToOne) {
  std::mt19937 random(4);
  const std::string text = "abcdefghijklmnopqrstuvwxyz";
  for (int round = 0; round < 2000; ++round) {
    const std::vector<Diagnostic> first = randomFixes(text, random);
    const std::string between = withFixes(text, first);
    const std::vector<Diagnostic> second = randomFixes(between, random);
    ASSERT_EQ(withFixes(text, compose(first, between, second)), withFixes(between, second))
        << between;
  }
}

} // namespace
} // namespace emend::test
