#pragma once

#include "emend/repair/Recognizer.h"
#include "repair/Course.h"

namespace emend::inline repair_impl {

/// Takes the parser through the tokens from `begin` up to `end`, and returns the index of the first
/// that it rejects or that has choices, or else `end`. The parser then stands just before that one.
std::size_t advance(Recognizer& parser, std::span<const Token> tokens, std::size_t begin,
                    std::size_t end, const Course& course = Course::none());

} // namespace emend::inline repair_impl
