// A stretch ends where the last four classes happen to have a certain hash. An edit therefore moves
// only the cuts next to it, and the stretches further on are those that were seen before.
#include "repair/Course.h"

#include <llvm/ADT/STLExtras.h>

#include <array>

namespace emend::inline repair_impl {
namespace {

constexpr std::size_t shortestStretch = 192;
constexpr std::size_t longestStretch = 768;
/// Fewer tokens than this are parsed faster than they are cut.
constexpr std::size_t fewestTokens = 2048;
constexpr std::size_t mostEffects = 8;

/// True at about one place in 64.
bool endsStretch(const TokenClass* end) {
  std::uint64_t last = 0;
  for (const TokenClass each : std::span(end - 4, end))
    last = last << 16 | each;
  return mixed(1, last) % 64 == 0;
}

} // namespace

Course::Course(const Tables& tables, std::span<const Token> tokens,
               std::shared_ptr<KnownStretches> known)
    : tables_(&tables), known_(std::move(known)) {
  if (tokens.size() < fewestTokens)
    return;
  if (!known_)
    known_ = std::make_shared<KnownStretches>();
  stretches_.reserve(tokens.size() / shortestStretch);
  const TokenClass* const classOf = tables.classOf.data();
  std::array<TokenClass, longestStretch> classes;
  for (std::size_t begin = 0, length = 0; begin + longestStretch <= tokens.size();
       begin += length) {
    const auto classAt = [first = &tokens[begin], classOf](std::size_t index) {
      return first[index].choice == 0 ? classOf[first[index].kind] : unknownClass;
    };
    for (length = 0; length < shortestStretch; ++length)
      classes[length] = classAt(length);
    for (; length < longestStretch && !endsStretch(&classes[length]); ++length)
      classes[length] = classAt(length);

    const std::string_view bytes(reinterpret_cast<const char*>(classes.data()),
                                 length * sizeof(TokenClass));
    // Many stretches start alike, so the hash of the whole tells them apart.
    const std::uint64_t context = mixed(hashOfBytes(bytes), length);
    KnownStretch* stretch = known_->find(bytes, context);
    if (stretch == nullptr) {
      Depth depth;
      for (const TokenClass each : std::span(classes).first(length))
        if (const Bracket bracket = tables.brackets[each]; bracket.depth != 0)
          depth.of[bracket.family] += bracket.depth;
      stretch = known_->add(bytes, bytes.size(), context, {{}, depth});
    }
    if (stretch == nullptr)
      break;
    stretches_.push_back({begin, begin + length, stretch});
  }
}

std::span<const Course::Stretch> Course::within(std::size_t begin, std::size_t end) const {
  if (begin + shortestStretch > end)
    return {};
  const auto first =
      llvm::partition_point(stretches_, [&](const Stretch& each) { return each.begin < begin; });
  return {first, std::partition_point(first, stretches_.end(),
                                      [&](const Stretch& each) { return each.end <= end; })};
}

std::size_t Course::cutFrom(std::size_t position) const {
  const auto next =
      llvm::partition_point(stretches_, [&](const Stretch& each) { return each.end < position; });
  return next != stretches_.end() ? next->end : position;
}

const KnownStretch::Effect* Course::remember(KnownStretch& known, KnownStretch::Effect effect) {
  if (known.effects.size() == mostEffects)
    known.effects.pop_back();
  return &*known.effects.insert(known.effects.begin(), std::move(effect));
}

} // namespace emend::inline repair_impl
