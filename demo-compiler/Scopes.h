#pragma once

#include "Ast.h"

#include <string_view>
#include <unordered_map>
#include <vector>

namespace toy {

struct Variable {
  std::uint32_t slot = 0;
  Type type;
};

/// The variables of one function that are visible at a point in it.
class Scopes {
public:
  void enter() { starts_.push_back(slotsInUse()); }
  void leave();

  /// Adds a variable to the innermost scope, and returns its slot.
  std::uint32_t declare(std::string_view name, Type type);

  /// The innermost variable of this name, or null.
  const Variable* find(std::string_view name) const;

  bool isInInnermost(std::string_view name) const;

  std::uint32_t slotsInUse() const { return static_cast<std::uint32_t>(names_.size()); }

private:
  /// For each name its variables, innermost last.
  std::unordered_map<std::string_view, std::vector<Variable>> byName_;
  /// By slot.
  std::vector<std::string_view> names_;
  /// The first slot of each open scope.
  std::vector<std::uint32_t> starts_{0};
};

} // namespace toy
