#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend::docs {

using Lines = std::vector<std::string>;

/// A fenced block.
struct Block {
  std::size_t line = 0;
  std::string language;
  /// The path in a `<!-- from: PATH -->` before it, or empty.
  std::string from;
  Lines lines;
};

/// What can be checked in a page of Markdown.
struct Page {
  std::vector<Block> blocks;
  /// The files that it links to, relative to itself.
  std::vector<std::string> links;
};

Page parsePage(std::string_view markdown);

/// A command of a console block, and what it must print.
struct Step {
  std::string command;
  Lines output;
};

/// A command starts with "$ ". It goes on after a backslash, and in lines that start with "> ".
std::vector<Step> stepsOf(const Lines& block);

/// Runs the steps in one shell in `folder`. Returns what went wrong, or an empty string.
std::string runSteps(const std::vector<Step>& steps, const std::string& folder);

/// In `pattern`, a line of "..." stands for any number of lines.
bool matches(std::span<const std::string> pattern, std::span<const std::string> lines);

/// The first line of `snippet` that does not stand in order in `file`, or an empty string.
/// Indentation and blank lines are ignored.
std::string firstMissingLine(const Lines& snippet, const Lines& file);

} // namespace emend::docs
