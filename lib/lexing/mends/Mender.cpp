#include "lexing/mends/Mender.h"

#include "lexing/Lookalikes.h"

#include <algorithm>

namespace emend::inline lexing_impl {
namespace {

/// How far lineOf() looks to each side, which keeps mending linear on one huge line.
constexpr std::size_t lineReach = 400;
/// Past the first, only the likeliest place for a closer is offered; past the second, nothing.
constexpr std::size_t manyMends = 10'000;
constexpr std::size_t mostMends = 2'000'000;

Mend makeMend(TokenRange range, std::vector<TokenKind> kinds, Change change) {
  return {.first = static_cast<std::uint32_t>(range.first),
          .count = static_cast<std::uint32_t>(range.last - range.first + 1),
          .kinds = std::move(kinds),
          .begin = static_cast<std::uint32_t>(change.begin),
          .end = static_cast<std::uint32_t>(change.end),
          .text = std::move(change.text)};
}

std::string misspelt(std::string_view written, std::string_view meant) {
  return "'" + std::string(written) + "' should be '" + std::string(meant) + "'";
}

} // namespace

std::vector<std::size_t> Mender::suspects() const {
  std::vector<std::size_t> indices;
  auto found = scan_.tokens.begin();
  for (const std::uint32_t offset : scan_.suspects) {
    found = std::partition_point(found, scan_.tokens.end(),
                                 [&](const Token& each) { return each.begin < offset; });
    if (found != scan_.tokens.end() && found->begin == offset)
      indices.push_back(found - scan_.tokens.begin());
  }
  return indices;
}

bool Mender::startsLine(std::size_t index) const {
  return index == 0 || breaksLine(text(), token(index - 1).end, token(index).begin);
}

bool Mender::endsLine(std::size_t index) const {
  return index + 1 == scan_.tokens.size() || startsLine(index + 1);
}

TokenRange Mender::lineOf(std::size_t index) const {
  TokenRange line{index, index};
  while (line.first > 0 && token(index).begin - token(line.first - 1).begin <= lineReach &&
         !startsLine(line.first))
    --line.first;
  while (line.last + 1 < scan_.tokens.size() &&
         token(line.last + 1).end - token(index).end <= lineReach && !endsLine(line.last))
    ++line.last;
  return line;
}

std::optional<Rereading> Mender::reread(TokenRange range, Change change) const {
  const std::size_t begin = token(range.first).begin;
  const std::size_t end = token(range.last).end;
  Rereading reading;
  reading.text = text().substr(begin, end - begin);
  reading.text.replace(change.begin - begin, change.end - change.begin, change.text);
  Scan changed(reading.text);
  rescan_(changed);
  reading.tokens = std::move(changed.tokens);
  // A comment that the change opens would run on past the range.
  const std::size_t lastEnd = reading.tokens.empty() ? 0 : reading.tokens.back().end;
  if (skipBlanks(reading.text, lastEnd) < reading.text.size() && !endsLine(range.last))
    return std::nullopt;

  // Leave out the tokens at both ends that stay as they were.
  std::span<const Token> fresh = reading.tokens;
  const auto isAt = [](const Token& old, const Token& now, std::size_t shift) {
    return old.begin == now.begin + shift && old.end == now.end + shift;
  };
  while (range.first < range.last && !fresh.empty() &&
         token(range.first + 1).begin <= change.begin &&
         isAt(token(range.first), fresh.front(), begin)) {
    ++range.first;
    fresh = fresh.subspan(1);
  }
  while (range.first < range.last && !fresh.empty() && token(range.last - 1).end >= change.end &&
         isAt(token(range.last), fresh.back(), end - reading.text.size())) {
    --range.last;
    fresh = fresh.first(fresh.size() - 1);
  }

  std::vector<TokenKind> kinds;
  for (const Token& each : fresh) {
    if (each.kind == unknownToken)
      return std::nullopt;
    kinds.push_back(each.kind);
  }
  reading.mend = makeMend(range, std::move(kinds), std::move(change));
  return reading;
}

void Mender::offer(Mend mend, std::string message, float penalty) {
  if (mends_.size() == mostMends)
    return;
  mend.message = std::move(message);
  mend.penalty = penalty;
  mends_.push_back(std::move(mend));
}

void Mender::offer(TokenRange range, Change change, std::string message, float penalty) {
  if (std::optional<Rereading> reading = reread(range, std::move(change)))
    offer(std::move(reading->mend), std::move(message), penalty);
}

void Mender::offerAs(std::vector<TokenKind> kinds, TokenRange range, Change change,
                     std::string message, float penalty) {
  offer(makeMend(range, std::move(kinds), std::move(change)), std::move(message), penalty);
}

void Mender::rewrite(std::size_t index, std::string text, std::string message, float penalty) {
  const Token& old = token(index);
  // The new text may fuse with a neighbour that touches it.
  TokenRange range{index, index};
  if (index > 0 && token(index - 1).end == old.begin && token(index - 1).kind != unknownToken) {
    --range.first;
    if (isWordByte(text.front()) && isWordByte(spelling(index - 1).back()))
      text.insert(0, " ");
  }
  if (index + 1 < scan_.tokens.size() && token(index + 1).begin == old.end &&
      token(index + 1).kind != unknownToken) {
    ++range.last;
    if (isWordByte(text.back()) && isWordByte(spelling(index + 1).front()))
      text += ' ';
  } else if (isOneOf(text.back(), "-/") && scan_.text.substr(old.end).starts_with(text.back())) {
    // It would become part of the comment that follows.
    text += ' ';
  }
  offer(range, {old.begin, old.end, std::move(text)}, std::move(message), penalty);
}

bool Mender::mendSlip(std::size_t index, std::span<const Slip> slips) {
  const auto slip = std::find_if(slips.begin(), slips.end(),
                                 [&](const Slip& each) { return each.written == spelling(index); });
  if (slip == slips.end())
    return false;
  rewrite(index, std::string(slip->meant), misspelt(slip->written, slip->meant));
  return true;
}

bool Mender::mendLookalike(std::size_t index) {
  const std::string_view written = spelling(index);
  const Lookalike first = lookalikeAt(written);
  if (first.isSpace()) {
    offerAs({}, {index, index}, {token(index).begin, token(index).end, withAscii(written)},
            oddSpaceMessage(written));
  } else if (first.isMark()) {
    rewrite(index, withAscii(written), misspelt(written, withAscii(written)));
  } else if (const TypographicString string = typographicStringAt(written); string.length > 0) {
    rewrite(index, string.quote + std::string(string.content) + string.quote,
            "typographic quotes in place of plain ones");
  } else {
    return false;
  }
  return true;
}

void Mender::hideRestOfLine(std::size_t index, std::size_t length, std::string marker,
                            std::string message, float penalty) {
  const std::size_t last = lineOf(index).last;
  const std::size_t begin = token(index).begin;
  // Whatever goes on to the next line would lose its start.
  const std::size_t next = last + 1 < scan_.tokens.size() ? token(last + 1).begin : text().size();
  const std::size_t after = skipBlanks(text(), token(last).end);
  if ((after == next && next < text().size()) || (after < next && !isLineEnd(text()[after])) ||
      breaksLine(text(), begin, token(last).end) || spelling(last).back() == '\\')
    return;
  if (text().substr(0, begin).ends_with(marker.front()))
    marker.insert(0, " ");
  offerAs({}, {index, last}, {begin, begin + length, std::move(marker)}, std::move(message),
          penalty);
}

void Mender::closeAtLineEnds(std::size_t index, const std::string& closer,
                             const std::vector<TokenKind>& kinds, const std::string& message) {
  constexpr int nearLines = 6;
  const auto closeAfter = [&](std::size_t last, float penalty) {
    offerAs(kinds, {index, last}, {token(last).end, token(last).end, closer}, message, penalty);
  };
  const std::size_t final = scan_.tokens.size() - 1;
  std::size_t last = index;
  closeAfter(last, 0);
  if (mends_.size() > manyMends)
    return;
  for (int line = 1; line <= nearLines && last < final; ++line) {
    last = lineOf(last + 1).last;
    closeAfter(last, static_cast<float>(line));
  }
  if (last < final)
    closeAfter(final, nearLines + 1);
}

Input Mender::finish() && {
  std::stable_sort(mends_.begin(), mends_.end(),
                   [](const Mend& left, const Mend& right) { return left.first < right.first; });
  return {.text = scan_.text, .tokens = std::move(scan_.tokens), .mends = std::move(mends_)};
}

} // namespace emend::inline lexing_impl
