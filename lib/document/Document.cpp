#include "emend/document/Document.h"

#include "document/CheckedText.h"
#include "support/Files.h"

#include <utility>

namespace emend {

struct Document::State {
  Language language;
  std::string text;
  RepairOptions options;
  TextRepairer repairer{language.grammar(), options};
  std::vector<Diagnostic> diagnostics = {};
  bool isChecked = false;
  TextMemory memory = {};
  bool isAtWork = false;

  /// Returns what `work` does. If the last work threw, the caches may be half updated.
  template <typename Work>
  auto answer(Work work) {
    if (std::exchange(isAtWork, true)) {
      memory = {};
      repairer = TextRepairer(language.grammar(), options);
    }
    auto result = work();
    isAtWork = false;
    return result;
  }

  Result<CheckedText> check() {
    if (text.size() > largestFile)
      return Error{"the text is larger than " + std::to_string(largestFile) + " bytes"};
    if (!isChecked) {
      // The first check keeps what it finds too, so that the first edit is as quick as the others.
      memory.beginCheck();
      Lexed lexed = lexText(language, text, &memory);
      Result<ExplainedReport> report = repairer.repair(language, lexed);
      lexed.recycle();
      if (!report)
        return report.error();
      diagnostics = std::move(report->diagnostics);
      isChecked = options.cancel == nullptr || !*options.cancel;
    }
    return CheckedText{language, text, diagnostics, repairer};
  }

  /// Where no text can be found that is legal, tokens still can, as they need no spelling.
  Result<CheckedText> checkForTokens() {
    Result<CheckedText> checked = check();
    if (checked || text.size() > largestFile)
      return checked;
    return CheckedText{language, text, {}, repairer};
  }
};

Document::Document(Language language, std::string text, const RepairOptions& options)
    : state_(std::make_unique<State>(State{std::move(language), std::move(text), options})) {}

Document::Document(Document&&) noexcept = default;
Document& Document::operator=(Document&&) noexcept = default;
Document::~Document() = default;

std::string_view Document::text() const {
  return state_->text;
}

Result<Done> Document::edit(const TextEdit& change) {
  const auto [begin, end] = change.range;
  if (begin > end || end > state_->text.size())
    return Error{"the range from " + std::to_string(begin) + " to " + std::to_string(end) +
                 " does not lie in the text, which has " + std::to_string(state_->text.size()) +
                 " bytes"};
  state_->text.replace(begin, end - begin, change.text);
  state_->isChecked = false;
  return Done{};
}

Result<std::span<const Diagnostic>> Document::diagnostics() {
  const Result<CheckedText> checked = state_->answer([&] { return state_->check(); });
  if (!checked)
    return checked.error();
  return checked->diagnostics;
}

Result<SyntaxTree> Document::tree(const TreeOptions& options) {
  return state_->answer([&] {
    const Result<CheckedText> checked = state_->checkForTokens();
    return checked ? buildTree(*checked, options) : checked.error();
  });
}

Result<Completions> Document::completionsAt(std::size_t offset) {
  if (offset > state_->text.size())
    return Error{"the offset " + std::to_string(offset) + " lies past the end of the text"};
  return state_->answer([&] {
    const Result<CheckedText> checked = state_->checkForTokens();
    return checked ? completeAt(*checked, offset) : checked.error();
  });
}

} // namespace emend
