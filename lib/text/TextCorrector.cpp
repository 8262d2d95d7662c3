#include "emend/text/TextCorrector.h"

#include "support/Files.h"
#include "text/Changes.h"
#include "text/TextRepairer.h"

#include <utility>

namespace emend {

struct TextCorrector::State {
  Language language;
  RepairOptions options;
  std::optional<TextRepairer> repairer = {};
  bool isAtWork = false;
};

TextCorrector::TextCorrector(Language language, RepairOptions options)
    : state_(std::make_unique<State>(State{std::move(language), std::move(options)})) {}
TextCorrector::TextCorrector(TextCorrector&&) noexcept = default;
TextCorrector& TextCorrector::operator=(TextCorrector&&) noexcept = default;
TextCorrector::~TextCorrector() = default;

Result<TextRepair> TextCorrector::correct(std::string_view text) {
  if (text.size() > largestFile)
    return Error{"the text is larger than 1 GiB"};
  // If the last call threw, the caches may be half updated.
  if (std::exchange(state_->isAtWork, true) || !state_->repairer)
    state_->repairer.emplace(state_->language.grammar(), state_->options);
  // The copy puts a NUL after the text.
  TextRepair repair{.text = std::string(text)};
  Lexed lexed = lexText(state_->language, repair.text);
  Result<ExplainedReport> report = state_->repairer->repair(state_->language, lexed);
  state_->isAtWork = false;
  if (!report)
    return report.error();
  if (!report->diagnostics.empty())
    repair.text = withFixes(text, report->diagnostics);
  for (const Diagnostic& diagnostic : report->diagnostics)
    if (diagnostic.fix)
      repair.map.add(*diagnostic.fix);
  repair.diagnostics = std::move(report->diagnostics);
  repair.cost = report->cost;
  repair.lowerBound = report->lowerBound;
  return repair;
}

std::string TextRepair::render(std::string_view name, std::string_view original) const {
  const SourceFile file{std::string(name), SourceText::view(original)};
  std::string rendered;
  for (const Diagnostic& diagnostic : diagnostics)
    rendered += renderText(file, diagnostic);
  return rendered;
}

} // namespace emend
