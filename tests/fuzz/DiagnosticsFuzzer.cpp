// Takes any bytes from the file as saved to every rendering, and to the repaired file.
// The first byte chooses the language.
#include "Fuzz.h"

#include "BuiltIn.h"
#include "emend/diagnostics/Fixes.h"
#include "emend/diagnostics/Lsp.h"
#include "emend/diagnostics/Render.h"
#include "emend/repair/Repairer.h"
#include "support/Escape.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace emend::fuzz {
namespace {

void checkRenderings(const SourceFile& file, const Report& report) {
  SarifLog log("fuzz", "1");
  for (const Diagnostic& diagnostic : report.diagnostics) {
    std::string text = renderText(file, diagnostic) + renderFixIt(file, diagnostic);
    std::replace(text.begin(), text.end(), '\n', ' ');
    require(escapeForTerminal(text) == text, "text is inert on a terminal");
    const auto [start, end] = toLsp(file.source, diagnostic.range);
    require(std::pair(start.line, start.character) <= std::pair(end.line, end.character),
            "an LSP range runs forward");
    log.add(file, diagnostic);
  }
  require(nlohmann::json::accept(log.render()), "SARIF is JSON");
  require(nlohmann::json::accept(renderJson(file, report)), "JSON is JSON");
  require(renderDiff(file.name, file.source, report.diagnostics).empty() ==
              (applyFixes(file.source, report.diagnostics) == file.source.saved()),
          "there is a diff if and only if the file changes");
}

void checkFixes(const Language& language, const Input& input, const Repair& repair,
                const std::vector<Diagnostic>& diagnostics) {
  require(diagnostics.size() == repair.edits.size(), "one diagnostic for each edit");
  std::uint32_t done = 0;
  for (const Diagnostic& diagnostic : diagnostics) {
    require(diagnostic.fix && done <= diagnostic.fix->range.begin, "fixes ascend");
    done = diagnostic.fix ? diagnostic.fix->range.end : done;
  }
  const std::string fixed = applyFixes(SourceText::view(input.text), diagnostics);
  const Lexed relexed = lexText(language, fixed);
  const std::vector<TokenKind> kinds = applyEdits(relexed.input, {});
  const std::vector<TokenKind> expected = applyEdits(input, repair.edits);
  // In C a repair can change what a name is, or which text the preprocessor passes.
  if (&language != &cLanguage())
    require(kinds == expected, "the fixed text lexes to the repaired tokens");
  else if (input.text.find('#') == std::string_view::npos)
    require(kinds.size() == expected.size(), "the fixed text has as many tokens as the repair");
}

void checkFile(std::size_t choice, std::string_view bytes) {
  static const std::array languages{&cLanguage(), &jsonLanguage(), &luaLanguage()};
  static std::array<std::optional<Repairer>, languages.size()> repairers;
  const Result<SourceText> source = SourceText::decode(std::string(bytes));
  if (!source)
    return;
  require(source->savedOffset(source->text().size()) == bytes.size(), "the ends correspond");
  require(source->savedOffset(0) + source->encode(source->text()).size() == bytes.size(),
          "encoding undoes decoding");

  const Language& language = *languages[choice % languages.size()];
  std::optional<Repairer>& repairer = repairers[choice % languages.size()];
  if (!repairer)
    repairer.emplace(language.grammar(), RepairOptions{.budget = 2000});
  const Lexed lexed = lexText(language, source->text());
  const Result<Repair> repair = repairer->repair(lexed.input);
  if (!repair)
    return;
  const Report report{repair->cost, repair->lowerBound,
                      diagnose(language.grammar(), lexed.input, *repair)};
  const SourceFile file{std::string(bytes.substr(0, 8)), *source, lexed.lineMarkers};
  checkRenderings(file, report);
  checkFixes(language, lexed.input, *repair, report.diagnostics);
}

} // namespace
} // namespace emend::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size > 0)
    emend::fuzz::checkFile(data[0], emend::fuzz::asText(data + 1, size - 1));
  return 0;
}
