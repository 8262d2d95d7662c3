#pragma once

namespace emend::inline support_impl {

/// Some of LLVM's containers call malloc, and abort the process if that fails. After this call they
/// throw std::bad_alloc, as all else does. It holds for all who share this copy of LLVM, so only
/// our own programs and the shared library make the call.
void makeContainersThrowWithoutMemory();

} // namespace emend::inline support_impl
