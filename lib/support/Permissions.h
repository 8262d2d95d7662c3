#pragma once

#include "emend/support/Result.h"

#include <string>

namespace emend::inline support_impl {

/// Gives the open file the owner, group, mode, access control list and extended attributes of the
/// one at `path`, if there is one. It fails rather than lose one of them or widen access, except
/// that only root can keep another's ownership.
Result<Done> copyPermissions(const std::string& path, int file);

} // namespace emend::inline support_impl
