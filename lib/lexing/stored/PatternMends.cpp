// A damaged string or comment is nearly a word of a regular language, its Form. Wagner's correction
// gives the nearest word, and so the mend: a quote at one end, a closer, a doubled backslash. What
// it cannot tell is which stretch of the line was meant, so each likely stretch is proposed, with a
// penalty for how odd it looks. The corrector lexes each proposal and drops those that do not help.
#include "lexing/stored/PatternMends.h"

#include "emend/regular/Wagner.h"
#include "lexing/stored/Forms.h"
#include "support/Characters.h"

#include <llvm/ADT/StringRef.h>

#include <algorithm>
#include <mutex>
#include <utility>

namespace emend::stored {
namespace {

/// Damage is sought in the lines of this many tokens before the failure, and this far along each.
constexpr std::size_t tokensBack = 8;
constexpr std::size_t lineReach = 240;
/// For one opener or closer, this many places are tried for the other end.
constexpr std::size_t mostEnds = 10;

// What Wagner's correction pays for each byte.
constexpr std::uint32_t newBackslash = 2;
constexpr std::uint32_t newMark = 3;
constexpr std::uint32_t lostBackslash = 4;
constexpr std::uint32_t otherEdit = 7;

TextEdit change(std::size_t begin, std::size_t end, std::string text) {
  return {{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)}, std::move(text)};
}

/// Putting in a form's own marks or a backslash keeps all that the user wrote.
SymbolCosts costsFor(const Form& form) {
  return {.symbolCount = 256,
          .insertion =
              [marks = form.opener + form.closer](Symbol symbol) {
                const bool isMark = isOneOf(static_cast<char>(symbol), marks);
                return symbol == '\\' ? newBackslash : isMark ? newMark : otherEdit;
              },
          .deletion = [](Symbol symbol) { return symbol == '\\' ? lostBackslash : otherEdit; },
          .replacement = [](Symbol, Symbol) { return otherEdit; }};
}

/// How odd a text is as the content of a string that has lost a quote.
float oddnessOf(std::string_view content) {
  std::ptrdiff_t depth = 0;
  float oddness = 0;
  for (const char byte : content) {
    depth += isOneOf(byte, "([{") - isOneOf(byte, ")]}");
    oddness += depth < 0 || isOneOf(byte, ";=") ? 0.5F : 0;
  }
  if (content.empty() || isSpace(content.front()) || isOneOf(content.back(), " \t,;"))
    oddness += 1;
  return oddness + (depth != 0 ? 1.5F : 0);
}

class FormMender {
public:
  FormMender(const Form& form, const Failure& failure, std::vector<Proposal>& proposals)
      : form_(form), failure_(failure), text_(failure.input.text), proposals_(proposals) {}

  void mend() {
    const std::vector<Token>& tokens = failure_.input.tokens;
    std::size_t done = 0;
    for (std::size_t index = failure_.index - std::min(failure_.index, tokensBack);
         index <= failure_.index; ++index) {
      if (!form_.isToken && index > 0)
        mendSwallowingComment(tokens[index - 1].end, offsetOf(index));
      if (index < tokens.size() && tokens[index].begin >= done)
        done = mendLineOf(tokens[index].begin);
    }
  }

private:
  std::size_t offsetOf(std::size_t index) const {
    return index < failure_.input.tokens.size() ? failure_.input.tokens[index].begin : text_.size();
  }

  std::size_t endOfContent(std::size_t from) const {
    return trimBlanks(text_, from, endOfLine(text_.substr(0, from + lineReach), from));
  }

  bool isInToken(std::size_t offset) const {
    const std::vector<Token>& tokens = failure_.input.tokens;
    const auto after = std::partition_point(
        tokens.begin(), tokens.end(), [&](const Token& token) { return token.end <= offset; });
    // An opener that starts no token may lie just before the damage in its string.
    return after != tokens.end() &&
           (after->begin <= offset || (after->kind == unknownToken && form_.isToken &&
                                       !breaksLine(text_, offset, after->begin)));
  }

  /// Pairs the form's marks along a line, and returns the end of the line.
  std::size_t mendLineOf(std::size_t offset) {
    std::size_t begin = offset;
    while (begin > 0 && offset - begin < lineReach && !isLineEnd(text_[begin - 1]))
      --begin;
    const std::string_view line = text_.substr(0, endOfContent(offset));
    std::vector<std::size_t> marks;
    for (std::size_t at = begin; at < line.size(); ++at) {
      const bool opens = line.substr(at).starts_with(form_.opener);
      if ((opens || line.substr(at).starts_with(form_.closer)) && isInToken(at))
        marks.push_back(std::exchange(at, at + form_.opener.size() - 1));
      else if (line[at] == '\\')
        ++at;
    }
    if (marks.size() % 2 == 0) {
      for (std::size_t index = 0; index < marks.size(); index += 2)
        propose(marks[index], marks[index + 1] + form_.closer.size(), 0);
    } else {
      // One has lost its partner. Those before it pair up, so it is at an even index.
      for (std::size_t index = 0; index < std::min(marks.size(), mostEnds); index += 2) {
        if (line.substr(marks[index]).starts_with(form_.opener))
          close(marks[index], index + 1 < marks.size() ? marks[index + 1] : line.size());
        if (line.substr(marks[index]).starts_with(form_.closer))
          open(index > 0 ? marks[index - 1] + form_.closer.size() : begin, marks[index]);
      }
    }
    return line.size();
  }

  /// A comment with no closer of its own runs on to that of the next one, or to the end.
  void mendSwallowingComment(std::size_t begin, std::size_t end) {
    const std::string_view gap = text_.substr(0, end);
    for (std::size_t at = gap.find(form_.opener, begin); at != gap.npos;) {
      const std::size_t next = gap.find(form_.opener, at + form_.opener.size());
      if (gap.substr(0, next).find(form_.closer, at + form_.opener.size()) == gap.npos)
        return close(at, endOfContent(at));
      at = next;
    }
  }

  /// The later lines of a comment often start with a star.
  std::size_t endOfStarredLines(std::size_t end) const {
    for (std::size_t next = 0; (next = skipSpaces(text_, end)) < text_.size() &&
                               text_[next] == '*' && breaksLine(text_, end, next);)
      end = endOfContent(next);
    return end;
  }

  void close(std::size_t opener, std::size_t limit) {
    const std::size_t first = opener + form_.opener.size();
    if (!form_.isToken) {
      propose(opener, endOfStarredLines(limit), 0);
      return;
    }
    // A quote that follows a word is more likely a closing one.
    const float base = opener > 0 && mayBeInWord(text_[opener - 1]) ? 2 : 0;
    for (std::size_t end = limit + 1, tried = 0; end-- > first && tried < mostEnds;) {
      const bool endsLine = end == endOfContent(opener);
      const bool isBeforeMark = !endsLine && isOneOf(text_[end], ";,)]}>:=|+");
      if ((!endsLine && !isBeforeMark && !isBlank(text_[end])) ||
          (end > first && isBlank(text_[end - 1])))
        continue;
      ++tried;
      propose(opener, end,
              base + oddnessOf(text_.substr(first, end - first)) + (isBlank(text_[end]) ? 1.F : 0));
    }
  }

  void open(std::size_t limit, std::size_t closer) {
    const std::size_t end = closer + form_.closer.size();
    const float base = end < text_.size() && mayBeInWord(text_[end]) ? 2 : 0;
    for (std::size_t begin = closer + 1, tried = 0; begin-- > limit && tried < mostEnds;) {
      const std::size_t before = trimBlanks(text_, limit, begin);
      const bool isAfterMark = before > limit && isOneOf(text_[before - 1], "=,([{<:|+");
      if (isBlank(text_[begin]) || (!isAfterMark && before == begin && begin > limit))
        continue;
      ++tried;
      propose(begin, end,
              base + oddnessOf(text_.substr(begin, closer - begin)) + (isAfterMark ? 0 : 1.F));
    }
  }

  /// Proposes the nearest text of the form for a stretch, if one slip parts them.
  void propose(std::size_t begin, std::size_t end, float penalty) {
    if (!corrector_)
      if (Result<WagnerCorrector> made = WagnerCorrector::create(form_.texts, costsFor(form_)))
        corrector_.emplace(*std::move(made));
    const std::string_view written = text_.substr(begin, end - begin);
    Word bytes;
    for (const char byte : written)
      bytes += static_cast<unsigned char>(byte);
    const Result<Correction> nearest = corrector_ ? corrector_->correct(bytes) : Error{};
    if (!nearest || nearest->cost == 0)
      return;
    const std::string mended(nearest->word.begin(), nearest->word.end());
    const std::string what = isOneOf(form_.opener[0], "\"'`") ? "quote" : "";
    // Several texts may be as near, and of those the one that keeps all the content is taken.
    const auto isAsNear = [&](const std::string& mark) {
      return nearest->cost == static_cast<double>(newMark * mark.size());
    };
    if (!written.starts_with(form_.opener) && isAsNear(form_.opener)) {
      proposals_.push_back(
          {change(begin, begin, form_.opener + (form_.isToken ? "" : " ")),
           what.empty() ? "missing '" + form_.opener + "'" : "missing opening quote", penalty});
    } else if (!written.substr(std::min(written.size(), form_.opener.size()))
                    .ends_with(form_.closer) &&
               isAsNear(form_.closer)) {
      proposals_.push_back({change(end, end, (form_.isToken ? "" : " ") + form_.closer),
                            !form_.isToken ? "missing '" + form_.closer + "' to close the comment"
                            : what.empty() ? "missing '" + form_.closer + "'"
                                           : "missing closing quote",
                            penalty});
    } else if (nearest->cost <= 2 * lostBackslash) {
      proposeInside(begin, written, mended, penalty);
    }
  }

  void proposeInside(std::size_t begin, std::string_view written, std::string_view mended,
                     float penalty) {
    const bool hasEscape = written.find('\\') != std::string_view::npos;
    for (; !written.empty() && !mended.empty() && written.back() == mended.back();
         mended.remove_suffix(1))
      written.remove_suffix(1);
    for (; !written.empty() && !mended.empty() && written[0] == mended[0]; ++begin) {
      written.remove_prefix(1);
      mended.remove_prefix(1);
    }
    // Only whole characters are changed.
    const auto isAscii = [](char byte) { return static_cast<unsigned char>(byte) < 0x80; };
    if (hasEscape && std::ranges::all_of(written, isAscii) && std::ranges::all_of(mended, isAscii))
      proposals_.push_back({change(begin, begin + written.size(), std::string(mended)),
                            "invalid escape sequence", penalty});
  }

  const Form& form_;
  const Failure& failure_;
  std::string_view text_;
  std::vector<Proposal>& proposals_;
  std::optional<WagnerCorrector> corrector_;
};

/// A word is taken for a keyword if it has one wrong letter, two swapped, or the wrong case.
bool isSlipOf(std::string_view written, std::string_view keyword) {
  if (written == keyword || written.size() < 2)
    return false;
  if (lowered(written) == lowered(keyword))
    return true;
  const unsigned distance = llvm::StringRef(written).edit_distance(keyword, true, 2);
  return (distance == 1 && keyword.size() > 2) ||
         (distance == 2 && (keyword.size() > 7 || std::ranges::is_permutation(written, keyword)));
}

/// A keyword with marks in it, such as /dts-v1/, falls apart into several tokens when misspelt.
void proposeKeywords(const Failure& failure, std::vector<Proposal>& proposals) {
  constexpr std::size_t back = 3;
  constexpr std::size_t mostParts = 6;
  const std::vector<Token>& tokens = failure.input.tokens;
  for (std::size_t first = failure.index - std::min(failure.index, back);
       first <= failure.index && first < tokens.size(); ++first) {
    for (std::size_t last = first; last < std::min(tokens.size(), first + mostParts); ++last) {
      if (last > first && tokens[last - 1].end != tokens[last].begin)
        break;
      const std::string_view written =
          failure.input.text.substr(tokens[first].begin, tokens[last].end - tokens[first].begin);
      const TokenInfo& read = failure.grammar.token(tokens[first].kind);
      if (last == first && !read.hasValue && tokens[first].kind != unknownToken)
        continue;
      for (TokenKind kind = 0; kind < failure.grammar.tokenCount(); ++kind) {
        const TokenInfo& token = failure.grammar.token(kind);
        const std::string& keyword = token.spelling;
        if (!token.hasValue && token.insertable && std::ranges::any_of(keyword, isLetter) &&
            (last == first || !std::ranges::all_of(keyword, isWordByte)) &&
            isSlipOf(written, keyword))
          proposals.push_back({change(tokens[first].begin, tokens[last].end, keyword),
                               "'" + std::string(written) + "' should be '" + keyword + "'",
                               keyword.size() > 3 ? -2.0F : 1.0F});
      }
    }
  }
}

} // namespace

Proposer proposerFor(std::shared_ptr<const StoredLexer> lexer) {
  // The forms are not looked for until some text has an error.
  struct Shared {
    std::once_flag once;
    std::vector<Form> forms;
  };
  return [stored = std::move(lexer), shared = std::make_shared<Shared>()](
             const Failure& failure, std::vector<Proposal>& proposals) {
    std::call_once(shared->once, [&] { shared->forms = findForms(*stored); });
    proposeKeywords(failure, proposals);
    for (const Form& form : shared->forms)
      FormMender(form, failure, proposals).mend();
  };
}

} // namespace emend::stored
