#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& treeCommand();

} // namespace emend::cli
