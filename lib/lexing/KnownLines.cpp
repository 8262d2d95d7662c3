// Lines are kept in pieces of a few kilobytes. A piece also ends where a known one starts, so after
// an edit only the piece that holds it is read again.
#include "lexing/KnownLines.h"

#include <algorithm>

namespace emend::inline lexing_impl {
namespace {

constexpr std::uint32_t fewestBytes = 32;
constexpr std::uint32_t enoughBytes = 4096;

/// The numbers from `first` up to `end` of a list, each less `base`.
std::vector<std::uint32_t> relative(const std::vector<std::uint32_t>& numbers, std::size_t first,
                                    std::size_t end, std::size_t base) {
  std::vector<std::uint32_t> part;
  part.reserve(end - first);
  for (; first < end; ++first)
    part.push_back(static_cast<std::uint32_t>(numbers[first] - base));
  return part;
}

} // namespace

std::uint32_t KnownLines::skipFrom(std::uint32_t offset) {
  const Lines* lines = known_->find(scan_.text.substr(offset), context_);
  const Mark here = markAt(offset);
  if (!first_ || lines != nullptr || isSpoilt_ || offset - first_->offset >= enoughBytes) {
    keepUpTo(isSpoilt_ ? latest_ : here);
    for (; lines != nullptr; lines = known_->find(scan_.text.substr(offset), context_)) {
      addTo(*lines, offset);
      offset += lines->length;
    }
    first_ = markAt(offset);
    isSpoilt_ = false;
  }
  latest_ = markAt(offset);
  return offset;
}

KnownLines::Mark KnownLines::markAt(std::uint32_t offset) const {
  return {offset, scan_.tokens.size(), scan_.suspects.size(), scan_.notables.size()};
}

void KnownLines::keepUpTo(const Mark& end) {
  if (!first_ || end.offset - first_->offset < fewestBytes)
    return;
  const Mark& first = *first_;
  const auto tokens = std::span(scan_.tokens).subspan(first.tokens, end.tokens - first.tokens);
  if (std::any_of(tokens.begin(), tokens.end(),
                  [](const Token& token) { return token.kind == unknownToken; }))
    return;
  Lines lines{end.offset - first.offset,
              {},
              relative(scan_.suspects, first.suspects, end.suspects, first.offset),
              relative(scan_.notables, first.notables, end.notables, first.tokens)};
  lines.tokens.reserve(tokens.size());
  appendMoved(lines.tokens, tokens, 0 - first.offset);
  known_->add(scan_.text.substr(first.offset), end.offset - first.offset + 1, context_,
              std::move(lines));
}

void KnownLines::addTo(const Lines& lines, std::uint32_t offset) {
  for (const std::uint32_t suspect : lines.suspects)
    scan_.suspects.push_back(offset + suspect);
  for (const std::uint32_t notable : lines.notables)
    scan_.notables.push_back(static_cast<std::uint32_t>(scan_.tokens.size()) + notable);
  scan_.makeRoom(lines.tokens.size(), offset + lines.length);
  appendMoved(scan_.tokens, lines.tokens, offset);
}

} // namespace emend::inline lexing_impl
