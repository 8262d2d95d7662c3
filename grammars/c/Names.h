#pragma once

#include "c/Directives.h"
#include "c/StandardNames.h"

#include <optional>
#include <unordered_map>
#include <unordered_set>

namespace emend::c {

/// What the names of a file mean at the place that the lexer has reached.
class Names {
public:
  struct Meaning {
    bool isType = false;
    std::optional<Role> macro;
  };

  Names(std::string_view text, const Directives& directives, Dialect dialect);

  /// Takes in the definitions of macros before `offset`.
  void advanceTo(std::uint32_t offset) {
    if (offset > nextDefinitionOffset_) [[unlikely]]
      defineUpTo(offset);
  }

  /// False for nearly every name that is neither a type nor a macro.
  bool mayBeSpecial(std::string_view name) const { return filter_.mayHold(name); }

  Meaning meaningOf(std::string_view name) {
    return mayBeSpecial(name) ? lookUp(name, 0) : Meaning{};
  }

  /// True if the name is, or stands for, a word that may start a declaration.
  bool isSpecifierName(std::string_view name);

  /// The role of a macro, given the definitions that were taken in.
  Role roleOf(const Definition& definition, int depth = 0);

  void declare(std::string_view name, bool isType);

  /// What leaveScope() returns to.
  std::uint32_t scopeMark() const { return static_cast<std::uint32_t>(hidden_.size()); }
  void leaveScope(std::uint32_t mark);

  /// Makes wasDeclared() true of the name, and nothing else.
  void mention(std::string_view name) { declaredLately_.push_back(name); }

  /// True if the file has declared the name so far, in any scope.
  bool wasDeclared(std::string_view name);

private:
  struct Entry {
    bool isType = false;
    /// The macro's definition, and its role once that was asked for.
    const Definition* definition = nullptr;
    std::optional<Role> role;
  };

  bool isInForce(const StandardName& standard) const;
  Entry* find(std::string_view name);
  Entry& add(std::string_view name);
  Meaning lookUp(std::string_view name, int depth);
  void defineUpTo(std::uint32_t offset);

  std::string_view text_;
  const Directives& directives_;
  Dialect dialect_;
  NameFilter filter_ = standardNameFilter();
  std::unordered_map<std::string_view, Entry> entries_;
  /// Entries that inner scopes changed, and whether each was a type before.
  std::vector<std::pair<Entry*, bool>> hidden_;
  std::size_t nextDefinition_ = 0;
  std::uint32_t nextDefinitionOffset_ = 0;
  /// Few files ever ask, so names wait in the list until one does.
  std::vector<std::string_view> declaredLately_;
  std::unordered_set<std::string_view> declared_;
};

/// True for names spelt as macros are by custom, such as API, Py_INCREF or __init.
bool looksLikeMacro(std::string_view name);

} // namespace emend::c
