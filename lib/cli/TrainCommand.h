#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& trainCommand();

} // namespace emend::cli
