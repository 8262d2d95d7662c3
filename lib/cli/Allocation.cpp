// The program's allocation functions, which ask for huge pages for large blocks. Faulting in the
// text and the tokens of a large file page by page takes about as long as lexing it.
#include <cstdint>
#include <cstdlib>
#include <new>
#include <sys/mman.h>

void* operator new(std::size_t size) {
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr)
    throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  constexpr std::size_t hugePage = std::size_t{1} << 21;
  if (size >= hugePage) {
    const std::size_t lead = -reinterpret_cast<std::uintptr_t>(block) % hugePage;
    ::madvise(static_cast<char*>(block) + lead, (size - lead) / hugePage * hugePage, MADV_HUGEPAGE);
  }
#endif
  return block;
}

void operator delete(void* block) noexcept {
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
  std::free(block);
}
