#include "stream/SymbolQueue.h"

#include <sys/mman.h>

namespace emend::inline stream_impl {
namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;

std::shared_ptr<std::byte> allocate(std::size_t size, std::size_t alignment) {
  const std::align_val_t aligned{alignment};
  return {static_cast<std::byte*>(::operator new(size, aligned)),
          [aligned](std::byte* memory) { ::operator delete(memory, aligned); }};
}

} // namespace

SymbolQueue::SymbolQueue(std::size_t symbolSize, std::size_t symbolAlignment)
    : symbolSize_(symbolSize), alignment_(std::max(symbolAlignment, alignof(Held))),
      spare_(allocate(symbolSize, alignment_)) {}

void SymbolQueue::addChunk() {
  const std::size_t drained = front_ / perChunk;
  if (drained * 2 >= chunks_.size()) {
    chunks_.erase(chunks_.begin(), chunks_.begin() + static_cast<std::ptrdiff_t>(drained));
    front_ -= drained * perChunk;
    back_ -= drained * perChunk;
  }
  chunks_.push_back(nextChunk());
}

/// For a long input, the first touch of each small page takes longer than all else that a corrector
/// does. So its chunks are cut from slabs of huge pages, and the last chunk to go frees each slab.
SymbolQueue::Memory SymbolQueue::nextChunk() {
  const std::size_t chunkBytes = heldBytes + perChunk * symbolSize_;
  if (slabRoom_ >= chunkBytes) {
    slabRoom_ -= chunkBytes;
    return std::exchange(slab_, {slab_, slab_.get() + chunkBytes});
  }
  slab_.reset();
  const std::size_t waitingBytes = size() / perChunk * chunkBytes;
  if (waitingBytes < hugePage / 8)
    return allocate(chunkBytes, alignment_);
  const std::size_t slabBytes = (std::max(chunkBytes, waitingBytes / 16) / hugePage + 1) * hugePage;
  slab_ = allocate(slabBytes, hugePage);
#ifdef MADV_HUGEPAGE
  madvise(slab_.get(), slabBytes, MADV_HUGEPAGE);
#endif
  slabRoom_ = slabBytes;
  return nextChunk();
}

} // namespace emend::inline stream_impl
