#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& tokensCommand();

} // namespace emend::cli
