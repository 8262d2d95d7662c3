#include "c/KnownItems.h"

#include <algorithm>
#include <utility>

namespace emend::c {
namespace {

/// Items are kept together until they have this many tokens.
constexpr std::size_t enoughTokens = 256;
/// The scanner may read a token by what follows it, so this many more than were seen must agree.
constexpr std::size_t spareTokens = 2;

} // namespace

KnownItems::KnownItems(Scan& scan, Rewriter& tokens, Names& names, const Nesting& nesting,
                       const Directives& directives, OpenNames& open)
    : text_(scan.text), known_(scan.memory->recall<Items>()), tokens_(tokens), names_(names),
      nesting_(nesting), directives_(directives), open_(open) {}

void KnownItems::skip() {
  std::optional<Mark> here = markHere();
  if (!here)
    return;
  const Items* items = find(*here);
  const bool isUnchanged = first_ && first_->state == here->state &&
                           first_->oddities == here->oddities &&
                           isPlain(first_->offset, here->offset - first_->offset);
  if (isUnchanged && items == nullptr && here->position - first_->position < enoughTokens)
    return;
  // Keeping may push out what was found, unless that is in use, as find() has just marked it.
  if (isUnchanged)
    keep(*first_);
  for (; items != nullptr; items = here ? find(*here) : nullptr) {
    replay(*items, here->offset);
    here = markHere();
  }
  begin(here);
}

/// An item starts with a token at the left margin.
std::optional<KnownItems::Mark> KnownItems::markHere() const {
  if (tokens_.atEnd() || !isLineEnd(text_[tokens_.current().begin - 1]))
    return std::nullopt;
  const std::optional<std::uint64_t> nesting = nesting_.signature();
  if (!nesting)
    return std::nullopt;
  const std::uint64_t state = mixed(names_.signature(), *nesting);
  return Mark{tokens_.current().begin,
              tokens_.position(),
              tokens_.keptCount(),
              state,
              mixed(state, std::uint32_t{tokens_.previous()} << 16 | tokens_.previous(2)),
              names_.useCount(),
              open_.skipped.size(),
              directives_.errors.size() + directives_.seams.size() + tokens_.oddities()};
}

/// True if the text alone tells the tokens of a range, and no macro is defined up to its end.
bool KnownItems::isPlain(std::uint32_t offset, std::uint32_t length) const {
  const auto dropped =
      std::lower_bound(directives_.dropped.begin(), directives_.dropped.end(), offset);
  return (dropped == directives_.dropped.end() || *dropped >= offset + length) &&
         !names_.definesBefore(offset + length);
}

const KnownItems::Items* KnownItems::find(const Mark& here) {
  return known_.find(text_.substr(here.offset), here.context, [&](const Items& items) {
    const std::size_t last = here.position + items.countSeen - 1;
    return last < tokens_.size() && tokens_.at(last).end == here.offset + items.endSeen &&
           isPlain(here.offset, items.endSeen) &&
           (!items.bracesBalance || items.bracesBalance == tokens_.knownBalance()) &&
           names_.answersAlike(items.names);
  });
}

void KnownItems::keep(const Mark& first) {
  const std::size_t last = std::max(tokens_.furthestSeen(), tokens_.position()) + spareTokens;
  if (last >= tokens_.size() || !isPlain(first.offset, tokens_.at(last).end - first.offset))
    return;
  Items items{.count = static_cast<std::uint32_t>(tokens_.position() - first.position),
              .countSeen = static_cast<std::uint32_t>(last + 1 - first.position),
              .endSeen = tokens_.at(last).end - first.offset,
              .names = names_.digestSince(first.nameUses),
              .bracesBalance = tokens_.sawBalance() ? tokens_.knownBalance() : std::nullopt,
              .mayMatter = open_.mayMatter};
  const std::span<const Token> kept = tokens_.keptSince(first.keptCount);
  items.kept.reserve(kept.size());
  appendMoved(items.kept, kept, 0 - first.offset);
  std::sort(macros_.begin(), macros_.end());
  macros_.erase(std::unique(macros_.begin(), macros_.end()), macros_.end());
  for (const std::string_view name : macros_) {
    const auto begin = static_cast<std::uint32_t>(name.data() - text_.data()) - first.offset;
    items.macros.push_back({begin, begin + static_cast<std::uint32_t>(name.size())});
  }
  for (const TextRange range : std::span(open_.skipped).subspan(first.skipped))
    items.skipped.push_back({range.begin - first.offset, range.end - first.offset});
  const std::size_t length = items.endSeen;
  known_.add(text_.substr(first.offset), length, first.context, std::move(items));
}

void KnownItems::replay(const Items& items, std::uint32_t offset) {
  tokens_.keepInstead(items.count, items.kept, offset);
  names_.takeIn(items.names);
  for (const TextRange range : items.macros)
    open_.macros.insert(text_.substr(offset + range.begin, range.end - range.begin));
  for (const TextRange range : items.skipped)
    open_.skipped.push_back({offset + range.begin, offset + range.end});
  open_.mayMatter |= items.mayMatter;
}

void KnownItems::begin(const std::optional<Mark>& here) {
  first_ = here;
  macros_.clear();
  mattersBefore_ |= std::exchange(open_.mayMatter, false);
  tokens_.forgetSeen();
}

} // namespace emend::c
