#pragma once

#include "repair/ranking/CountTable.h"
#include "repair/ranking/RankScore.h"

#include <llvm/ADT/SmallVector.h>

#include <array>
#include <string_view>

namespace emend::inline repair_impl::ranking {

enum class Feature : std::uint8_t {
#define FEATURE(name, alone, modelled) name,
#include "repair/ranking/RankFeatures.def"
};

inline constexpr std::array featureNames = {
#define FEATURE(name, alone, modelled) std::string_view(#name),
#include "repair/ranking/RankFeatures.def"
};
inline constexpr std::size_t featureCount = featureNames.size();

/// By Feature, in 256ths.
using Weights = std::array<std::int32_t, featureCount>;

inline constexpr Weights weightsWithoutModel = {
#define FEATURE(name, alone, modelled) alone,
#include "repair/ranking/RankFeatures.def"
};

/// For a model that brings no weights of its own.
inline constexpr Weights weightsWithModel = {
#define FEATURE(name, alone, modelled) modelled,
#include "repair/ranking/RankFeatures.def"
};

/// All that speaks for and against some edits. Their score is the weighted sum of the features,
/// plus the model's score for each habit.
struct Evidence {
  /// By Feature. One that merely holds counts oneBit.
  std::array<Score, featureCount> features{};
  /// The edits as particular mistakes, such as leaving out ';' after ')'.
  llvm::SmallVector<Key, 8> habits;
  /// How odd the words and the spacing still are after the edits. Only sureness reads these.
  Score oddWords = 0;
  Score oddGaps = 0;

  void add(Feature feature, Score amount) { features[static_cast<std::size_t>(feature)] += amount; }
  Score operator[](Feature feature) const { return features[static_cast<std::size_t>(feature)]; }
  void note(Feature feature, bool holds = true) { add(feature, holds ? oneBit : 0); }
};

} // namespace emend::inline repair_impl::ranking
