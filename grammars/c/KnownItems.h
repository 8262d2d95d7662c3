#pragma once

#include "c/Classify.h"
#include "c/Nesting.h"
#include "lexing/TextMemory.h"

namespace emend::c {

/// Lets the classifier skip the functions and declarations that it has read in an earlier text.
///
/// Only such items are kept as leave the names and the nesting as they found them, which most
/// functions do. Skipping them then needs no change of state, and all that they depend on is their
/// own text, the signature of that state, and a few facts about the rest of the file.
class KnownItems {
public:
  KnownItems(Scan& scan, Rewriter& tokens, Names& names, const Nesting& nesting,
             const Directives& directives, OpenNames& open);

  /// Call this after each `;` and `}` has been kept.
  void skip();

  /// Call this for each name that is added to OpenNames::macros.
  void noteMacro(std::string_view name) { macros_.push_back(name); }

  /// Call this at the end of the text.
  void finish() { open_.mayMatter |= mattersBefore_; }

private:
  /// What some items gave. Offsets count from their start.
  struct Items {
    /// How many tokens of the scan they have, and how many were looked at, and where those end.
    std::uint32_t count = 0;
    std::uint32_t countSeen = 0;
    std::uint32_t endSeen = 0;
    std::vector<Token> kept = {};
    Names::Digest names = {};
    /// The answer of Rewriter::bracesBalance, if that was asked.
    std::optional<bool> bracesBalance = {};
    /// As in OpenNames.
    std::vector<TextRange> macros = {};
    std::vector<TextRange> skipped = {};
    bool mayMatter = false;
  };

  /// The start of an item, and how much had been found there.
  struct Mark {
    std::uint32_t offset;
    std::size_t position;
    std::size_t keptCount;
    std::uint64_t state;
    std::uint64_t context;
    std::size_t nameUses;
    std::size_t skipped;
    std::size_t oddities;
  };

  std::optional<Mark> markHere() const;
  bool isPlain(std::uint32_t offset, std::uint32_t length) const;
  const Items* find(const Mark& here);
  void keep(const Mark& first);
  void replay(const Items& items, std::uint32_t offset);
  void begin(const std::optional<Mark>& here);

  std::string_view text_;
  Recall<Items>& known_;
  Rewriter& tokens_;
  Names& names_;
  const Nesting& nesting_;
  const Directives& directives_;
  OpenNames& open_;

  /// The start of the items that are being read. The members below speak of those.
  std::optional<Mark> first_;
  std::vector<std::string_view> macros_;
  /// OpenNames::mayMatter before them, which is cleared to see what they add.
  bool mattersBefore_ = false;
};

} // namespace emend::c
