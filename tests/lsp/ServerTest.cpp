#include "lsp/Server.h"

#include "BuiltIn.h"
#include "cli/Program.h"
#include "common/Repository.h"
#include "lsp/Buffer.h"
#include "lsp/Framing.h"

#include <nlohmann/json.hpp>

#include <random>
#include <thread>

namespace emend::lsp {
namespace {

using Json = nlohmann::json;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Json position(int line, int character) {
  return {{"line", line}, {"character", character}};
}

Json range(int line, int character, int endLine, int endCharacter) {
  return {{"start", position(line, character)}, {"end", position(endLine, endCharacter)}};
}

std::vector<Json> pluck(const Json& objects, const char* key) {
  std::vector<Json> values;
  for (const Json& object : objects)
    values.push_back(object.value(key, Json()));
  return values;
}

/// Writes the messages of a session, and reads what the server made of them.
class Session : public Program {
protected:
  void notify(const std::string& method, Json params = Json::object()) {
    script += frame(Json{{"jsonrpc", "2.0"}, {"method", method}, {"params", params}}.dump());
  }

  int request(const std::string& method, Json params = Json::object()) {
    script += frame(
        Json{{"jsonrpc", "2.0"}, {"id", ++lastId_}, {"method", method}, {"params", params}}.dump());
    return lastId_;
  }

  int initialize(const char* capabilities = "{}") {
    return request("initialize", {{"capabilities", Json::parse(capabilities)}});
  }

  void open(const std::string& name, const std::string& text, const std::string& id = "") {
    uri = "file:///project/" + name;
    notify("textDocument/didOpen",
           {{"textDocument", {{"uri", uri}, {"languageId", id}, {"version", 1}, {"text", text}}}});
  }

  void change(const Json& where, const std::string& text) {
    notify("textDocument/didChange", {{"textDocument", {{"uri", uri}, {"version", ++version_}}},
                                      {"contentChanges", {{{"range", where}, {"text", text}}}}});
  }

  int ask(const std::string& feature, Json params = Json::object()) {
    params["textDocument"]["uri"] = uri;
    return request("textDocument/" + feature, params);
  }

  void finish(const std::string& command = "emend lsp") {
    request("shutdown");
    notify("exit");
    write("script", script);
    take(output(command + " < script", 0));
  }

  void take(const std::string& bytes) {
    for (const Result<std::string>& body : FrameReader().feed(bytes)) {
      const Json& message = messages.emplace_back(Json::parse(valueOf(body)));
      EXPECT_EQ(message["jsonrpc"], "2.0");
      if (message.value("method", "") == "textDocument/publishDiagnostics")
        published[message["params"]["uri"]] = message["params"];
    }
  }

  Json response(const Json& id) const {
    const auto isIt = [&](const Json& one) { return one.contains("id") && one["id"] == id; };
    EXPECT_EQ(std::count_if(messages.begin(), messages.end(), isIt), 1) << id;
    const auto found = std::find_if(messages.begin(), messages.end(), isIt);
    return found != messages.end() ? *found : Json();
  }
  Json result(int id) const { return response(id).at("result"); }
  int errorCode(int id) const { return response(id).at("error").at("code"); }
  Json diagnostics() { return published.at(uri).at("diagnostics"); }

  std::string script;
  std::string uri;
  std::vector<Json> messages;
  /// The last for each file.
  std::map<std::string, Json> published;

private:
  int lastId_ = 0;
  int version_ = 1;
};

TEST_F(Session, PublishesWhatCheckReports) {
  initialize();
  const std::map<std::string, std::string> files{
      {"a.c", readSource("tests/examples/broken.c")},
      {"a.lua", readSource("tests/examples/broken.lua")},
      {"a.json", "\xEF\xBB\xBF" + readSource("tests/examples/broken.json")},
      {"a.jsonl", "[1]\n[2\n{}\n"},
      {"a.py", "def f(a)\n    return [a\n"}};
  for (const auto& [name, text] : files) {
    write(name, text);
    open(name, text);
  }
  finish();
  for (const auto& [name, text] : files) {
    const Json edits = Json::parse(output("emend check --format json " + name, 1))["edits"];
    const Json& found = published.at("file:///project/" + name)["diagnostics"];
    ASSERT_EQ(pluck(found, "message"), pluck(edits, "message"));
    for (std::size_t index = 0; index < found.size(); ++index)
      EXPECT_EQ(found[index]["range"]["start"], position(edits[index]["line"].get<int>() - 1,
                                                         edits[index]["column"].get<int>() - 1));
  }
}

TEST_F(Session, OffersNoFixForAMergeConflict) {
  initialize();
  open("a.lua", "<<<<<<< ours\nx = 1\n=======\nx = 2\n>>>>>>> theirs\n");
  const int actions = ask("codeAction", {{"range", range(0, 0, 9, 0)}});
  finish();
  ASSERT_EQ(diagnostics().size(), 1U);
  EXPECT_THAT(diagnostics()[0]["message"].get<std::string>(), HasSubstr("conflict"));
  EXPECT_THAT(result(actions), IsEmpty());
}

TEST_F(Session, GivesNotesInTheFormThatTheClientTakes) {
  initialize();
  open("a.json", "[1,\n2");
  finish();
  EXPECT_EQ(diagnostics()[0]["relatedInformation"][0]["location"]["range"], range(0, 0, 0, 1));
  script.clear();
  initialize(R"({"textDocument": {"publishDiagnostics": {}}})");
  open("a.json", "[1,\n2");
  finish();
  EXPECT_THAT(diagnostics()[0]["message"].get<std::string>(),
              HasSubstr("\nnote: to match this '[' (line 1)"));
}

TEST_F(Session, CountsInTheAgreedEncoding) {
  for (const auto& [encoding, width] : {std::pair("utf-8", 6), {"utf-16", 3}, {"utf-32", 2}}) {
    script.clear();
    const int id =
        request("initialize",
                {{"capabilities", {{"general", {{"positionEncodings", {"ebcdic", encoding}}}}}}});
    open("a.json", "[\"é😀\", 1]");
    change(range(0, width + 3, 0, width + 4), "");
    finish();
    EXPECT_EQ(result(id)["capabilities"]["positionEncoding"], encoding);
    EXPECT_EQ(diagnostics()[0]["range"], range(0, width + 3, 0, width + 3));
    EXPECT_EQ(published[uri]["version"].get<int>() > 1, true);
  }
}

TEST_F(Session, OffersTheFixThenItsRivalsThenAllSureFixes) {
  initialize(R"({"workspace": {"workspaceEdit": {"documentChanges": true}}})");
  open("a.c", "int f(int a) {\n  int b = 1\n  return g(h(a, b);\n}\n");
  const int onLine = ask("codeAction", {{"range", range(2, 0, 2, 0)}});
  const int all =
      ask("codeAction", {{"range", range(0, 0, 9, 0)}, {"context", {{"only", {"source"}}}}});
  finish();
  const Json actions = result(onLine);
  EXPECT_THAT(pluck(actions, "title"),
              testing::IsSupersetOf({"Insert ')' after ')'", "Insert ')' after 'a'"}));
  EXPECT_EQ(actions[0]["isPreferred"], true);
  EXPECT_FALSE(actions[1].contains("isPreferred"));
  EXPECT_EQ(actions[1]["edit"]["documentChanges"][0]["edits"][0]["range"]["start"]["line"], 2);
  ASSERT_THAT(pluck(result(all), "kind"), ElementsAre("source.fixAll"));
  const Json edit = result(all)[0]["edit"]["documentChanges"][0];
  EXPECT_EQ(edit["textDocument"]["version"], 1);
  EXPECT_EQ(edit["edits"], Json::array({{{"range", range(1, 11, 1, 11)}, {"newText", ";"}}}));
}

TEST_F(Session, CompletesFoldsAndSelectsInABrokenFile) {
  initialize();
  open("untitled", "function f(a)\n  while a d\n    g(a + 1)\n  end\nend\n", "lua");
  const int completion = ask("completion", {{"position", position(1, 11)}});
  const int folding = ask("foldingRange");
  const int selection = ask("selectionRange", {{"positions", {position(2, 6)}}});
  finish();
  EXPECT_THAT(pluck(result(completion), "label"), ElementsAre("and", "do", "or"));
  EXPECT_EQ(result(completion)[1]["textEdit"]["range"], range(1, 10, 1, 11));
  EXPECT_THAT(pluck(result(folding), "startLine"), ElementsAre(0, 1));
  EXPECT_THAT(pluck(result(folding), "endLine"), ElementsAre(3, 2));
  const Json innermost = result(selection)[0];
  EXPECT_EQ(innermost["range"], range(2, 6, 2, 7));
  EXPECT_EQ(innermost["parent"]["range"], range(2, 6, 2, 11));
}

TEST_F(Session, FoldsByLayoutAndPastALongHead) {
  initialize();
  open("a.py", "def f(a,\n      b):\n    if a:\n        g()\n    else:\n        h()\nx = 1\n");
  const int folding = ask("foldingRange");
  finish();
  EXPECT_THAT(pluck(result(folding), "startLine"), ElementsAre(0, 2, 4));
  EXPECT_THAT(pluck(result(folding), "endLine"), ElementsAre(5, 3, 5));
}

TEST_F(Session, KeepsTheLifeCycle) {
  const int early = request("shutdown");
  open("early.json", "[");
  initialize();
  const int again = initialize();
  open("a.json", "[");
  notify("textDocument/didClose", {{"textDocument", {{"uri", uri}}}});
  const int closed = ask("foldingRange");
  const int last = request("shutdown");
  const int late = ask("foldingRange");
  finish("emend lsp --stdio");
  EXPECT_EQ(errorCode(early), -32002);
  EXPECT_EQ(errorCode(again), -32600);
  EXPECT_EQ(errorCode(late), -32600);
  EXPECT_EQ(result(closed), nullptr);
  EXPECT_EQ(result(last), nullptr);
  EXPECT_THAT(diagnostics(), IsEmpty());
  EXPECT_EQ(published.size(), 1U);
  EXPECT_EQ(output("emend lsp < /dev/null", 1), "");
  EXPECT_THAT(output("emend lsp --lang cobol", 2), HasSubstr("unknown language"));
}

TEST_F(Session, SurvivesWhatIsMalformed) {
  initialize();
  script +=
      "no header\r\n\r\nContent-Length: -1\r\n\r\n{}Content-Length: 3\r\n\r\n{\"too\":\"long\"}";
  script +=
      frame("[]") + frame(R"({"id":[],"method":"shutdown"})") + frame(R"({"id":7,"result":1})");
  script += frame(R"({"method":"a","params":)" + std::string(200'000, '[') +
                  std::string(200'000, ']') + '}');
  const int unknown = request("textDocument/hover");
  notify("$/unknown");
  notify("textDocument/didOpen", 3);
  open("a.cobol", "");
  open("a.json", "[1]");
  const int bad = ask("completion", {{"position", "here"}});
  change(range(0, 99, 0, 2), "");
  change(range(77, 0, 99, -5), ", \"\xC3\xA9\"]");
  script.replace(script.rfind("\xC3\xA9"), 2, "\xFF\xFE");
  change(range(0, 5, 0, 5), "halves");
  script.replace(script.rfind("halves"), 6, "\\ud800");
  const int selection = ask("selectionRange", {{"positions", {position(0, 5)}}});
  finish();
  std::vector<Json> codes;
  for (const Json& message : messages)
    if (message.contains("error") && message["id"].is_null())
      codes.push_back(message["error"]["code"]);
  EXPECT_THAT(codes, ElementsAre(-32700, -32700, -32700, -32600, -32600));
  EXPECT_EQ(errorCode(unknown), -32601);
  EXPECT_EQ(errorCode(bad), -32602);
  EXPECT_THAT(diagnostics(), IsEmpty());
  EXPECT_EQ(result(selection)[0]["range"], range(0, 4, 0, 9));
}

TEST_F(Session, ThreadsDropStaleAndCancelledWork) {
  // The check of "slow" goes on until it is cancelled, and the client waits for it to start.
  std::vector<std::string> checked;
  std::atomic<bool> cancel = false;
  std::atomic<int> slowChecks = 0;
  TextRepairer repairer(jsonLanguage().grammar(), {});
  FileChecker check = [&](std::string_view text) {
    checked.emplace_back(text);
    if (text == "slow")
      for (++slowChecks; !cancel;)
        std::this_thread::yield();
    return Analysis{jsonLanguage(), [&] { return &repairer; }, {{.message = std::string(text)}}};
  };
  std::vector<std::string> pieces;
  initialize();
  open("a", "slow");
  pieces.push_back(std::exchange(script, {}));
  // This makes the first check stale, and the second is the one that the request needs.
  const int running = ask("foldingRange");
  const int waiting = ask("foldingRange");
  change(range(0, 0, 0, 4), "1");
  pieces.push_back(std::exchange(script, {}));
  change(range(0, 0, 0, 1), "2");
  notify("$/cancelRequest", {{"id", waiting}});
  notify("$/cancelRequest", {{"id", running}});
  pieces.push_back(std::exchange(script, {}));

  int next = 0;
  const auto read = [&] {
    while (next < 3 && slowChecks < next)
      std::this_thread::yield();
    return next < 3 ? pieces[next++] : "";
  };
  std::string written;
  EXPECT_FALSE(serve({"test", "", [&](const auto&, const auto&) { return check; }, cancel, read,
                      [&](std::string_view bytes) { written += bytes; }}));
  take(written);
  EXPECT_THAT(checked, ElementsAre("slow", "slow", "2"));
  EXPECT_EQ(errorCode(running), -32800);
  EXPECT_EQ(errorCode(waiting), -32800);
  EXPECT_THAT(written, testing::Not(HasSubstr("slow")));
  EXPECT_EQ(diagnostics()[0]["message"], "2");
}

TEST_F(Session, ToycAddsItsTypeErrorsToThoseOfSyntax) {
  initialize();
  open("a.toy", "function main() {\n  var a = 1\n  var b: int = \"c\";\n}\n");
  finish("toyc --lsp");
  ASSERT_EQ(diagnostics().size(), 2U);
  EXPECT_EQ(diagnostics()[0]["message"], "missing ';' after '1'");
  EXPECT_THAT(diagnostics()[1]["message"].get<std::string>(), HasSubstr("string"));
  EXPECT_EQ(diagnostics()[1]["range"], range(2, 15, 2, 18));
}

TEST_F(Session, AToolHasEveryCommandForItsOwnLanguage) {
  write("a.calc", "print (1 + 2;\n");
  write("b.txt", "print 1\n");
  EXPECT_THAT(output("calc-tool check .", 1),
              AllOf(HasSubstr("a.calc:1:"), testing::Not(HasSubstr("b.txt"))));
  EXPECT_EQ(output("calc-tool fix b.txt", 1), "print 1;\n");
  EXPECT_THAT(output("calc-tool tree - < b.txt", 1), HasSubstr("\n  statement 1:1-1:8\n"));
  EXPECT_THAT(output("calc-tool check gone", 2), testing::StartsWith("calc-tool: error: gone"));
  EXPECT_THAT(output("calc-tool --help; calc-tool tree --help", 0),
              testing::Not(HasSubstr("emend")));
  EXPECT_EQ(output("calc --version && calc fix b.txt", 1), "calc 1.2\nprint 1;\n");
  initialize();
  open("any", "print 1;\npr");
  const int completion = ask("completion", {{"position", position(1, 2)}});
  finish("calc-tool lsp");
  EXPECT_THAT(pluck(diagnostics(), "source"), Contains("calc-tool"));
  EXPECT_THAT(pluck(result(completion), "label"), ElementsAre("print"));
}

TEST_F(Session, ServesALanguageFromItsGrammarAndFlexFile) {
  const std::string files = shellWord(sourcePath("tests/lsp/calc/calc."));
  output("emend generate " + files + "y --lexer " + files + "l --tables calc.tables", 0);
  initialize();
  open("a.c", "print 1 %print 2;\n");
  finish("emend lsp --grammar " + files + "y --lexer " + files + "l");
  const Json fromSources = diagnostics();
  EXPECT_THAT(pluck(fromSources, "message"), ElementsAre("expected ';' instead of '%'"));
  for (const char* command : {"emend lsp --tables calc.tables", "calc-flex lsp"}) {
    published.clear();
    finish(command);
    EXPECT_EQ(pluck(diagnostics(), "message"), pluck(fromSources, "message"));
  }
}

TEST_F(Session, NeovimShowsAnErrorAndAppliesItsFix) {
  write("a.lua", "local t = { \"é😀\", 2\n");
  const std::string folder = shellWord(sourcePath("tests/lsp/neovim"));
  EXPECT_EQ(output("export HOME=$PWD XDG_CACHE_HOME=$PWD XDG_STATE_HOME=$PWD\n"
                   "nvim --headless --clean -n -u " +
                       folder + "/init.lua -S " + folder + "/session.lua a.lua 2> log || cat log",
                   0),
            "1:24: missing '}' after '2'\nInsert '}' after '2'\nclear\n"
            "2:8: missing ')' after 't'\nInsert ')' after 't'\nclear\n");
  EXPECT_EQ(read("a.lua"), "local t = { \"é😀\", 2 }\nprint(t)\n");
}

TEST(Buffer, KeepsItsLinesOverRandomChanges) {
  const std::string_view pieces[] = {"", "a", "\n", "\r", "\r\n", "é", "😀"};
  std::mt19937 random(3);
  const auto anywhere = [&] {
    return LspPosition{static_cast<std::uint32_t>(random() % 6),
                       static_cast<std::uint32_t>(random() % 5)};
  };
  Buffer buffer("", PositionEncoding::Utf16);
  for (int step = 0; step < 3'000; ++step) {
    const LspPosition start = anywhere();
    buffer.replace({start, step % 5 == 0 ? anywhere() : start}, pieces[random() % 7]);
    const Buffer fresh(std::string(buffer.text()), PositionEncoding::Utf16);
    const LspPosition asked = anywhere();
    const std::uint32_t offset = buffer.offsetOf(asked);
    ASSERT_EQ(offset, fresh.offsetOf(asked));
    ASSERT_EQ(buffer.positionOf(offset),
              toLsp(SourceText::view(buffer.text()), TextRange{offset, offset}).start);
  }
}

} // namespace
} // namespace emend::lsp
