#pragma once

#include "c/Directives.h"
#include "c/StandardNames.h"
#include "support/HashMap.h"
#include "support/Recall.h"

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
  void mention(std::string_view name) { uses_.push_back({name, Use::Declares}); }

  /// True if the file has declared the name so far, in any scope.
  bool wasDeclared(std::string_view name);

  /// Notes that a name which the file does not declare was taken for a type.
  void guess(std::string_view name);
  bool wasGuessed(std::string_view name) const { return guessed_.contains(name); }

  // What follows is for KnownItems.

  /// A hash of all that names mean so far, but for the answers of wasDeclared().
  std::uint64_t signature() const { return signature_; }

  /// True if a definition before `offset` has yet to be taken in.
  bool definesBefore(std::uint32_t offset) const {
    return nextDefinition_ < directives_.definitions.size() &&
           directives_.definitions[nextDefinition_].offset < offset;
  }

  /// What a part of the text has to do with wasDeclared(). Names stand as their hashes.
  struct Digest {
    std::vector<std::uint64_t> declared;
    /// The answers that it got about names which it had not declared itself.
    std::vector<std::pair<std::uint64_t, bool>> answers;
  };
  std::size_t useCount() const { return uses_.size(); }
  /// For the part since useCount() gave `count`.
  Digest digestSince(std::size_t count) const;
  /// True if that part would get the same answers here.
  bool answersAlike(const Digest& digest);
  /// Passes that part. The digest must outlive this.
  void takeIn(const Digest& digest) { digests_.push_back(&digest); }

private:
  struct Entry;
  struct Use {
    enum Kind : std::uint8_t { Declares, FindsDeclared, FindsUndeclared };
    std::string_view name;
    Kind kind;
  };
  /// An entry that an inner scope changed, and what that added to the signature.
  struct Hidden {
    Entry* entry;
    std::uint64_t change;
  };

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
  bool isDeclared(std::uint64_t name);

  std::string_view text_;
  const Directives& directives_;
  Dialect dialect_;
  NameFilter filter_ = standardNameFilter();
  std::unordered_map<std::string_view, Entry> entries_;
  std::vector<Hidden> hidden_;
  std::size_t nextDefinition_ = 0;
  std::uint32_t nextDefinitionOffset_ = 0;
  std::unordered_set<std::string_view> guessed_;
  /// The sum of a hash for each change, so that the order of the changes does not count.
  std::uint64_t signature_ = 0;
  /// Few files ever ask wasDeclared(), so names wait in these lists until one does.
  std::vector<Use> uses_;
  std::vector<const Digest*> digests_;
  std::size_t usesTaken_ = 0;
  HashSet<std::uint64_t> declared_;
};

/// True for names spelt as macros are by custom, such as API, Py_INCREF or __init.
bool looksLikeMacro(std::string_view name);

} // namespace emend::c
