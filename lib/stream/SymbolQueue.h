#pragma once

#include "emend/stream/Reading.h"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <utility>
#include <vector>

namespace emend::inline stream_impl {

using detail::Held;

/// A queue of tokens, each a Held and raw memory for a parser's symbol. Symbols never move: those
/// of lalr1.cc would be copied, and their %destructor run twice. Memory is taken a chunk at a time
/// and given back as the queue drains.
class SymbolQueue {
public:
  SymbolQueue(std::size_t symbolSize, std::size_t symbolAlignment);

  std::size_t size() const { return back_ - front_; }
  Held& held(std::size_t index) const { return *heldAt(front_ + index); }
  void* symbol(std::size_t index) const { return symbolAt(front_ + index); }

  /// Memory for a symbol that is not in the queue.
  void* spare() const { return spare_.get(); }

  /// Makes room for held(size()) and symbol(size()).
  void reserve() {
    if (front_ == back_ && chunks_.size() == 1)
      front_ = back_ = 0;
    if (back_ == chunks_.size() * perChunk)
      addChunk();
  }

  /// Adds the token that was put in that room.
  void push() { ++back_; }
  /// Removes the last token. Its room is used again for the next.
  void unpush() { --back_; }

  /// For how many tokens reserve() has made room in a row.
  std::size_t roomInRow() const { return perChunk - back_ % perChunk; }
  std::size_t symbolSize() const { return symbolSize_; }

  /// How many of the first `count` symbols lie in a row.
  std::size_t countInRow(std::size_t count) const {
    return std::min(count, perChunk - front_ % perChunk);
  }

  /// Removes tokens that lie in a row, and returns the symbol of the first. Their memory lasts
  /// until the next pop() or reserve().
  void* pop(std::size_t count = 1) {
    if (front_ % perChunk == 0 && front_ != 0)
      chunks_[front_ / perChunk - 1].reset();
    return symbolAt(std::exchange(front_, front_ + count));
  }

  /// Puts back the last `count` of the tokens that pop() has just removed.
  void unpop(std::size_t count) { front_ -= count; }

private:
  static constexpr std::size_t perChunk = 256;
  /// A chunk has its Helds first, so that a pass over the kinds touches little memory.
  static constexpr std::size_t heldBytes = perChunk * sizeof(Held);

  using Memory = std::shared_ptr<std::byte>;

  void addChunk();
  Memory nextChunk();

  Held* heldAt(std::size_t at) const {
    return reinterpret_cast<Held*>(chunks_[at / perChunk].get()) + at % perChunk;
  }
  void* symbolAt(std::size_t at) const {
    return chunks_[at / perChunk].get() + heldBytes + at % perChunk * symbolSize_;
  }

  std::size_t symbolSize_;
  std::size_t alignment_;
  Memory spare_;
  std::vector<Memory> chunks_;
  /// The part of the latest slab that is in no chunk yet, and its size.
  Memory slab_;
  std::size_t slabRoom_ = 0;
  std::size_t front_ = 0;
  std::size_t back_ = 0;
};

} // namespace emend::inline stream_impl
