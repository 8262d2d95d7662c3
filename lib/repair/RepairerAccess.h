#pragma once

#include "repair/search/Workspace.h"

namespace emend::inline repair_impl {

/// The library's way into a Repairer.
struct RepairerAccess {
  static Workspace& workspace(Repairer& repairer);
};

} // namespace emend::inline repair_impl
