#pragma once

#include "lexing/Scan.h"

namespace emend::c {

/// The tokens of a finished scan, with mends for the damaged ones.
Input withMends(Scan scan);

} // namespace emend::c
