// Two slips around strings that leave every token well formed, or nearly so, which is why a lexer's
// patterns cannot mend them: quotes inside a string, and an escape outside one. They are reported
// as damaged tokens, like the mends with which a hand-written lexer does the same.
#include "lexing/slips/Site.h"
#include "support/Characters.h"

namespace emend::inline lexing_impl::slips {
namespace {

/// How many tokens before the failure the string may start.
constexpr std::size_t quoteReach = 6;

bool isString(const Site& site, std::size_t index) {
  const std::string_view text = site.text(index);
  return site.shape(index) == TokenShape::Value && text.size() > 1 && text.front() == '"' &&
         text.back() == '"';
}

bool touchesLast(const Site& site, std::size_t index) {
  return site.followsOnLine(index) && site.gapBefore(index).empty();
}

/// Offers `text` for a half-open range of tokens, if the lexer reads it as one value.
void offerValue(Site& site, std::size_t first, std::size_t end, std::string text,
                std::string message) {
  const std::vector<Token> tokens = site.vocabulary.lex(text + '\n');
  if (tokens.size() != 1 || site.vocabulary.shape(tokens[0].kind) != TokenShape::Value)
    return;
  Draft draft{std::nullopt, first, end, {{tokens[0].kind}}};
  if (site.helps(draft))
    site.offer(draft, std::move(text), std::move(message));
}

/// For `"say "hi" now"`. The string at `first` ends early, and the real end is a later quote on the
/// line that a delimiter follows.
void tryEscapingQuotes(Site& site, std::size_t first) {
  const std::size_t lineEnd = site.lineEnd(first);
  if (!touchesLast(site, first + 1) || isOneOf(site.text(first + 1).front(), ",;)]}"))
    return;
  for (std::size_t end = first + 2; end <= lineEnd; ++end) {
    // A quote after a comma or a bracket starts another string.
    if (site.text(end - 1).front() == '"' && isOneOf(site.text(end - 2).back(), ",(") &&
        end > first + 2)
      return;
    if (site.text(end - 1).back() != '"' ||
        !(site.startsLine(end) || isOneOf(site.text(end).front(), ",;)]}")))
      continue;
    const std::string_view written = site.text(first, end);
    std::string text = "\"";
    for (std::size_t at = 1; at + 1 < written.size(); ++at) {
      if (written[at] == '\\')
        text += written[at++];
      else if (written[at] == '"')
        text += '\\';
      text += written[at];
    }
    return offerValue(site, first, end, text + '"', "quotes inside a string need a backslash");
  }
}

/// For `"done"\n` and `c == \n`.
void tryQuotingEscape(Site& site, std::size_t index) {
  if (site.text(index) != "\\" || !touchesLast(site, index + 1) || site.text(index + 1).size() != 1)
    return;
  const std::string escape(site.text(index, index + 2));
  if (index > site.begin && isString(site, index - 1) && site.followsOnLine(index)) {
    const std::string_view before = site.text(index - 1);
    offerValue(site, index - 1, index + 2,
               std::string(before.substr(0, before.size() - 1)) + escape + '"',
               inQuotes(escape) + " belongs inside the string");
  } else {
    offerValue(site, index, index + 2, inQuotes(escape),
               inQuotes(escape) + " belongs inside quotes");
  }
}

} // namespace

void findStringSlips(Site& site) {
  for (std::size_t index = site.back(quoteReach); index <= site.failure; ++index)
    if (isString(site, index))
      tryEscapingQuotes(site, index);
  tryQuotingEscape(site, site.failure);
}

} // namespace emend::inline lexing_impl::slips
