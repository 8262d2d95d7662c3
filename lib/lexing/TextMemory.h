#pragma once

#include "repair/Course.h"

#include <array>
#include <memory>
#include <optional>

namespace emend::inline lexing_impl {

/// What the checks of one text keep for the checks of its later versions. All of it is found again
/// by content, so it never changes a result, whatever the next text is.
class TextMemory {
public:
  /// Call this before each check. Nothing that was lexed before may be used afterwards.
  void beginCheck();

  /// The findings of one type, such as the tokens of lines.
  template <typename Finding>
  Recall<Finding>& recall() {
    for (const auto& shelf : shelves_)
      if (auto* const found = dynamic_cast<ShelfOf<Finding>*>(shelf.get()))
        return found->recall;
    shelves_.push_back(std::make_unique<ShelfOf<Finding>>());
    return static_cast<ShelfOf<Finding>&>(*shelves_.back()).recall;
  }

  /// The course of some tokens, which knows all that the earlier ones of this grammar did.
  Course courseOf(const Grammar& grammar, std::span<const Token> tokens);

  /// An empty list that may have much room. Fresh memory for the tokens of a long text takes longer
  /// to get from the system than to fill.
  std::vector<Token> takeRoom();
  /// Takes tokens that are no longer needed, for their room.
  void giveRoom(std::vector<Token>& tokens) noexcept;

private:
  struct Shelf {
    virtual ~Shelf() = default;
    virtual void beginRound() = 0;
  };
  template <typename Finding>
  struct ShelfOf : Shelf {
    void beginRound() override { recall.beginRound(); }
    Recall<Finding> recall;
  };

  std::vector<std::unique_ptr<Shelf>> shelves_;
  std::array<std::vector<Token>, 2> rooms_;
  std::optional<Grammar> grammar_;
  std::shared_ptr<KnownStretches> stretches_;
};

/// As TextMemory::courseOf. With no memory, the course starts with no knowledge.
Course courseOf(const Grammar& grammar, std::span<const Token> tokens, TextMemory* memory);

} // namespace emend::inline lexing_impl
