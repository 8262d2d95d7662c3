#pragma once

/// The kinds of token that c.y declares.
namespace emend::c {
#include "c.kinds.h"
}
