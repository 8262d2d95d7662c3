#include "support/OutOfMemory.h"

// This declares the handler too, since it is one of those containers.
#include <llvm/ADT/StringMap.h>

#include <new>

namespace emend::inline support_impl {

bool makeContainersThrowWithoutMemory() {
  llvm::install_bad_alloc_error_handler([](void*, const char*, bool) { throw std::bad_alloc(); });
  return true;
}

} // namespace emend::inline support_impl
