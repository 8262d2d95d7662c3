#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& distanceCommand();

} // namespace emend::cli
