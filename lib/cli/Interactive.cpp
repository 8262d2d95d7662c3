#include "cli/Interactive.h"

#include "cli/Output.h"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <unistd.h>

namespace emend::cli {
namespace {

/// Walks through the edits of a repair, and on request switches to another repair that agrees with
/// all the edits passed so far and differs at the current one.
class Proposals {
public:
  explicit Proposals(Alternatives alternatives) : alternatives_(std::move(alternatives)) {
    fetch();
  }

  bool atEnd() const { return repairs_.empty() || position_ == repair().edits.size(); }
  const Repair& repair() const { return repairs_[current_]; }
  /// The index of the current edit in repair().
  std::size_t position() const { return position_; }

  void advance() {
    ++position_;
    shown_.clear();
  }

  /// Switches to a repair whose current edit has not been shown. If there is none, returns false
  /// and starts over with the first that was.
  bool switchToNext() {
    shown_.push_back(current_);
    const std::size_t limit = repairs_.size() + mostFetches;
    for (std::size_t index = 0; index < repairs_.size() || (index < limit && fetch()); ++index)
      if (offersNewEdit(repairs_[index].edits)) {
        current_ = index;
        return true;
      }
    current_ = shown_.front();
    shown_.clear();
    return false;
  }

private:
  /// For one request. In a file with many errors, most alternatives differ somewhere else.
  static constexpr std::size_t mostFetches = 1000;

  bool fetch() {
    std::optional<Repair> next = alternatives_.next();
    if (next)
      repairs_.push_back(std::move(*next));
    return next.has_value();
  }

  bool offersNewEdit(const std::vector<Edit>& edits) const {
    return edits.size() > position_ &&
           std::equal(edits.data(), edits.data() + position_, repair().edits.data()) &&
           std::none_of(shown_.begin(), shown_.end(), [&](std::size_t index) {
             return repairs_[index].edits[position_] == edits[position_];
           });
  }

  Alternatives alternatives_;
  std::vector<Repair> repairs_;
  std::size_t current_ = 0;
  std::size_t position_ = 0;
  /// The repairs that were shown at this position.
  std::vector<std::size_t> shown_;
};

/// The next line of standard input, in lower case and without blanks.
std::optional<std::string> readAnswer() {
  std::string answer;
  int byte = 0;
  while ((byte = std::getchar()) != EOF && byte != '\n')
    if (std::isspace(byte) == 0)
      answer += static_cast<char>(std::tolower(byte));
  if (byte == EOF && answer.empty())
    return std::nullopt;
  return answer;
}

} // namespace

Result<Done> Interview::review(Checked& checked, const CatalogEntry& entry) {
  if (checked.editsWholeText && !standing_) {
    if (const Language language = languageFor(checked.file, entry, plan_);
        LanguageAccess::parts(language).lexer)
      return reviewThroughLexer(checked, language);
    Result<Report> report = chooseRepair(checked.file, entry);
    if (!report)
      return report.error();
    checked.report = {*std::move(report)};
    checked.excuses.assign(checked.report.diagnostics.size(), "");
    return Done{};
  }
  keepOnly(checked, checked.file.source.text(), [&](std::size_t index) {
    Answer answer = Answer::Next;
    while ((answer = decide(checked.file, checked.report.diagnostics[index])) == Answer::Next)
      printAside("no other repair was found here\n");
    return answer == Answer::Accept;
  });
  return Done{};
}

Result<Done> Interview::reviewThroughLexer(Checked& checked, const Language& language) {
  const Result<TextRepairer*> repairer = checker_.repairerFor(language);
  if (!repairer)
    return repairer.error();
  const std::string_view text = checked.file.source.text();
  std::vector<Diagnostic>& diagnostics = checked.report.diagnostics;
  std::vector<TextEdit> refused;
  std::vector<bool> accepted;
  while (accepted.size() < diagnostics.size()) {
    const std::size_t index = accepted.size();
    const Answer answer = decide(checked.file, diagnostics[index]);
    if (answer != Answer::Next) {
      accepted.push_back(answer == Answer::Accept);
      continue;
    }
    refused.push_back(diagnostics[index].fix.value_or(TextEdit{}));
    std::optional<Report> other = (*repairer)->repairWithout(language, text, refused);
    const auto haveSameFix = [](const Diagnostic& one, const Diagnostic& two) {
      return one.fix == two.fix;
    };
    if (other && other->diagnostics.size() > index &&
        std::equal(diagnostics.data(), diagnostics.data() + index, other->diagnostics.data(),
                   haveSameFix)) {
      checked.report = {*std::move(other)};
    } else {
      refused.pop_back();
      printAside("no other repair was found here\n");
    }
  }
  checked.excuses.assign(diagnostics.size(), "");
  keepOnly(checked, text, [&](std::size_t index) -> bool { return accepted[index]; });
  return Done{};
}

Result<Report> Interview::chooseRepair(const SourceFile& file, const CatalogEntry& entry) {
  LexedFile lexed = LexedFile::of(file.name, file.source, entry, plan_);
  const Result<TextRepairer*> repairer = checker_.repairerFor(lexed.language);
  if (!repairer)
    return repairer.error();
  // This adds the mends that the best repair may use.
  TokenRepairer& tokens = (*repairer)->tokens();
  if (const Result<Repair> best = tokens.repair(lexed.language, lexed.lexed.input); !best)
    return best.error();
  Result<Alternatives> alternatives = tokens.repairer().alternatives(lexed.lexed.input);
  if (!alternatives)
    return alternatives.error();

  Proposals proposals(*std::move(alternatives));
  Repair accepted;
  std::optional<Report> report;
  while (!proposals.atEnd()) {
    if (!report)
      report = lexed.reportOnAlternative(proposals.repair());
    const Diagnostic& diagnostic = report->diagnostics[proposals.position()];
    const Answer answer = decide(file, diagnostic);
    if (answer == Answer::Next) {
      if (!proposals.switchToNext())
        printAside("no other repair was found here\n");
      report.reset();
      continue;
    }
    if (answer == Answer::Accept)
      accepted.edits.push_back(*diagnostic.edit);
    proposals.advance();
  }
  // The spacing of a fix depends on its neighbours, so it is worked out anew.
  return lexed.reportOnAlternative(std::move(accepted));
}

Interview::Answer Interview::decide(const SourceFile& file, const Diagnostic& diagnostic) {
  const Answer answer = standing_ ? *standing_ : ask(file, diagnostic);
  if (answer == Answer::AcceptAll || answer == Answer::Quit)
    standing_ = answer;
  return answer == Answer::AcceptAll ? Answer::Accept : answer;
}

Interview::Answer Interview::ask(const SourceFile& file, const Diagnostic& diagnostic) {
  static constexpr std::pair<std::string_view, Answer> words[] = {
      {"yes", Answer::Accept}, {"accept", Answer::Accept},  {"next", Answer::Next},
      {"skip", Answer::Skip},  {"rest", Answer::AcceptAll}, {"quit", Answer::Quit}};
  printAside(renderText(file, diagnostic, options_));
  while (true) {
    printAside("accept? [y]es, [n]ext repair, [s]kip, accept the [r]est, [q]uit: ");
    const std::optional<std::string> answer = readAnswer();
    // A terminal has echoed the line's end, and a pipe has not.
    if (!answer || ::isatty(STDIN_FILENO) == 0)
      printAside("\n");
    if (!answer)
      return Answer::Quit;
    for (const auto& [word, meaning] : words)
      if (!answer->empty() && word.starts_with(*answer))
        return meaning;
  }
}

} // namespace emend::cli
