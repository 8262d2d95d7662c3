#pragma once

/// The kinds of token that json.y declares.
namespace emend::json {
#include "json.kinds.h"
}
