#pragma once

namespace emend::inline support_impl {

/// The cells that a terminal gives a character: 0 if it combines, 2 if it is wide, otherwise 1.
unsigned displayWidth(char32_t code);

} // namespace emend::inline support_impl
