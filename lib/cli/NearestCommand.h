#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& nearestCommand();

} // namespace emend::cli
