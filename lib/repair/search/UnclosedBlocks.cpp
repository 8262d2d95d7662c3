// A block is left at the first line that is indented no more than its opener's. If it is still open
// there, it is a suspect, and counts as closed. Most suspects are only badly indented. Their closer
// turns up later and fits no open block, which clears one suspect. Those that remain are as many as
// the closers that are missing.
#include "repair/search/UnclosedBlocks.h"

#include "repair/ranking/TokenShape.h"

#include <algorithm>
#include <array>
#include <optional>
#include <tuple>

namespace emend::inline repair_impl {
namespace {

/// A closer is compared with this many of the latest suspects.
constexpr std::size_t mostCompared = 32;

/// The indentation before an offset, if nothing else stands before it on its line.
std::optional<std::size_t> indentBefore(std::string_view text, std::size_t offset) {
  constexpr std::size_t tabWidth = 4;
  std::size_t width = 0;
  for (; offset > 0 && (text[offset - 1] == ' ' || text[offset - 1] == '\t'); --offset)
    width += text[offset - 1] == ' ' ? 1 : tabWidth;
  if (offset == 0 || text[offset - 1] == '\n' || text[offset - 1] == '\r')
    return width;
  return std::nullopt;
}

class BlockMatcher {
public:
  BlockMatcher(const Tables& tables, const Input& input)
      : tables_(tables), input_(input), isInner_(findInnerKeywords(tables)),
        flatBlocks_(tables.tokens.size()) {}

  std::vector<UnclosedBlock> run() {
    for (std::size_t position = 0; position < input_.tokens.size(); ++position) {
      const Bracket bracket = bracketAt(position);
      if (const std::optional<std::size_t> indent = indentAt(position))
        startLine(position, *indent, bracket.depth < 0 || dividesBlock(position, *indent));
      if (bracket.depth > 0)
        open(families_[bracket.family], position);
      else if (bracket.depth < 0)
        close(families_[bracket.family], position);
    }
    startLine(input_.tokens.size(), 0, false);

    std::vector<UnclosedBlock> blocks;
    for (std::size_t family = 0; family < families_.size(); ++family)
      for (const Suspect& suspect : families_[family].suspects)
        blocks.push_back({suspect.lastLine, suspect.end, static_cast<std::uint8_t>(family)});
    std::stable_sort(blocks.begin(), blocks.end(),
                     [](const auto& one, const auto& other) { return one.end < other.end; });
    return blocks;
  }

private:
  struct Opener {
    std::size_t position;
    std::size_t indent;
    /// The suspects from this index on lie inside its block.
    std::size_t firstSuspect;
  };
  struct Suspect {
    Opener opener;
    std::size_t lastLine;
    std::size_t end;

    /// Whether no line was indented under the opener.
    bool isFlat() const { return opener.position >= lastLine; }
  };
  struct Family {
    std::vector<Opener> open;
    std::vector<Suspect> suspects;
  };

  Bracket bracketAt(std::size_t position) const {
    return tables_.brackets[tables_.classOf[input_.tokens[position].kind]];
  }

  /// Nothing unless the token starts a line.
  std::optional<std::size_t> indentAt(std::size_t position) const {
    const std::size_t begin = input_.tokens[position].begin;
    if (begin > input_.text.size() || (position > 0 && begin <= input_.tokens[position - 1].end))
      return std::nullopt;
    return indentBefore(input_.text, begin);
  }

  /// Whether a line is like `else`: it starts with such a word, opens nothing, and has a body.
  bool dividesBlock(std::size_t position, std::size_t indent) const {
    if (!isInner_[input_.tokens[position].kind])
      return false;
    for (int opened = 0; position + 1 < input_.tokens.size(); ++position) {
      opened += bracketAt(position).depth;
      if (const std::optional<std::size_t> next = indentAt(position + 1))
        return opened <= 0 && *next > indent;
    }
    return false;
  }

  /// Whether the suspect is like the `(` in `f(x,` with level lines below it. Nobody writes that on
  /// purpose, so a closer further down is more likely for the block around it.
  bool isFirm(const Suspect& suspect) const {
    return suspect.isFlat() && shapeOf(tables_, kindOf(suspect)) == TokenShape::Mark &&
           suspect.opener.position + 1 < suspect.end && suspect.end < lineStart_;
  }

  /// A line that starts with a closer, or that divides a block, may be level with its opener.
  void startLine(std::size_t position, std::size_t indent, bool mayBeLevel) {
    for (auto& [open, suspects] : families_) {
      for (; !open.empty() && open.back().indent >= indent + (mayBeLevel ? 1 : 0);
           open.pop_back()) {
        suspects.push_back({open.back(), lineStart_, position});
        flatBlocks_[kindOf(suspects.back())] += suspects.back().isFlat() ? 1 : 0;
      }
    }
    followsLevelLine_ = indent == indent_;
    lineStart_ = position;
    indent_ = statementIndent_ = indent;
  }

  void open(Family& family, std::size_t position) const {
    family.open.push_back({position, statementIndent_, family.suspects.size()});
  }

  void close(Family& family, std::size_t position) {
    auto& [open, suspects] = family;
    const bool startsLine = position == lineStart_;
    const std::size_t first = open.empty() ? 0 : open.back().firstSuspect;
    if (!open.empty() && (first == suspects.size() || isFirm(suspects.back()) ||
                          (startsLine && indent_ == open.back().indent))) {
      statementIndent_ = std::min(statementIndent_, open.back().indent);
      open.pop_back();
    } else if (first < suspects.size()) {
      // The closer clears the innermost suspect. But if it ends lines that are level with it, it
      // clears a flat one, of the kind that this text most often leaves flat.
      const auto fit = [&](const Suspect& suspect) {
        const bool isLevel =
            startsLine && followsLevelLine_ && suspect.isFlat() && suspect.opener.indent == indent_;
        return std::pair(isLevel ? flatBlocks_[kindOf(suspect)] : 0, suspect.opener.position);
      };
      const auto count =
          static_cast<std::ptrdiff_t>(std::min(suspects.size() - first, mostCompared));
      suspects.erase(std::max_element(
          suspects.end() - count, suspects.end(),
          [&](const Suspect& one, const Suspect& other) { return fit(one) < fit(other); }));
    }
  }

  TokenKind kindOf(const Suspect& suspect) const {
    return input_.tokens[suspect.opener.position].kind;
  }

  const Tables& tables_;
  const Input& input_;
  std::vector<bool> isInner_;
  /// By the kind of the opener, how many suspects were flat.
  std::vector<std::size_t> flatBlocks_;
  std::array<Family, Bracket::mostFamilies> families_;
  std::size_t lineStart_ = 0;
  std::size_t indent_ = 0;
  /// That of the line, or of an earlier one that it continues, as `b) {` continues `if (a &&`.
  std::size_t statementIndent_ = 0;
  bool followsLevelLine_ = false;
};

} // namespace

std::vector<UnclosedBlock> findUnclosedBlocks(const Tables& tables, const Input& input) {
  return BlockMatcher(tables, input).run();
}

} // namespace emend::inline repair_impl
