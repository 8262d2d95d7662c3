#pragma once

#include "cli/Command.h"

namespace emend::cli {

const Command& grammarCommand();

} // namespace emend::cli
