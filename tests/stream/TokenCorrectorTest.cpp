#include "stream/Scripted.h"

#include "emend/diagnostics/Fixes.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <thread>

namespace emend {
namespace {

constexpr ReadAhead modes[] = {ReadAhead::Everything, ReadAhead::AfterError};

TEST(TokenCorrector, KeepsValuesAndLocationsAndMarksWhatItMakesUp) {
  const std::string text = "x = (x  ;";
  const Grammar grammar = grammarFromText("%%\ns: 'x' '=' '(' 'x' ')' ';';");
  Corrector corrector(grammar, ScriptedLexer{text}, {.text = text, .name = "a.txt"});
  for (const int offset : {0, 2, 4, 5}) {
    const Piece piece = corrector.next();
    EXPECT_EQ(piece.code, text[offset]);
    EXPECT_EQ(*piece.value, offset);
    EXPECT_EQ(piece.location, (Bytes{offset, offset + 1}));
    EXPECT_EQ(corrector.origin(), Origin::Read);
  }
  const Piece closer = corrector.next();
  EXPECT_EQ(closer.code, ')');
  EXPECT_EQ(closer.value, nullptr);
  EXPECT_EQ(closer.location, (Bytes{6, 6}));
  EXPECT_EQ(corrector.origin(), Origin::MadeUp);
  EXPECT_EQ(drain(corrector), ";");
  EXPECT_EQ(corrector.origin(), Origin::Read);
  EXPECT_EQ(corrector.next().code, 0);

  ASSERT_EQ(corrector.diagnostics().size(), 1U);
  EXPECT_TRUE(corrector.render(corrector.diagnostics()[0])
                  .starts_with("a.txt:1:7: error: missing ')' after 'x'\n    1 | x = (x  ;\n"));
  EXPECT_TRUE(corrector.outcome().isMinimal());
  EXPECT_FALSE(corrector.outcome().partialView);
}

TEST(TokenCorrector, RepairsEmptyInputAndSuppliesValues) {
  const Grammar grammar = grammarFromText("%%\ns: 'a' 'b';");
  for (const ReadAhead mode : modes) {
    Corrector corrector(grammar, ScriptedLexer{""}, {.text = "", .readAhead = mode});
    corrector.onMakeUp([](const Corrector::MadeUp& token) {
      return Piece{token.code, std::make_unique<int>(token.spelling[0]), token.location};
    });
    EXPECT_EQ(*corrector.next().value, 'a');
    EXPECT_EQ(*corrector.next().value, 'b');
    EXPECT_EQ(corrector.next().code, 0);
    EXPECT_EQ(corrector.outcome().cost, 2U);
    EXPECT_TRUE(corrector.outcome().isMinimal());
  }
}

TEST(TokenCorrector, PassesTokensOnWhenTheCostsLeaveNoRepair) {
  CorrectorOptions options;
  options.repair.costs = valueOf(CostTable::parse(
      "emend-costs 1\ninsert * never\ndelete * never\nreplace * * never\n", statements()));
  for (const ReadAhead mode : modes) {
    options.readAhead = mode;
    Corrector corrector(statements(), ScriptedLexer{"x==?;"}, options);
    EXPECT_EQ(drain(corrector), "x==?;");
    EXPECT_TRUE(corrector.outcome().error);
    EXPECT_FALSE(corrector.outcome().isClean());
  }
}

TEST(TokenCorrector, ReleasesWhatTheParserNeverAskedFor) {
  std::vector<int> released;
  {
    Corrector corrector(statements(), ScriptedLexer{"x=x;"});
    corrector.onDiscard([&](int code, std::unique_ptr<int>&) { released.push_back(code); });
    corrector.next();
    EXPECT_TRUE(released.empty());
  }
  EXPECT_EQ(released, (std::vector<int>{'=', 'x', ';', 0}));
}

TEST(TokenCorrector, ThrowsWhatTheLexerThrewInOrder) {
  for (const ReadAhead mode : modes) {
    Corrector corrector(statements(), ScriptedLexer{"x=x;;x!=x;"}, {.readAhead = mode});
    for (const char code : std::string("x=x;x"))
      EXPECT_EQ(corrector.next().code, code);
    EXPECT_THROW(corrector.next(), LexerError);
    EXPECT_EQ(drain(corrector), "=x;");
    EXPECT_EQ(corrector.outcome().cost, 1U);
  }
}

TEST(TokenCorrector, CallsTheLexerOnceForEachTokenUntilAnError) {
  ScriptedLexer lexer{"{x=(x);};x=x;x=x;x=x;"};
  Corrector corrector(statements(), std::ref(lexer),
                      {.readAhead = ReadAhead::AfterError, .window = 4});
  for (int calls = 1; calls <= 8; ++calls) {
    corrector.next();
    EXPECT_EQ(lexer.calls, calls);
  }
  EXPECT_EQ(corrector.next().code, 'x');
  EXPECT_EQ(lexer.calls, 8 + 5);
  EXPECT_EQ(drain(corrector), "=x;x=x;x=x;");
}

TEST(TokenCorrector, SaysThatItCouldNotEditWhatItHadDelivered) {
  Corrector late(statements(), ScriptedLexer{"t=((x+x));"}, {.readAhead = ReadAhead::AfterError});
  EXPECT_TRUE(drain(late).starts_with("t*x;"));
  EXPECT_TRUE(late.outcome().partialView);
  EXPECT_FALSE(late.outcome().isMinimal());

  Corrector whole(statements(), ScriptedLexer{"t=((x+x));"});
  EXPECT_EQ(drain(whole), "x=((x+x));");
  EXPECT_LT(whole.outcome().cost, late.outcome().cost);
}

TEST(TokenCorrector, NeverReadsPastAPause) {
  for (const ReadAhead mode : modes) {
    ScriptedLexer lexer{"x==x;\nx=x;"};
    Corrector corrector(statements(), std::ref(lexer), {.readAhead = mode});
    while (corrector.next().code != ';')
      EXPECT_LE(lexer.offset, 5);
    EXPECT_EQ(lexer.offset, 5);
    EXPECT_EQ(drain(corrector), "x=x;");
  }
}

TEST(TokenCorrector, StartsANewSentenceOnRestart) {
  const Grammar grammar = grammarFromText("%%\ns: 'a' 'b';");
  Corrector corrector(grammar, ScriptedLexer{"abab"}, {.readAhead = ReadAhead::AfterError});
  EXPECT_EQ(corrector.next().code, 'a');
  EXPECT_EQ(corrector.next().code, 'b');
  corrector.restart();
  EXPECT_EQ(drain(corrector), "ab");
  EXPECT_TRUE(corrector.outcome().isClean());
}

TEST(TokenCorrector, TakesAMendThatSplitsOrJoinsTokens) {
  const std::string text = "x = x?x; x = @ @;";
  ScriptedLexer scripted{text};
  const auto lexer = [&](Reading& reading) {
    Piece piece = scripted(reading);
    const auto kind = [](char code) { return statements().kindOfCode(code); };
    if (piece.location.begin == 4)
      reading.offer({.count = 3, .kinds = {kind('x')}, .begin = 1, .end = 3, .message = "join"});
    if (piece.location.begin == 13)
      reading.offer({.count = 2,
                     .kinds = {kind('('), kind('x'), kind(')')},
                     .end = 3,
                     .text = "(x)",
                     .message = "split"});
    if (piece.code == ';')
      reading.offer({.count = 99, .message = "reaches past the end"});
    return piece;
  };
  CorrectorOptions options{.text = text};
  options.repair.costs = valueOf(CostTable::parse("emend-costs 1\nreplace * * 2\n", statements()));
  for (const ReadAhead mode : modes) {
    scripted.offset = 0;
    options.readAhead = mode;
    Corrector corrector(statements(), lexer, options);
    std::vector<std::string> spellings;
    corrector.onMakeUp([&](const Corrector::MadeUp& token) {
      if (token.origin == Origin::Mended)
        spellings.emplace_back(token.spelling);
      return std::nullopt;
    });
    const std::string tokens = drain(corrector);
    EXPECT_TRUE(tokens.ends_with(";x=(x);")) << tokens;
    EXPECT_EQ(spellings.back(), "(x)");
    EXPECT_EQ(corrector.diagnostics().back().message, "split");
    if (mode == ReadAhead::Everything) {
      EXPECT_EQ(applyFixes(SourceText::view(text), corrector.diagnostics()), "x = x; x = (x);");
    }
  }
}

std::string randomText(std::mt19937& random, std::string_view alphabet) {
  constexpr std::string_view pieces[] = {"x=x;", "x = (x+x);", "{ t*x; }", "{x=x;{}}"};
  std::string text;
  for (auto count = random() % 8; count > 0; --count)
    text += pieces[random() % std::size(pieces)];
  for (auto damage = random() % 5; damage > 0; --damage)
    text.replace(random() % (text.size() + 1), random() % 2, random() % 3 != 0 ? 1 : 0,
                 alphabet[random() % alphabet.size()]);
  return text;
}

std::string tokensOf(std::string text) {
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n' || c == '!'; });
  return text;
}

Cost leastCost(const std::string& tokens) {
  Input input;
  for (const char token : tokens)
    input.tokens.push_back({statements().kindOfCode(token)});
  return valueOf(Repairer(statements()).repair(input)).cost;
}

/// Runs a corrector to the end, and checks all that it promises whatever the options.
Outcome checkPromises(const std::string& text, const CorrectorOptions& options) {
  SCOPED_TRACE(text);
  std::vector<int> fates(text.size());
  Corrector corrector(statements(), ScriptedLexer{text}, options);
  corrector.onDiscard([&](int, std::unique_ptr<int>& offset) { ++fates[*offset]; });
  std::string tokens;
  for (int latest = -1;;) {
    try {
      const Piece piece = corrector.next();
      if (piece.code == 0)
        break;
      tokens += static_cast<char>(piece.code);
      EXPECT_EQ(piece.value != nullptr, corrector.origin() == Origin::Read);
      if (piece.value) {
        EXPECT_EQ(text[*piece.value], piece.code);
        EXPECT_LT(std::exchange(latest, *piece.value), *piece.value);
        ++fates[latest];
      }
    } catch (const LexerError& error) {
      EXPECT_LT(std::exchange(latest, error.offset), error.offset);
    }
  }
  for (std::size_t at = 0; at < text.size(); ++at)
    EXPECT_EQ(fates[at], static_cast<int>(tokensOf(text.substr(at, 1)).size())) << at;

  const Outcome& outcome = corrector.outcome();
  const Cost least = leastCost(tokensOf(text));
  EXPECT_TRUE(isSentence(tokens)) << tokens;
  EXPECT_EQ(corrector.diagnostics().size(), outcome.cost);
  EXPECT_EQ(outcome.isClean(), least == 0);
  EXPECT_LE(outcome.lowerBound, least);
  EXPECT_GE(outcome.cost, least);
  EXPECT_TRUE(outcome.partialView || outcome.isMinimal());
  if (options.text.data() != nullptr) {
    EXPECT_EQ(tokensOf(applyFixes(SourceText::view(text), corrector.diagnostics())), tokens);
  }
  return outcome;
}

TEST(TokenCorrector, KeepsItsPromisesOnRandomInput) {
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    const std::string text = randomText(random, "x=;(){}+t*?");
    EXPECT_TRUE(checkPromises(text, {.text = text}).isMinimal());
    checkPromises(text, {.readAhead = ReadAhead::AfterError});
  }
}

TEST(TokenCorrector, KeepsItsPromisesWithPausesThrowsAndSmallWindows) {
  std::mt19937 random(2);
  for (int round = 0; round < 400; ++round) {
    const std::string text = randomText(random, "x=;(){}+?\n\n!");
    checkPromises(text, {.text = round % 3 == 0 ? std::string_view() : text,
                         .readAhead = modes[round % 2],
                         .window = random() % 9});
  }
}

TEST(TokenCorrector, KeepsItsPromisesAcrossManyChunks) {
  std::mt19937 random(3);
  std::string text;
  while (text.size() < 3000)
    text += random() % 40 == 0 ? "x=x x;" : "x=x+x;";
  for (const ReadAhead mode : modes)
    checkPromises(text, {.text = text, .readAhead = mode, .window = 600});
}

TEST(TokenCorrector, DeliversALongInputInOrder) {
  std::string text;
  while (text.size() < 100'000)
    text += "x=x;";
  Corrector corrector(statements(), ScriptedLexer{text});
  for (int offset = 0; offset < std::ssize(text) - 100; ++offset)
    ASSERT_EQ(*corrector.next().value, offset);
}

TEST(TokenCorrector, GivesASentenceHoweverTokensAreClassified) {
  std::mt19937 random(4);
  for (int round = 0; round < 300; ++round) {
    const std::string text = randomText(random, "x=;(){}+t*");
    ScriptedLexer scripted{text};
    const auto lexer = [&](Reading& reading) {
      Piece piece = scripted(reading);
      if (piece.code == 'x' || piece.code == 't') {
        piece.code = 'x';
        reading.mayAlsoBe('t');
      }
      return piece;
    };
    const bool isFickle = round % 4 >= 2;
    Corrector corrector(statements(), lexer, {.readAhead = modes[round % 2]});
    corrector.onClassify(
        [&](const Piece& piece) { return isFickle ? "xt"[random() % 2] : text[*piece.value]; });
    EXPECT_TRUE(isSentence(drain(corrector))) << text;
    EXPECT_FALSE(corrector.outcome().error) << text;
    if (!isFickle) {
      EXPECT_EQ(corrector.outcome().isClean(), isSentence(tokensOf(text))) << text;
      EXPECT_LE(corrector.outcome().lowerBound, leastCost(tokensOf(text))) << text;
    }
  }
}

TEST(TokenCorrector, ChoosesTheCodeThatFitsIfNoHookDoes) {
  for (const ReadAhead mode : modes) {
    ScriptedLexer scripted{"t*t; x=|t+x|;; {t=x;}"};
    const auto lexer = [&](Reading& reading) {
      Piece piece = scripted(reading);
      if (piece.code == '|') {
        reading.mayAlsoBe('(');
        reading.mayAlsoBe(')');
      } else if (piece.code == 't' && piece.location.begin > 0) {
        piece.code = 'x';
        reading.mayAlsoBe('t');
      }
      return piece;
    };
    Corrector corrector(statements(), lexer, {.readAhead = mode});
    EXPECT_EQ(drain(corrector), "t*x;x=(x+x);{x=x;}");
    EXPECT_EQ(corrector.outcome().cost, 1U);
  }
}

TEST(TokenCorrector, ThreadsShareAGrammar) {
  // Its own, so that the threads are the first to fill its caches.
  const Grammar grammar = grammarFromText(R"(
    %%
    list: %empty | list sum ';' | list '{' list '}';
    sum: term | sum '+' term;
    term: atom;
    atom: 'x' | '(' sum ')';)");
  const auto repairAll = [&] {
    std::mt19937 random(5);
    std::string results;
    for (int round = 0; round < 20; ++round) {
      const std::string text = randomText(random, "x;(){}+");
      Corrector corrector(grammar, ScriptedLexer{text},
                          {.text = text, .readAhead = modes[round % 2]});
      results += drain(corrector);
      for (const Diagnostic& diagnostic : corrector.diagnostics())
        results += corrector.render(diagnostic);
    }
    return results;
  };
  std::vector<std::string> results(4);
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::string& result : results)
    threads.emplace_back([&repairAll, &result] { result = repairAll(); });
  for (std::thread& thread : threads)
    thread.join();
  EXPECT_EQ(results, std::vector<std::string>(4, repairAll()));
}

TEST(TokenCorrector, AnotherThreadCancelsTheSearch) {
  std::atomic<bool> cancel = false;
  std::mt19937 random(6);
  std::string text;
  while (text.size() < 2000)
    text += "x=;(){}+"[random() % 8];
  CorrectorOptions options;
  options.repair.cancel = &cancel;
  options.repair.budget = std::uint64_t{1} << 40;
  Corrector corrector(statements(), ScriptedLexer{text}, options);
  std::thread other([&] { cancel = true; });
  EXPECT_TRUE(isSentence(drain(corrector)));
  other.join();
}

} // namespace
} // namespace emend
