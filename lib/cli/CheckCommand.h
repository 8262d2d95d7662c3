#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& checkCommand();

} // namespace emend::cli
