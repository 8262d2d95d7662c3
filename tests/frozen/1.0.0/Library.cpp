// Uses every other public header, and opens a stored file of each format.
#include "Expect.h"
#include "emend/automata/Formats.h"
#include "emend/automata/Lexicon.h"
#include "emend/automata/Nfa.h"
#include "emend/diagnostics/Diagnostic.h"
#include "emend/diagnostics/Fixes.h"
#include "emend/diagnostics/Lsp.h"
#include "emend/diagnostics/Render.h"
#include "emend/grammar/CostTable.h"
#include "emend/grammar/Grammar.h"
#include "emend/regular/Correction.h"
#include "emend/regular/Difference.h"
#include "emend/regular/EditSystem.h"
#include "emend/regular/Nearest.h"
#include "emend/regular/Rearrangement.h"
#include "emend/regular/Regional.h"
#include "emend/regular/Similarity.h"
#include "emend/regular/Wagner.h"
#include "emend/repair/Input.h"
#include "emend/repair/Model.h"
#include "emend/repair/Recognizer.h"
#include "emend/repair/Repair.h"
#include "emend/repair/Repairer.h"
#include "emend/support/Result.h"
#include "emend/support/SourceText.h"

#include <fstream>
#include <iterator>

static std::string read(const char* path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

static bool has(const std::string& text, const char* part) { return text.find(part) != text.npos; }

static void repairs() {
  const emend::Grammar grammar = *emend::Grammar::load(read("stored/sum.tables"))->startingAt("result");
  const emend::TokenKind number = *grammar.kindOfName("NUM"), plus = grammar.kindOfCode('+'),
                         semicolon = grammar.kindOfCode(';');
  const emend::TokenInfo& info = grammar.token(number);
  EXPECT(info.name == "NUM" && info.displayName == "number" && info.spelling == "7");
  EXPECT(info.code == 258 && info.hasValue && info.insertable && grammar.tokenCount() == 8);
  EXPECT(!grammar.token(grammar.kindOfCode('(')).insertable);
  for (const emend::CostTable& costs : {emend::CostTable::ofGrammar(grammar),
                                        *emend::CostTable::parse(read("sum.costs"), grammar)}) {
    EXPECT(costs.insertion(number) == 2 && costs.deletion(plus) == 5 && costs.mend() == 2);
    EXPECT(costs.deletion(emend::unknownToken) == 3);
    EXPECT(costs.replacement(plus, number) == emend::CostTable::never);
  }

  emend::Recognizer prefix(grammar);
  EXPECT(prefix.push(number) && !prefix.allows(emend::endToken) && prefix.expected().size() == 2);
  const std::atomic<bool> cancel = false;
  emend::Repairer repairer(grammar, {std::nullopt, *emend::Model::load(read("stored/sum.model"), grammar),
                                     emend::RepairOptions::defaultBudget, &cancel});
  const emend::Input input{"1+2\n", {{number, 0, 0, 1}, {plus, 0, 1, 2}, {number, 0, 2, 3}}, {}, {}};
  const emend::Repair repair = *repairer.repair(input);
  EXPECT(repair.cost == 1 && repair.lowerBound == 1 && repair.isMinimal() && repair.doubts.empty());
  EXPECT(repair.edits.at(0) == emend::Edit{emend::Operation::Insert, semicolon, 3, 0});
  EXPECT(emend::applyEdits(input, repair.edits).back() == semicolon);
  EXPECT(repairer.repairFrom(prefix, {}, emend::Ending::Open)->cost == 0);
  emend::Alternatives alternatives = *repairer.alternatives(input);
  EXPECT(alternatives.next()->cost == 1 && alternatives.next()->cost > 1);
  const emend::Input damaged{"O;", {{emend::unknownToken, 0, 0, 1}, {semicolon, 0, 1, 2}}, {},
                             {{0, 1, {number}, 0, 1, "0", "a letter for a digit", 0.5F}}};
  EXPECT(repairer.repair(damaged)->edits.at(0).operation == emend::Operation::Mend);

  const std::vector<emend::Diagnostic> diagnostics = emend::diagnose(grammar, input, repair);
  const emend::Diagnostic& diagnostic = diagnostics.at(0);
  EXPECT(diagnostic.severity == emend::Severity::Error && diagnostic.code == "missing-token");
  EXPECT(diagnostic.range == emend::TextRange{3, 3} && diagnostic.fix == emend::TextEdit{{3, 3}, ";"});
  EXPECT(diagnostic.edit && !diagnostic.doubtful && !diagnostic.placeholder);
  for (const emend::Note& note : diagnostic.notes)
    EXPECT(!note.message.empty() && (note.range || !note.token));
  const emend::SourceFile file{"in", emend::SourceText::view(input.text), {}};
  EXPECT(emend::applyFixes(file.source, diagnostics) == "1+2;\n");
  EXPECT(has(emend::renderDiff("in", file.source, diagnostics), "\n+1+2;\n"));
  EXPECT(emend::renderText(file, diagnostic, {.color = false}).starts_with("in:1:4: error: "));
  EXPECT(has(emend::renderFixIt(file, diagnostic), "fix-it:\"in\":{1:4-1:4}:\";\""));
  EXPECT(has(emend::renderJson(file, emend::Report{1, 1, diagnostics}), "\"lower_bound\":1"));
  EXPECT(has(emend::renderJson("in", emend::Error{"why"}), "\"error\":\"why\""));
  EXPECT(emend::toLsp(file.source, diagnostic.range).start == emend::LspPosition{0, 3});
  EXPECT(emend::toLsp(file.source, *diagnostic.fix).newText == ";");
  emend::SarifLog log("tool", "1");
  log.add(file, diagnostic);
  EXPECT(has(log.render(), "missing-token"));

  const emend::SourceText source = *emend::SourceText::decode("caf\xE9\nx");
  EXPECT(source.encoding() == emend::Encoding::Windows1252 && source.savedOffset(6) == 5);
  EXPECT(source.position(6, emend::ColumnUnit::Character) == emend::Position{2, 1});
  EXPECT(source.encode(source.text()) == source.saved() && source.lineStart(7) == 6);
}

static void words() {
  const emend::Nfa pattern = *emend::parseRegex("(ab)+");
  const emend::Correction correction = *emend::WagnerCorrector::create(pattern)->correct(U"abxb");
  EXPECT(correction.cost == 1 && emend::utf8OfWord(correction.word) == "abab");
  EXPECT(correction.edits.at(0) == emend::SymbolEdit{2, U'x', U'a'});
  const emend::Nfa automaton = *emend::parseAtt(read("stored/ab.att"), emend::AttLabels::Text);
  const emend::EditSystem levenshtein(emend::Metric::Levenshtein);
  EXPECT(emend::difference(automaton, pattern, levenshtein)->correction.cost == 0);
  EXPECT(emend::innerDistance(pattern, emend::Metric::Levenshtein)->correction.cost == 2);

  const emend::Nfa from = emend::Nfa::ofWord(U"a<"), to = emend::Nfa::ofWord(emend::wordOfUtf8("b<"));
  const emend::EditSystem stored = *emend::EditSystem::parse(read("stored/strings.edits"));
  EXPECT(emend::difference(from, to, stored)->correction.cost == 1 && stored.stateCount() > 1);
  EXPECT(emend::editStrings(from, to, levenshtein)->format().starts_with("emend-edits "));

  const emend::Lexicon lexicon = *emend::Lexicon::parse(read("stored/words"));
  EXPECT(lexicon.wordCount() == 2 && lexicon.frequency(U"receive") == 90);
  emend::NearestFinder finder(lexicon, emend::EditSystem::typing());
  EXPECT(finder.find(U"recieve", {1, 0, emend::EditSystem::typingFrequencyWeight, true})->at(0).word == U"receive");
  EXPECT(emend::RegionalRepairer(lexicon).repair(U"relievx", emend::RepairScope::Regional)->corrections.at(0).word == U"relieve");
  EXPECT(emend::similarity("while", "whlie") == emend::Similarity::SwappedLetters);
  EXPECT(emend::NameSet({"if", "while"}).similarTo("whie").at(0).index == 1);
  EXPECT(emend::rearrangement(U"abcd", U"abcd", emend::WordEnd::Marked)->cost == 0);
}

int main() {
  repairs();
  words();
}
