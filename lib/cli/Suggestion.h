#pragma once

#include <span>
#include <string>
#include <string_view>

namespace emend::cli {

/// The end of a message about an unknown word: "; did you mean 'check'?" with the nearest of
/// `names`. It is `otherwise` if none is near enough to have been meant.
std::string didYouMean(std::string_view word, std::span<const std::string_view> names,
                       std::string_view otherwise = {});

} // namespace emend::cli
