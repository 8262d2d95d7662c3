#pragma once

/// The kinds of token that lua.y declares.
namespace emend::lua {
#include "lua.kinds.h"
}
