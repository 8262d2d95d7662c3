#include "lexing/layout/Indenter.h"

#include <cstring>

namespace emend::inline lexing_impl {

bool Indenter::changeBlock(LexerRun& run, Margin margin, std::size_t offset) {
  const auto add = [&](TokenKind kind) { return run.addKind(kind, offset, offset); };
  if (margin.width > innermost().width) {
    const bool isClear = margin.characters > innermost().characters;
    blocks_.push_back(margin);
    return (isClear || add(unknownToken)) && add(kinds_.indent);
  }
  while (margin.width < innermost().width) {
    // A line between two blocks takes over the inner one, so that the lines after it which share
    // its margin are no further errors.
    if (margin.width > (blocks_.size() > 1 ? blocks_[blocks_.size() - 2].width : 0))
      break;
    blocks_.pop_back();
    if (!add(kinds_.dedent))
      return false;
  }
  if (margin == innermost())
    return true;
  blocks_.back() = margin;
  return add(unknownToken);
}

std::string Indenter::save() const {
  const auto count = static_cast<std::uint32_t>(blocks_.size());
  std::string state(reinterpret_cast<const char*>(&count), sizeof count);
  return state.append(reinterpret_cast<const char*>(blocks_.data()), count * sizeof(Margin));
}

std::string_view Indenter::restore(std::string_view state) {
  std::uint32_t count = 0;
  if (state.size() < sizeof count)
    return {};
  std::memcpy(&count, state.data(), sizeof count);
  state.remove_prefix(sizeof count);
  blocks_.resize(count);
  std::copy_n(state.data(), count * sizeof(Margin), reinterpret_cast<char*>(blocks_.data()));
  return state.substr(count * sizeof(Margin));
}

} // namespace emend::inline lexing_impl
