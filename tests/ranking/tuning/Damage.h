#pragma once

#include "BuiltIn.h"
#include "cli/TrainingData.h"

#include <random>

namespace emend::tuning {

/// `text` with a slip such as people make, and now and then a second one close by. The result may
/// still be legal. The same generator gives the same slips on every machine.
std::string damage(const Language& language, const std::string& text, std::mt19937& random);

/// `text` cut off after a token, and the same with the closers that it then lacks.
cli::FixPair cutOff(const Language& language, const std::string& text, std::mt19937& random);

/// A few lines of `text`, perhaps from an opener up to a closer. The result may be illegal.
std::string excerpt(const std::string& text, std::mt19937& random);

} // namespace emend::tuning
