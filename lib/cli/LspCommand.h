#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& lspCommand();

} // namespace emend::cli
