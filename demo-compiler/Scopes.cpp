#include "Scopes.h"

namespace toy {

void Scopes::leave() {
  for (; slotsInUse() > starts_.back(); names_.pop_back())
    byName_[names_.back()].pop_back();
  starts_.pop_back();
}

std::uint32_t Scopes::declare(std::string_view name, Type type) {
  const std::uint32_t slot = slotsInUse();
  byName_[name].push_back({slot, type});
  names_.push_back(name);
  return slot;
}

const Variable* Scopes::find(std::string_view name) const {
  const auto found = byName_.find(name);
  return found == byName_.end() || found->second.empty() ? nullptr : &found->second.back();
}

bool Scopes::isInInnermost(std::string_view name) const {
  const Variable* variable = find(name);
  return variable != nullptr && variable->slot >= starts_.back();
}

} // namespace toy
