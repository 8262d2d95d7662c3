#include "Page.h"

#include "common/Repository.h"
#include "common/Shell.h"

namespace emend::docs {
namespace {

std::string trimmed(const std::string& line) {
  const std::size_t first = line.find_first_not_of(" \t");
  return first == std::string::npos ? ""
                                    : line.substr(first, line.find_last_not_of(" \t") + 1 - first);
}

void addLinks(const std::string& line, std::vector<std::string>& links) {
  bool isCode = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    isCode ^= line[at] == '`';
    if (isCode || line.compare(at, 2, "](") != 0)
      continue;
    const std::string target = line.substr(at + 2, line.find_first_of("#)", at) - at - 2);
    if (!target.empty() && target.find(':') == std::string::npos)
      links.push_back(target);
  }
}

std::string joined(const Lines& lines) {
  std::string text;
  for (const std::string& line : lines)
    text += line + '\n';
  return text;
}

} // namespace

Page parsePage(std::string_view markdown) {
  constexpr std::string_view fence = "```";
  constexpr std::string_view fromMark = "<!-- from:";
  Page page;
  const Lines lines = linesOf(markdown);
  std::string from;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const std::string line = trimmed(lines[at]);
    if (line.starts_with(fromMark)) {
      from = trimmed(line.substr(fromMark.size(), line.rfind("-->") - fromMark.size()));
    } else if (line.starts_with(fence)) {
      Block block{at + 1, line.substr(fence.size()), std::exchange(from, "")};
      const std::size_t indent = lines[at].find(fence);
      while (++at < lines.size() && trimmed(lines[at]) != fence)
        block.lines.push_back(lines[at].substr(std::min(indent, lines[at].size())));
      page.blocks.push_back(std::move(block));
    } else if (!line.empty()) {
      from.clear();
      addLinks(line, page.links);
    }
  }
  return page;
}

std::vector<Step> stepsOf(const Lines& block) {
  std::vector<Step> steps;
  for (const std::string& line : block) {
    if (line.starts_with("$ ")) {
      steps.push_back({line.substr(2)});
      continue;
    }
    if (steps.empty())
      steps.push_back({":"});
    Step& step = steps.back();
    if (step.output.empty() && (line.starts_with("> ") || line == ">"))
      step.command += '\n' + line.substr(std::min<std::size_t>(2, line.size()));
    else if (step.command.ends_with('\\'))
      step.command += '\n' + line;
    else
      step.output.push_back(line);
  }
  return steps;
}

std::string runSteps(const std::vector<Step>& steps, const std::string& folder) {
  const TemporaryFolder logs = valueOf(TemporaryFolder::create());
  const auto logOf = [&](const Step& step) {
    return logs.file(std::to_string(&step - steps.data()));
  };
  // `sane` keeps $? for the next command, and ends the run if one was not found or crashed.
  std::string script = "sane() { ((($1) < 126 || $1 == 141)) || exit $1; return $1; }\n";
  for (const Step& step : steps)
    script += "{ " + step.command + "\n} >" + shellWord(logOf(step)) + " 2>&1; sane $?\n";
  const ShellResult shell = runShell(script + "exit 0\n", folder);

  for (const Step& step : steps) {
    const Result<std::string> output = readFile(logOf(step));
    if (output && !matches(step.output, linesOf(*output)))
      return "$ " + step.command + "\n-- the page has:\n" + joined(step.output) +
             "-- the command printed:\n" + *output;
  }
  return shell.status == 0 ? "" : "status " + std::to_string(shell.status) + "\n" + shell.output;
}

bool matches(std::span<const std::string> pattern, std::span<const std::string> lines) {
  while (!pattern.empty() && trimmed(pattern.front()) != "...") {
    if (lines.empty() || lines.front() != pattern.front())
      return false;
    pattern = pattern.subspan(1);
    lines = lines.subspan(1);
  }
  if (pattern.empty())
    return lines.empty();
  for (std::size_t skipped = 0; skipped <= lines.size(); ++skipped)
    if (matches(pattern.subspan(1), lines.subspan(skipped)))
      return true;
  return false;
}

std::string firstMissingLine(const Lines& snippet, const Lines& file) {
  auto next = file.begin();
  for (const std::string& line : snippet) {
    if (trimmed(line).empty())
      continue;
    next = std::find_if(next, file.end(),
                        [&](const std::string& other) { return trimmed(other) == trimmed(line); });
    if (next == file.end())
      return line;
    ++next;
  }
  return "";
}

} // namespace emend::docs
