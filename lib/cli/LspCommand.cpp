#include "cli/LspCommand.h"

#include "cli/Checker.h"
#include "cli/Languages.h"
#include "lsp/Server.h"

#include <array>
#include <cerrno>
#include <poll.h>
#include <unistd.h>

namespace emend::cli {
namespace {

std::string readStandardInput() {
  std::array<char, 1 << 16> bytes;
  while (true) {
    const ssize_t count = ::read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count >= 0)
      return {bytes.data(), static_cast<std::size_t>(count)};
    // Some editors hand over a pipe that does not block.
    if (pollfd input{STDIN_FILENO, POLLIN, 0}; errno == EAGAIN)
      ::poll(&input, 1, -1);
    else if (errno != EINTR)
      return {};
  }
}

Result<lsp::Analysis> analyse(Checker& checker, const InputFile& input, TextMemory& memory,
                              std::string_view text) {
  Result<Checked> checked = checker.check(input, SourceText::view(text), &memory);
  if (!checked)
    return checked.error();
  const Language language = *checked->language;
  const std::vector<Diagnostic>& errors = checked->report.diagnostics;
  lsp::Analysis analysis{language, [&checker, language] { return checker.repairerFor(language); },
                         errors};
  keepOnly(*checked, text, [&](std::size_t index) {
    return errors[index].fix && !errors[index].doubtful && !errors[index].placeholder &&
           checked->excuses[index].empty();
  });
  analysis.sure = errors;
  analysis.others = std::move(checked->warnings);
  if (checked->obstacle) {
    analysis.others.push_back(*checked->obstacle);
    analysis.isRepaired = false;
  } else if (program().findErrors) {
    for (Diagnostic& error : program().findErrors(text))
      analysis.others.push_back(std::move(error));
  }
  return analysis;
}

Status runLsp(const Arguments& given) {
  // The plan for standard input has a language only if the options name one for every file.
  Arguments arguments = given;
  arguments.operands = {"-"};
  Result<Plan> plan = Plan::of(arguments);
  if (!plan)
    return fail(plan.error().message);
  std::atomic<bool> cancel = false;
  plan->cancel = &cancel;
  Checker checker(*plan);

  const auto open = [&](std::string path, const std::string& id) -> Result<lsp::FileChecker> {
    const Result<const CatalogEntry*>& chosen = plan->inputs.front().language;
    const CatalogEntry* entry = chosen ? *chosen : languageOfPath(path);
    if (entry == nullptr && (entry = languageOfPath('.' + id)) != nullptr)
      path += '.' + id;
    const Result<const CatalogEntry*> known = entry != nullptr ? entry : languageNamed(id);
    if (!known)
      return known.error();
    return lsp::FileChecker([&, input = InputFile{path, known},
                             memory = std::make_shared<TextMemory>()](std::string_view text) {
      return analyse(checker, input, *memory, text);
    });
  };
  const auto write = [](std::string_view bytes) {
    print(bytes);
    std::ignore = finishOutput();
  };
  // The protocol asks for status 1 if the client leaves without a shutdown.
  return lsp::serve({program().name, program().version, open, cancel, readStandardInput, write})
             ? Status::Legal
             : Status::Repaired;
}

} // namespace

const Command& lspCommand() {
  static const std::vector<Option> options = withLanguageOptions({
      {"--stdio", "", "Changes nothing; some editors always pass it"},
  });
  static const Command command{
      .name = "lsp",
      .summary = "Serve an editor by the Language Server Protocol",
      .options = options,
      .footer =
          R"(It speaks on standard input and output, and gives diagnostics, quick fixes, keyword
completion, and folding and selection ranges.
Exit status: 0 after the editor's shutdown request, 1 without one, 2 if the server
could not start.
)",
      .run = runLsp};
  return command;
}

} // namespace emend::cli
