// A grammar does not say which of its rules are blocks, but the layout of a text does. A rule folds
// if it runs over several lines and its second line is indented more than its first, or if it
// starts and ends with a token of its own and the last of them starts a line. Such a closing line
// stays in view. Of the rules that start on one line, the one that starts last wins, and then the
// innermost.
// But one that ends in the middle of a line, as a long list of parameters does, displaces no other.
#include "lsp/Folding.h"

#include "support/Characters.h"

#include <map>

namespace emend::lsp {
namespace {

/// A token that has visible text.
struct Mark {
  std::size_t node = 0;
  std::uint32_t line = 0;
  std::uint32_t lastLine = 0;
  /// The column of the first mark on its line.
  std::uint32_t indentation = 0;
  /// The index of the first mark on a later line.
  std::size_t nextLine = SIZE_MAX;
};

/// Sets `marksBefore` to the number of marks before each node, and before the end.
std::vector<Mark> findMarks(const SyntaxTree& tree, const Buffer& buffer,
                            std::vector<std::size_t>& marksBefore) {
  std::vector<Mark> marks;
  std::size_t lineStart = 0;
  for (std::size_t index = 0; index < tree.size(); ++index) {
    marksBefore.push_back(marks.size());
    const TextRange range = tree[index].range();
    if (tree[index].type() == NodeType::Rule ||
        skipSpaces(buffer.text().substr(0, range.end), range.begin) == range.end)
      continue;
    Mark mark{index, buffer.lineOf(range.begin), buffer.lineOf(range.end - 1)};
    const bool startsLine = marks.empty() || marks.back().lastLine != mark.line;
    mark.indentation =
        startsLine ? buffer.positionOf(range.begin).character : marks.back().indentation;
    for (; startsLine && lineStart < marks.size(); ++lineStart)
      marks[lineStart].nextLine = marks.size();
    marks.push_back(mark);
  }
  marksBefore.push_back(marks.size());
  return marks;
}

} // namespace

std::vector<Fold> findFolds(const SyntaxTree& tree, const Buffer& buffer) {
  std::vector<std::size_t> marksBefore;
  const std::vector<Mark> marks = findMarks(tree, buffer, marksBefore);
  std::map<std::uint32_t, std::uint32_t> lastLines;
  for (std::size_t index = 0; index < tree.size(); ++index) {
    const std::size_t begin = marksBefore[index];
    const std::size_t end = marksBefore[tree[index].endIndex()];
    if (begin == end || marks[begin].nextLine >= end)
      continue;
    const Mark& first = marks[begin];
    const Mark& last = marks[end - 1];
    const auto isOwn = [&](const Mark& mark) {
      const std::optional<SyntaxNode> parent = tree[mark.node].parent();
      return parent && parent->index() == index;
    };
    const bool hasClosingLine =
        isOwn(last) && marks[end - 2].lastLine < last.line && last.indentation <= first.indentation;
    const std::uint32_t lastLine = hasClosingLine ? last.line - 1 : last.lastLine;
    const bool isIndented = marks[first.nextLine].indentation > first.indentation;
    if (lastLine <= first.line || !(isIndented || (hasClosingLine && isOwn(first))))
      continue;
    const bool endsLine = end == marks.size() || last.nextLine == end;
    if (hasClosingLine || endsLine || !lastLines.contains(first.line))
      lastLines[first.line] = lastLine;
  }
  std::vector<Fold> folds;
  folds.reserve(lastLines.size());
  for (const auto& [firstLine, lastLine] : lastLines)
    folds.push_back({firstLine, lastLine});
  return folds;
}

} // namespace emend::lsp
