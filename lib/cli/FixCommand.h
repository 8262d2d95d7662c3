#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& fixCommand();

} // namespace emend::cli
