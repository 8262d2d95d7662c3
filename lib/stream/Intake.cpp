#include "stream/Intake.h"

#include "grammar/Tables.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>

namespace emend::inline stream_impl {
namespace {

/// Offsets have 32 bits, so a longer text counts as none.
std::string_view usableText(std::string_view text) {
  return text.size() < std::numeric_limits<std::uint32_t>::max() ? text : std::string_view();
}

} // namespace

Intake::Intake(const Grammar& grammar, const CorrectorOptions& options, detail::Source& source,
               detail::Adapter& adapter, std::size_t symbolSize, std::size_t symbolAlignment)
    : grammar_(grammar), text_(usableText(options.text)), source_(source), adapter_(adapter),
      queue_(symbolSize, symbolAlignment), tokenCount_(grammar.tokenCount()),
      kindOfCode_(GrammarAccess::tables(grammar).kindOfCode),
      lineEnd_(grammar.kindOfCode(options.lineEnd)),
      takesUnknown_(GrammarAccess::tables(grammar).classOf[unknownToken] != unknownClass),
      joinsJunk_(options.joinsJunk && !takesUnknown_), locator_(text_) {
  ends_.reserve(1);
}

Intake::~Intake() {
  while (size() != 0)
    adapter_.discard(queue_.pop());
}

/// Deals with a line end, the end of the input, and tokens that the grammar lacks. `read` is what
/// the source returned.
void Intake::noteRareToken(Held& held, int read) {
  if (held.kind == lineEnd_ && held.kind > unknownToken)
    return reading_.pause();
  const std::uint64_t position = position_ + size();
  if (read < 0) {
    const int code = detail::Source::byCode(0) - read;
    if (code == 0)
      held.kind = endToken;
    else if (code == grammar_.token(detail::errorToken).code)
      held.kind = detail::errorToken;
    else if (position < foreignCodes_.size())
      foreignCodes_[position] = code;
  } else if (static_cast<std::size_t>(read) >= tokenCount_) {
    held.kind = unknownToken; // The symbol is another parser's.
  }
  if (held.kind == endToken)
    ends_.push_back(position);
  if (held.kind != unknownToken)
    held.choice = 0;
}

void Intake::noteException() {
  thrown_ = std::current_exception();
  if (!thrown_)
    throw; // Not a C++ exception: the thread is being cancelled.
  if (pausedUntil_ > position_ + size())
    pausedUntil_ = 0;
  while (!offers_.empty() && offers_.back().position == position_ + size())
    offers_.pop_back();
}

void Intake::rethrow() {
  if (thrown_)
    std::rethrow_exception(std::exchange(thrown_, nullptr));
}

/// Keeps what a later diagnostic may need of the first token, and lets go of the rest.
void Intake::forgetFirst() {
  if (isGiven(text_))
    locate(0);
  else
    previousPlace_ = place(0);
  if (held(0).form == Held::Form::InSpellings)
    spellingsUsed_ = held(0).begin;
  while (!offers_.empty() && offers_.front().position <= position_)
    offers_.pop_front();
  if (held(0).kind == endToken)
    ends_.erase(ends_.begin());
}

void Intake::keepSpelling(std::string_view spelling) {
  if (const std::uint32_t used = spellingsUsed_ - spellingsBase_; used > spellings_.size() / 2) {
    spellings_.erase(0, used);
    spellingsBase_ = spellingsUsed_;
  }
  spellings_ += spelling;
  Held& held = *reading_.held_;
  held.form = Held::Form::InSpellings;
  held.end = spellingsBase_ + static_cast<std::uint32_t>(spellings_.size());
  held.begin = held.end - static_cast<std::uint32_t>(spelling.size());
}

void Intake::addChoice(TokenKind kind) {
  std::uint8_t& choice = reading_.held_->choice;
  const std::vector<TokenKind> none;
  const std::vector<TokenKind>& before = choice == 0 ? none : choices_[choice - 1];
  auto found = std::find_if(choices_.begin(), choices_.end(), [&](const auto& kinds) {
    return kinds.back() == kind &&
           std::equal(before.begin(), before.end(), kinds.begin(), kinds.end() - 1);
  });
  if (found == choices_.end()) {
    if (choices_.size() == std::numeric_limits<std::uint8_t>::max()) {
      tooManyChoices_ = true;
      choice = std::max<std::uint8_t>(choice, 1); // It is still classified.
      return;
    }
    std::vector<TokenKind> kinds = before;
    kinds.push_back(kind);
    found = choices_.insert(choices_.end(), std::move(kinds));
  }
  choice = static_cast<std::uint8_t>(found - choices_.begin() + 1);
}

Place Intake::place(std::size_t index) const {
  Place place = adapter_.place(symbol(index));
  if (const std::uint32_t line = queue_.held(index).line; line != 0)
    place = {.line = line};
  return place;
}

Sighting Intake::sighting(const Held& held, const Place& place) const {
  Sighting seen{held.kind, {}, place};
  if (held.form == Held::Form::InSpellings)
    seen.spelling = {spellings_.data() + (held.begin - spellingsBase_), held.end - held.begin};
  else if (const TokenInfo& info = grammar_.token(held.kind); !info.hasValue)
    seen.spelling = info.spelling;
  return seen;
}

/// Gives a token its final range in the text. Requires that those before it have theirs.
void Intake::locate(std::size_t index) {
  Held& held = queue_.held(index);
  if (position_ + index < located_ || held.kind == endToken)
    return;
  if (index == 0)
    locator_.pass(previous_.end);
  const Token found = held.form == Held::Form::InText ? locator_.at(held.kind, held.begin, held.end)
                                                      : locator_.find(sighting(held, place(index)));
  if (held.form == Held::Form::InSpellings)
    spellingsUsed_ = held.end;
  held.form = Held::Form::InText;
  held.begin = found.begin;
  held.end = found.end;
  located_ = position_ + index + 1;
}

HeldTokens Intake::window(std::size_t count) {
  HeldTokens window;
  if (!isGiven(text_))
    window.sketch = std::make_unique<Sketch>();
  if (previous_.kind != endToken) {
    const auto end = static_cast<std::uint32_t>(std::min<std::size_t>(previous_.end, text_.size()));
    window.previous = window.sketch ? window.sketch->add(sighting(previous_, previousPlace_))
                                    : Token{previous_.kind, 0, std::min(previous_.begin, end), end};
  }
  std::vector<Token>& tokens = window.input.tokens;
  count = std::min(count, countBeforeEnd());
  tokens.reserve(count + 1); // Diagnostics add the previous token.
  for (std::size_t index = 0; index < count; ++index) {
    const Held& token = held(index);
    if (window.sketch) {
      tokens.push_back(window.sketch->add(sighting(token, place(index))));
      tokens.back().choice = token.choice;
    } else {
      locate(index);
      tokens.push_back({token.kind, token.choice, token.begin, token.end});
    }
    // Costs and ranking know YYerror as the unknown text that it stands for.
    if (token.kind == detail::errorToken && !takesUnknown_)
      tokens.back().kind = unknownToken;
  }
  if (count < size() && held(count).kind == endToken)
    window.ending = Ending::Final;
  else
    window.isCut = count < size() || (!isBlocked());
  window.input.text = window.sketch ? window.sketch->text() : text_;
  window.input.choices = choices_;
  window.endsAtPause =
      window.ending == Ending::Open && count != 0 && pausedUntil_ == position_ + count;
  addMends(window.input);
  if (joinsJunk_)
    joinJunk(window);
  return window;
}

/// Makes one token of each run of unknown ones that have only blanks between them. A token that a
/// mend covers stays by itself.
void Intake::joinJunk(HeldTokens& window) const {
  Input& input = window.input;
  std::vector<bool> isMended(input.tokens.size());
  for (const Mend& mend : input.mends)
    std::fill_n(isMended.begin() + mend.first, mend.count, true);
  const auto continuesRun = [&](std::uint32_t index) {
    const Token& token = input.tokens[index];
    const Token& before = input.tokens[index - 1];
    return token.kind == unknownToken && held(index).kind == held(index - 1).kind &&
           token.choice == 0 && before.choice == 0 && !isMended[index] && !isMended[index - 1] &&
           input.text.substr(before.end, token.begin - before.end).find_first_not_of(" \t") ==
               std::string_view::npos;
  };
  std::vector<Token> joined;
  auto mend = input.mends.begin();
  for (std::uint32_t index = 0; index < input.tokens.size(); ++index) {
    if (index > 0 && continuesRun(index)) {
      joined.back().end = input.tokens[index].end;
      continue;
    }
    for (; mend != input.mends.end() && mend->first == index; ++mend)
      mend->first = static_cast<std::uint32_t>(joined.size());
    joined.push_back(input.tokens[index]);
    window.firsts.push_back(index);
  }
  window.firsts.push_back(static_cast<std::uint32_t>(input.tokens.size()));
  input.tokens = std::move(joined);
}

/// Leaves out those that reach past the tokens, or name a kind that no sentence could hold.
void Intake::addMends(Input& input) const {
  const auto isForeign = [&](TokenKind kind) {
    return kind == endToken || kind >= grammar_.tokenCount();
  };
  for (const Offer& offer : offers_) {
    if (offer.position < position_)
      continue;
    const std::uint64_t first = offer.position - position_;
    if (first >= input.tokens.size())
      break;
    Mend mend = offer.mend;
    if (mend.count == 0 || first + mend.count > input.tokens.size() ||
        std::any_of(mend.kinds.begin(), mend.kinds.end(), isForeign))
      continue;
    mend.first = static_cast<std::uint32_t>(first);
    const std::uint32_t start = input.tokens[first].begin;
    const std::uint32_t length = input.tokens[first + mend.count - 1].end - start;
    mend.end = start + std::min(mend.end, length);
    mend.begin = std::min(start + std::min(mend.begin, length), mend.end);
    input.mends.push_back(std::move(mend));
  }
}

} // namespace emend::inline stream_impl
