// A diff is made from the fixes themselves, in linear time. It works on the bytes as saved, and
// only LF ends a line, since that is how `patch` reads a file.
#include "emend/diagnostics/Fixes.h"

#include "diagnostics/DiffWriter.h"
#include "support/Escape.h"
#include "support/Paths.h"

#include <algorithm>
#include <utility>

namespace emend {
namespace {

constexpr std::size_t contextLines = 3;

std::vector<Splice> splicesOf(const SourceText& source, std::span<const Diagnostic> diagnostics) {
  std::vector<const TextEdit*> fixes;
  for (const Diagnostic& diagnostic : diagnostics)
    if (diagnostic.fix)
      fixes.push_back(&*diagnostic.fix);
  std::stable_sort(fixes.begin(), fixes.end(), [](const TextEdit* left, const TextEdit* right) {
    return std::pair(left->range.begin, left->range.end) <
           std::pair(right->range.begin, right->range.end);
  });
  std::vector<Splice> splices;
  for (const TextEdit* fix : fixes) {
    const std::size_t begin = source.savedOffset(fix->range.begin);
    const std::size_t end = source.savedOffset(fix->range.end);
    if (begin <= end && (splices.empty() || splices.back().end <= begin))
      splices.push_back({begin, end, source.encode(fix->text)});
  }
  return splices;
}

std::size_t startOfLine(std::string_view bytes, std::size_t offset) {
  return bytes.substr(0, offset).rfind('\n') + 1;
}

std::size_t startOfNextLine(std::string_view bytes, std::size_t offset) {
  const std::size_t lineFeed = bytes.find('\n', offset);
  return lineFeed == std::string_view::npos ? bytes.size() : lineFeed + 1;
}

std::size_t countLines(std::string_view bytes) {
  return std::count(bytes.begin(), bytes.end(), '\n') +
         (bytes.empty() || bytes.back() == '\n' ? 0 : 1);
}

/// Takes the lines that stay the same off both ends of a splice of whole lines.
void trim(std::string_view saved, Splice& change) {
  std::string_view old = saved.substr(change.begin, change.end - change.begin);
  std::string_view now = change.bytes;
  while (!old.empty()) {
    const std::string_view line = old.substr(0, startOfNextLine(old, 0));
    if (line != now.substr(0, startOfNextLine(now, 0)))
      break;
    old.remove_prefix(line.size());
    now.remove_prefix(line.size());
    change.begin += line.size();
  }
  while (!old.empty() && !now.empty()) {
    const std::string_view line = old.substr(startOfLine(old, old.size() - 1));
    if (line != now.substr(startOfLine(now, now.size() - 1)))
      break;
    old.remove_suffix(line.size());
    now.remove_suffix(line.size());
    change.end -= line.size();
  }
  change.bytes = std::string(now);
}

/// The same change as splices of whole lines.
std::vector<Splice> widenToLines(std::string_view saved, const std::vector<Splice>& splices) {
  std::vector<Splice> changes;
  for (auto splice = splices.begin(); splice != splices.end();) {
    std::size_t done = startOfLine(saved, splice->begin);
    Splice change{done, done, ""};
    do {
      change.bytes.append(saved.substr(done, splice->begin - done)).append(splice->bytes);
      done = splice->end;
      if (done >= change.end)
        change.end = startOfNextLine(saved, done);
      ++splice;
    } while (splice != splices.end() && (splice->begin < change.end || change.end == saved.size()));
    change.bytes.append(saved.substr(done, change.end - done));
    trim(saved, change);
    if (!changes.empty() && changes.back().end == change.begin) {
      changes.back().end = change.end;
      changes.back().bytes += change.bytes;
    } else if (change.begin < change.end || !change.bytes.empty()) {
      changes.push_back(std::move(change));
    }
  }
  return changes;
}

/// Adds the lines with `mark` before each, and returns how many they are.
std::size_t appendLines(std::string& diff, char mark, std::string_view lines) {
  for (std::size_t start = 0, end = 0; start < lines.size(); start = end) {
    end = startOfNextLine(lines, start);
    diff.append(1, mark).append(lines.substr(start, end - start));
  }
  if (!lines.empty() && lines.back() != '\n')
    diff += "\n\\ No newline at end of file\n";
  return countLines(lines);
}

std::size_t startOfContext(std::string_view saved, std::size_t start) {
  for (std::size_t line = 0; line < contextLines && start > 0; ++line)
    start = startOfLine(saved, start - 1);
  return start;
}

std::string hunkRange(std::size_t linesBefore, std::size_t count) {
  return std::to_string(linesBefore + (count == 0 ? 0 : 1)) + ',' + std::to_string(count);
}

/// The counts of lines before `saved` become those after it.
std::string renderHunks(std::string_view saved, std::span<const Splice> changes,
                        std::size_t& oldBefore, std::size_t& newBefore) {
  const auto between = [&](std::size_t begin, std::size_t end) {
    return saved.substr(begin, end - begin);
  };
  std::string hunks;
  std::size_t done = 0;
  for (auto change = changes.begin(); change != changes.end();) {
    const std::size_t start = startOfContext(saved, change->begin);
    const std::size_t skipped = countLines(between(done, start));
    done = start;

    std::string body;
    std::size_t kept = 0;
    std::size_t removed = 0;
    std::size_t added = 0;
    do {
      kept += appendLines(body, ' ', between(done, change->begin));
      removed += appendLines(body, '-', between(change->begin, change->end));
      added += appendLines(body, '+', change->bytes);
      done = change->end;
      ++change;
    } while (change != changes.end() &&
             countLines(between(done, change->begin)) <= 2 * contextLines);
    for (std::size_t line = 0; line < contextLines; ++line) {
      const std::size_t end = startOfNextLine(saved, done);
      kept += appendLines(body, ' ', between(done, end));
      done = end;
    }

    hunks += "@@ -" + hunkRange(oldBefore + skipped, kept + removed) + " +" +
             hunkRange(newBefore + skipped, kept + added) + " @@\n" + body;
    oldBefore += skipped + kept + removed;
    newBefore += skipped + kept + added;
  }
  const std::size_t rest = countLines(saved.substr(done));
  oldBefore += rest;
  newBefore += rest;
  return hunks;
}

/// The path below `side`, as Git writes it: without "." and empty parts, and quoted if need be.
std::string label(std::string side, std::string_view path) {
  const std::string plain = withoutDots(path);
  side.append(plain.starts_with('/') ? "" : "/").append(plain);
  const std::string quoted = quoteC(side);
  if (quoted.size() != side.size() + 2 || side.back() == ' ')
    return quoted + '\n';
  return side + (side.find(' ') == std::string::npos ? "\n" : "\t\n");
}

} // namespace

std::string applyFixes(const SourceText& source, std::span<const Diagnostic> diagnostics) {
  const std::string_view saved = source.saved();
  const std::vector<Splice> splices = splicesOf(source, diagnostics);
  std::size_t size = saved.size();
  for (const Splice& splice : splices)
    size += splice.bytes.size();
  std::string fixed;
  fixed.reserve(size);
  std::size_t done = 0;
  for (const Splice& splice : splices) {
    fixed.append(saved.substr(done, splice.begin - done)).append(splice.bytes);
    done = splice.end;
  }
  fixed.append(saved.substr(done));
  return fixed;
}

std::string renderDiff(std::string_view path, const SourceText& source,
                       std::span<const Diagnostic> diagnostics) {
  return DiffWriter(path).add(source, diagnostics, /*isLast=*/true);
}

DiffWriter::DiffWriter(std::string_view path)
    : heading_("--- " + label("a", path) + "+++ " + label("b", path)) {}

std::string DiffWriter::add(const SourceText& piece, std::span<const Diagnostic> diagnostics,
                            bool isLast) {
  const std::size_t firstNew = changes_.size();
  for (Splice& change : widenToLines(piece.saved(), splicesOf(piece, diagnostics)))
    changes_.push_back(
        {held_.size() + change.begin, held_.size() + change.end, std::move(change.bytes)});
  if (isLast && changes_.empty())
    return "";
  held_ += piece.saved();

  // The text can be cut where it has room for the context of the changes on both sides.
  std::size_t count = changes_.size();
  std::size_t cut = held_.size();
  for (; !isLast; --count) {
    cut = startOfContext(held_, count == changes_.size() ? held_.size() : changes_[count].begin);
    if (count == 0 || startOfContext(held_, cut) > changes_[count - 1].end)
      break;
    if (count == firstNew)
      return "";
  }
  std::string hunks = renderHunks(std::string_view(held_).substr(0, cut),
                                  std::span(changes_).first(count), oldLines_, newLines_);
  held_.erase(0, cut);
  changes_.erase(changes_.begin(), changes_.begin() + static_cast<std::ptrdiff_t>(count));
  for (Splice& change : changes_) {
    change.begin -= cut;
    change.end -= cut;
  }
  return hunks.empty() ? hunks : std::exchange(heading_, "") + hunks;
}

} // namespace emend
