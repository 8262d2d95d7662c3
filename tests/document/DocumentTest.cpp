#include "emend/document/Document.h"

#include "BuiltIn.h"
#include "cli/Program.h"
#include "common/Repository.h"
#include "emend/document/CApi.h"
#include "emend/text/TextCorrector.h"
#include "support/Characters.h"
#include "text/capi/CLanguage.h"

#include <gmock/gmock.h>

#include <array>
#include <random>
#include <set>

namespace emend {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// A language whose tokens are the single characters other than blanks.
Language ofCharacters(const Grammar& grammar) {
  return {grammar, [](TokenWriter& tokens) {
            for (std::size_t at = 0; at < tokens.text().size(); ++at)
              if (!isSpace(tokens.text()[at]) && !tokens.add(tokens.text()[at], at, at + 1))
                return;
          }};
}

Language ofRules(const std::string& rules) {
  return ofCharacters(grammarFromText(rules));
}

/// As name(children), with +, ~ or - before a made-up, mended or deleted token.
std::string show(const SyntaxNode& node) {
  if (node.type() != NodeType::Rule)
    return std::array{"", "", "+", "~", "-"}[static_cast<int>(node.type())] +
           std::string(node.text());
  std::string children;
  for (const SyntaxNode& child : node.children())
    children += (children.empty() ? "" : " ") + show(child);
  return std::string(node.name()) + '(' + children + ')';
}

std::string show(const Language& language, std::string text, TreeOptions options = {}) {
  return show(valueOf(Document(language, std::move(text)).tree(options)).root());
}

/// The completions at the `|` in the text.
Completions completionsIn(const Language& language, std::string text) {
  const std::size_t place = text.find('|');
  return valueOf(Document(language, text.erase(place, 1)).completionsAt(place));
}

std::vector<std::string> keywordsIn(const Language& language, const std::string& text) {
  return completionsIn(language, text).keywords;
}

TEST(Tree, FlattensListsButNotOperators) {
  const Language language = ofRules("%left '+'\n%%\n"
                                    "left: %empty | left item ';';\n"
                                    "item: '[' right ']' | sum;\n"
                                    "right: 'x' | 'x' ',' right;\n"
                                    "sum: call | sum '+' sum;\n"
                                    "call: 'f' | call '<' '>';");
  EXPECT_EQ(show(language, "[x,x,x]; f<><>;", {.skipChains = true}),
            "left(item([ right(x , x , x) ]) ; call(call(call(f) < >) < >) ;)");
  EXPECT_EQ(show(language, "f+f+f;"),
            "left(item(sum(sum(sum(call(f)) + sum(call(f))) + sum(call(f)))) ;)");
  EXPECT_EQ(show(language, ""), "left()");
}

TEST(Tree, SkipsEmptyRulesOnRequestAndMidRuleActionsAlways) {
  const Language language =
      ofRules("%token END 0\n%%\ns: 'a' {} b c END; b: %empty | 'b'; c: 'c';");
  EXPECT_EQ(show(language, "ac"), "s(a b() c(c))");
  EXPECT_EQ(show(language, "ac", {.skipChains = true}), "s(a c(c))");
}

TEST(Tree, StartsAtTheChosenSymbol) {
  const Grammar grammar = grammarFromText("%start s t\n%%\ns: 'a' t; t: 'b';");
  EXPECT_EQ(show(ofCharacters(valueOf(grammar.startingAt("t"))), "b"), "t(b)");
}

TEST(Tree, MarksTheRepairInTheOriginalText) {
  const std::string text = "[1 2,, \"a]";
  const SyntaxTree tree = valueOf(Document(jsonLanguage(), text).tree());
  EXPECT_EQ(show(tree.root()), "value([ elements(value(1) +, value(2) , -, value(~\"a\")) ])");
  EXPECT_EQ(tree.nodeAt(3).text(), "2");
  EXPECT_EQ(tree.nodeAt(8).range(), (TextRange{7, 9}));
  EXPECT_EQ(tree.nodeAt(2).name(), "elements");
  EXPECT_EQ(tree.nodeAt(99).index(), 0U);
}

TEST(Tree, TakesTheReadingThatTheParserNeeds) {
  const Grammar grammar = grammarFromText("%%\ns: name 'x' | type 'y'; name: 'n'; type: 't';");
  const Language language(grammar, [](TokenWriter& tokens) {
    for (std::size_t at = 0; at < tokens.text().size(); ++at)
      if (tokens.add(tokens.text()[at], at, at + 1) && tokens.text()[at] == 'n')
        tokens.mayAlsoBe('t');
  });
  EXPECT_EQ(show(language, "ny"), "s(type(n) y)");
  EXPECT_THAT(valueOf(Document(language, "n!").completionsAt(0)).kinds, testing::SizeIs(2));
}

TEST(Tree, DoesNotRecurseOnDepth) {
  constexpr std::size_t depth = 100'000;
  const SyntaxTree tree =
      valueOf(Document(jsonLanguage(), std::string(depth, '[') + std::string(depth, ']')).tree());
  EXPECT_EQ(tree.size(), 4 * depth - 1);
  EXPECT_EQ(tree.nodeAt(depth).parent()->text(), "[]");
}

TEST(Tree, NeedsTablesWithRuleNames) {
  const Grammar old =
      valueOf(Grammar::load(readSource("tests/grammar/data/sums-version-1.tables")));
  Document document(Language(old, [](TokenWriter&) {}), "");
  EXPECT_THAT(document.tree().error().message, HasSubstr("generate them again"));
}

TEST(Completion, OffersWhatMayStandForTheWordBeingTyped) {
  const Completions found = completionsIn(luaLanguage(), "if x th|\n  f()\nend\n");
  EXPECT_THAT(found.keywords, ElementsAre("and", "or", "then"));
  EXPECT_EQ(found.typed, (TextRange{5, 7}));
  EXPECT_THAT(keywordsIn(luaLanguage(), "if x |"), Contains("then"));
  EXPECT_THAT(keywordsIn(luaLanguage(), "if x == 1|"), Contains("then"));
  EXPECT_THAT(keywordsIn(jsonLanguage(), "[1, |]"), ElementsAre("false", "null", "true"));
  EXPECT_THAT(completionsIn(jsonLanguage(), "[] |").kinds, ElementsAre(endToken));
}

TEST(Completion, RepairsEarlierErrorsFirst) {
  EXPECT_THAT(keywordsIn(luaLanguage(), "x = = 1\nrepeat\n  f()\n|"), Contains("until"));
  const std::string unclosed = "function f()\n  g()\n\nfunction h()\nend\nx = 1\n|";
  EXPECT_THAT(keywordsIn(luaLanguage(), unclosed), AllOf(Contains("local"), Not(Contains("end"))));
}

TEST(Completion, IsSilentInCommentsAndStrings) {
  for (const char* text : {"x = 1 -- a wh|\n", "x = 'wh|'", "--[[\n|\n]]"})
    EXPECT_THAT(completionsIn(luaLanguage(), text).kinds, IsEmpty()) << text;
}

TEST(Completion, MindsTheIndentation) {
  const Language python = pythonEntry().choose({});
  EXPECT_THAT(keywordsIn(python, "if x:\n    f()\n|"), Contains("elif"));
  EXPECT_THAT(keywordsIn(python, "if x:\n    f()\n    |"),
              AllOf(Contains("return"), Not(Contains("elif"))));
}

TEST(Document, RefusesPlacesOutsideTheText) {
  Document document(jsonLanguage(), "[1]");
  EXPECT_FALSE(document.edit({{2, 4}, ""}));
  EXPECT_FALSE(document.edit({{2, 1}, ""}));
  EXPECT_FALSE(document.completionsAt(4));
  EXPECT_EQ(document.text(), "[1]");
}

std::string describe(std::span<const Diagnostic> diagnostics) {
  std::string all;
  const auto add = [&](TextRange range, const std::string& text) {
    all += std::to_string(range.begin) + '-' + std::to_string(range.end) + ' ' + text + '\n';
  };
  for (const Diagnostic& diagnostic : diagnostics) {
    add(diagnostic.range, diagnostic.message + (diagnostic.doubtful ? "?" : ""));
    if (diagnostic.fix)
      add(diagnostic.fix->range, diagnostic.fix->text);
    for (const Note& note : diagnostic.notes)
      add(note.range.value_or(TextRange{}), note.message);
  }
  return all;
}

/// Sees that the ranges nest and ascend, and that the parser takes the tokens.
void verify(const SyntaxTree& tree, const Language& language, std::string_view text) {
  ASSERT_EQ(tree.root().range(), (TextRange{0, static_cast<std::uint32_t>(text.size())}));
  Recognizer parser(language.grammar());
  for (std::size_t index = 0; index < tree.size(); ++index) {
    const SyntaxNode node = tree[index];
    std::uint32_t reached = node.range().begin;
    for (const SyntaxNode& child : node.children()) {
      ASSERT_EQ(child.parent()->index(), index);
      ASSERT_LE(reached, child.range().begin);
      reached = child.range().end;
    }
    ASSERT_LE(reached, node.range().end);
    if (node.type() != NodeType::Rule && node.type() != NodeType::DeletedToken) {
      ASSERT_TRUE(parser.push(node.kind()));
    }
  }
  ASSERT_TRUE(parser.push(endToken));
}

TEST(Document, AgreesWithAFreshCheckOverRandomEdits) {
  const std::pair<Language, std::string> samples[] = {
      {cLanguage(),
       "typedef int T;\n#define N 2\nT f(T a) {\n  /* b */\n  return g(a, \"c\");\n}\n"},
      {luaLanguage(), "local t = {1, 'a'} -- b\nfor k in f(t) do\n  g(k, [[c\nd]])\nend\nh()\n"},
      {jsonLanguage(), "{\n  \"a\": [1, 2.5,\n    true],\n  \"b\": {\"c\": null}\n}\n"},
      {pythonEntry().choose({}), "def f(a):\n    if a:\n        return [1,\n  2]\n    g('b')\n"},
      {toyLanguage(), "function main() {\n  var a = [1, 2]; // b\n  print(a, \"c\");\n}\n"}};
  const RepairOptions options{.budget = 20'000};
  std::mt19937 random(16);
  for (const auto& [language, sample] : samples) {
    const std::string original = language.grammar().kindOfName("\"null\"")
                                     ? ('[' + sample + ',').append(sample) + ']'
                                     : (sample + sample).append(sample);
    Document document(language, original, options);
    std::vector<TextEdit> undo;
    for (int step = 0; step < 100; ++step) {
      // An edit is taken back before long, so that the text is often legal.
      TextEdit edit;
      if (undo.size() > random() % 3) {
        edit = undo.back();
        undo.pop_back();
      } else {
        const std::size_t size = document.text().size();
        const auto begin = static_cast<std::uint32_t>(random() % size);
        const auto end = static_cast<std::uint32_t>(std::min(size, begin + random() % 3));
        edit = {{begin, end}, sample.substr(random() % sample.size(), random() % 3)};
        undo.push_back({{begin, static_cast<std::uint32_t>(begin + edit.text.size())},
                        std::string(document.text().substr(begin, end - begin))});
      }
      valueOf(document.edit(edit));
      if (random() % 4 == 0)
        continue;
      const std::string text(document.text());
      SCOPED_TRACE(text);
      const Result<TextRepair> fresh = TextCorrector(language, options).correct(text);
      ASSERT_EQ(static_cast<bool>(document.diagnostics()), static_cast<bool>(fresh));
      if (!fresh)
        continue;
      ASSERT_EQ(describe(valueOf(document.diagnostics())), describe(fresh->diagnostics));
      verify(valueOf(document.tree({.skipChains = step % 2 == 0})), language, text);
      EXPECT_TRUE(document.completionsAt(random() % (text.size() + 1)));
    }
  }
}

TEST(Document, WorksFromC) {
  const emend_language language{luaLanguage()};
  emend_document* document = emend_document_create(&language, "a.lua", "f(1)", 4);
  EXPECT_EQ(emend_document_diagnostic_count(document), 0U);
  EXPECT_EQ(emend_document_edit(document, 3, 9, "", 0), 0);
  EXPECT_THAT(emend_document_error(document), HasSubstr("does not lie in the text"));
  EXPECT_EQ(emend_document_edit(document, 3, 4, nullptr, 0), 1);
  EXPECT_EQ(emend_document_error(document), nullptr);
  EXPECT_STREQ(emend_document_text(document, nullptr), "f(1");
  EXPECT_THAT(emend_document_diagnostic_at(document, 0)->rendered, HasSubstr("a.lua:1:4: error"));
  EXPECT_EQ(emend_document_diagnostic_at(document, 1), nullptr);
  const emend_completions* completions = emend_document_complete(document, 3);
  ASSERT_EQ(completions->keyword_count, 2U);
  EXPECT_STREQ(completions->keywords[0], "and");

  emend_tree* tree = emend_document_tree(document, 1);
  emend_document_free(document);
  const emend_node* last = emend_tree_node(tree, emend_tree_size(tree) - 1);
  EXPECT_EQ(last->type, EMEND_MADE_UP_TOKEN);
  EXPECT_EQ(std::string(last->text, last->text_size), ")");
  EXPECT_STREQ(emend_tree_node(tree, last->parent)->name, "arguments");
  EXPECT_EQ(emend_tree_node(tree, emend_tree_size(tree)), nullptr);
  emend_tree_free(tree);

  const emend_language broken{Error{"no lexer"}};
  document = emend_document_create(&broken, nullptr, "", 0);
  EXPECT_EQ(emend_document_tree(document, 0), nullptr);
  EXPECT_STREQ(emend_document_error(document), "no lexer");
  emend_document_free(document);
}

using TreeCommand = Program;

TEST_F(TreeCommand, MakesTheReductionsThatBisonsParserMakes) {
  Document document(luaLanguage(), readSource("tests/examples/broken.lua"));
  const SyntaxTree tree = valueOf(document.tree());
  // Of the reductions that grow one list, the tree keeps only the last, so lists are left out.
  const std::set<std::string_view> lists{"statements", "expressions", "expression", "fields",
                                         "call",       "names",       "locals",     "variables",
                                         "branches",   "dotted_name"};
  std::string codes;
  std::string expected;
  const auto visit = [&](const auto& self, const SyntaxNode& node) -> void {
    for (const SyntaxNode& child : node.children())
      self(self, child);
    if (node.type() != NodeType::Rule && node.type() != NodeType::DeletedToken)
      codes += std::to_string(luaLanguage().grammar().token(node.kind()).code) + ' ';
    else if (node.type() == NodeType::Rule && !lists.contains(node.name()))
      expected.append(node.name()) += '\n';
  };
  visit(visit, tree.root());
  write("codes", codes);
  write("main.c", R"(#include <stdio.h>
    int lua_lex(void) { int code = 0; return scanf("%d", &code) == 1 ? code : 0; }
    void lua_error(const char* message) { puts(message); }
    #include "parser.c"
    int main(void) { lua_debug = 1; return lua_parse(); })");
  std::string reduced;
  for (const std::string& name :
       linesOf(output("bison -t -o parser.c " + shellWord(sourcePath("grammars/lua/lua.y")) +
                          " && cc -w main.c && ./a.out < codes 2> trace && "
                          "sed -n 's/^-> $$ = nterm \\([a-z_]*\\).*/\\1/p' trace",
                      0)))
    if (!lists.contains(name))
      reduced += name + '\n';
  EXPECT_EQ(reduced, expected);
  EXPECT_GT(expected.size(), 500U);
}

TEST_F(TreeCommand, PrintsJsonWithOffsetsInTheSavedFile) {
  write("a.json", "\xEF\xBB\xBF[\"\\\"\"");
  EXPECT_EQ(
      output("emend tree --format json --skip-chains a.json", 1),
      R"({"file":"a.json","tree":{"type":"rule","name":"value","begin":3,"end":8,"children":[)"
      R"({"type":"token","name":"\"[\"","begin":3,"end":4,"text":"["},)"
      R"({"type":"rule","name":"value","begin":4,"end":8,"children":[)"
      R"({"type":"token","name":"\"string\"","begin":4,"end":8,"text":"\"\\\"\""}]},)"
      R"({"type":"made-up","name":"\"]\"","begin":8,"end":8,"text":"]"}]}})"
      "\n");
  EXPECT_THAT(output("emend tree a.json", 1), HasSubstr("\n  elements 1:2-1:6\n"));
  EXPECT_THAT(output("emend tree --format json gone.json", 2), HasSubstr("\"error\""));
}

TEST_F(TreeCommand, GivesEachLineOfJsonLinesItsOwnTree) {
  write("a.jsonl", "1\n\n[2\n");
  EXPECT_EQ(output("emend tree a.jsonl | grep -v '^    '", 0),
            "$lines 1:1-4:1\n  value 1:1-1:2\n  value 3:1-3:3\n");
}

TEST_F(TreeCommand, PrintsDeepTreesInLinearSpace) {
  write("a.json", std::string(5'000, '[') + std::string(5'000, ']'));
  EXPECT_LT(std::stoul(output("emend tree a.json | wc -c", 0)), 20'000U * 200);
}

} // namespace
} // namespace emend
