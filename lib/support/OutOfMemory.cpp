#include "support/OutOfMemory.h"

// This declares the handler too, since it is one of those containers.
#include <llvm/ADT/StringMap.h>

#include <new>

namespace emend::inline support_impl {

void makeContainersThrowWithoutMemory() {
  // LLVM allows the handler to be installed only once.
  [[maybe_unused]] static const bool isInstalled = [] {
    llvm::install_bad_alloc_error_handler([](void*, const char*, bool) { throw std::bad_alloc(); });
    return true;
  }();
}

// CMake defines this for the shared library, which has a copy of LLVM to itself.
#ifdef emend_EXPORTS
[[gnu::constructor]] static void prepareSharedLibrary() {
  makeContainersThrowWithoutMemory();
}
#endif

} // namespace emend::inline support_impl
