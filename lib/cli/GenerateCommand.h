#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& generateCommand();

} // namespace emend::cli
