// The bytes are all that a client sends to the language server.
#include "BuiltIn.h"
#include "Fuzz.h"
#include "lsp/Framing.h"
#include "lsp/Server.h"

namespace emend::fuzz {
namespace {

/// The bodies and errors of a stream that arrives in pieces of one size.
std::vector<std::string> readInPieces(std::string_view bytes, std::size_t size) {
  std::vector<std::string> results;
  lsp::FrameReader reader;
  for (std::size_t at = 0; at < bytes.size(); at += size)
    for (const Result<std::string>& body : reader.feed(bytes.substr(at, size)))
      results.push_back(body ? "body " + *body : "error " + body.error().message);
  return results;
}

/// What the server writes, for files that are all taken as Lua.
std::string serve(std::string bytes) {
  static TextRepairer repairer(luaLanguage().grammar(), {.budget = 20'000});
  const auto check = [](std::string_view text) -> Result<lsp::Analysis> {
    Lexed lexed = lexText(luaLanguage(), text);
    const Result<ExplainedReport> report = repairer.repair(luaLanguage(), lexed);
    if (!report)
      return report.error();
    return lsp::Analysis{luaLanguage(), [] { return &repairer; }, report->diagnostics,
                         report->diagnostics};
  };
  std::atomic<bool> cancel = false;
  std::string output;
  lsp::serve({"fuzz", "", [&](const auto&, const auto&) { return lsp::FileChecker(check); }, cancel,
              [&] { return std::exchange(bytes, {}); },
              [&](std::string_view written) { output += written; }});
  return output;
}

} // namespace
} // namespace emend::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace emend;
  using namespace emend::fuzz;
  const std::string bytes(asText(data, size));
  const std::vector<std::string> whole = readInPieces(bytes, size + 1);
  require(whole == readInPieces(bytes, 1) && whole == readInPieces(bytes, 7),
          "the frames do not depend on how the bytes arrive");
  require(readInPieces(lsp::frame(bytes), 5) == std::vector{"body " + bytes},
          "any body comes back from its frame");

  // Few changes to a stream keep its lengths right, so each line is also sent as a message.
  std::string framed;
  for (std::size_t begin = 0, end = 0; begin < size; begin = end + 1) {
    end = std::min(bytes.find('\n', begin), size);
    framed += lsp::frame(bytes.substr(begin, end - begin));
  }
  for (const std::string& stream : {bytes, framed})
    for (const std::string& answer : readInPieces(serve(stream), 1 << 20))
      require(answer.starts_with("body {"), "the server writes only whole messages");
  return 0;
}
