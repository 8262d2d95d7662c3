#pragma once

#include "repair/ranking/BlockLayout.h"
#include "repair/ranking/TokenUsage.h"

#include <optional>

namespace emend::inline repair_impl::ranking {

/// What the input itself tells about the edits in one section of it. It reads only the tokens
/// nearby, so an error costs no more to rank in a huge file than in a large one.
class Neighbourhood {
public:
  static constexpr Position sectionLength = 8192;
  /// How far beyond the section the layout reaches.
  static constexpr Position reach = 4096;

  static Position sectionOf(std::uint32_t index) { return index / sectionLength; }

  /// The grammar must outlive it.
  Neighbourhood(const Grammar& grammar, const Input& input, Position section);
  Neighbourhood(const Neighbourhood&) = delete;
  Neighbourhood& operator=(const Neighbourhood&) = delete;

  Position section() const { return section_; }
  const TokenLayout& layout() const { return layout_; }
  const TokenUsage& usage() const { return usage_; }
  const BlockLayout& blocks(std::uint8_t family);

private:
  std::string countUsage() const;

  const Tables& tables_;
  Position section_;
  TokenLayout layout_;
  std::string counts_;
  TokenUsage usage_;
  std::array<std::optional<BlockLayout>, Bracket::mostFamilies> blocks_;
};

} // namespace emend::inline repair_impl::ranking
