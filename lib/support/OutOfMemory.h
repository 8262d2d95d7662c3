#pragma once

namespace emend::inline support_impl {

/// Some of LLVM's containers call malloc, and abort the process if that fails. After this call they
/// throw std::bad_alloc, as all else does. It returns true, so that a global can make the call.
bool makeContainersThrowWithoutMemory();

} // namespace emend::inline support_impl
