// Slips that leave text to be read as code: a string without its quotes, a comment without its
// marker, and what was pasted along with the document.
//
// One such edit can hide any number of real errors, so each is offered only where the text does not
// look like code. The best sign of that is a word that the file uses nowhere else.
#include "lexing/slips/Site.h"
#include "support/Characters.h"

#include <algorithm>

namespace emend::inline lexing_impl::slips {
namespace {

/// How many tokens a string may take in on each side of the failure.
constexpr std::size_t stringReach = 32;
/// Shorter words are as likely to be variables, even if they are used only once.
constexpr std::size_t shortestProseWord = 3;
/// How many lines may wrap the document at each end.
constexpr std::size_t mostWrappingLines = 64;

/// Whether the tokens of a half-open range read like prose or a format, and not like code.
bool looksLikeText(const Site& site, std::size_t first, std::size_t end) {
  const auto isWord = [&](std::size_t index) {
    return site.isName(index) || site.shape(index) == TokenShape::Keyword;
  };
  bool hasFormat = false;
  bool hasPhrase = false;
  for (std::size_t index = first; index < end; ++index) {
    const bool isLast = index + 1 == end;
    const bool followsWord = index > first && isWord(index - 1);
    const std::string_view text = site.text(index);
    hasFormat |= index == first && text == "%" && !isLast && site.gapBefore(index + 1).empty();
    hasPhrase |= followsWord && (isWord(index) || site.shape(index) == TokenShape::Unknown ||
                                 (isLast && isOneOf(text.back(), "!?:.")));
  }
  if (!hasFormat && !hasPhrase)
    return false;
  int strangeLessKnown = 0;
  bool hasStrangeWord = false;
  for (std::size_t index = first; index < end; ++index) {
    if (!site.isName(index))
      continue;
    const bool isStrange = !site.findName(site.text(index), first, end);
    strangeLessKnown += isStrange ? 1 : -1;
    hasStrangeWord |= isStrange && site.text(index).size() >= shortestProseWord;
  }
  return hasFormat || (hasStrangeWord && strangeLessKnown > 0);
}

void tryQuoting(Site& site, std::size_t first, std::size_t end) {
  if (!looksLikeText(site, first, end))
    return;
  const std::optional<Vocabulary::Quoting>& quoting = site.vocabulary.quoting();
  if (!quoting || isOneOf(quoting->quote, site.text(first, end)))
    return;
  Draft draft{SlipKind::MissingQuotes, first, end, {{quoting->kind}}};
  if (!site.helps(draft))
    return;
  // A backslash, say, may keep the result from being one string.
  std::string text = quoting->quote + std::string(site.text(first, end)) + quoting->quote;
  if (const std::vector<Token> tokens = site.vocabulary.lex(text + '\n');
      tokens.size() == 1 && tokens[0].kind == quoting->kind)
    site.offer(draft, std::move(text), "missing quotes around this text");
}

/// For `puts(Good morning)` and `scanf(%d, &n)`. The text is an argument, or a value that is
/// assigned or returned, so it reaches from one delimiter to another.
void findMissingQuotes(Site& site) {
  const auto isMark = [&](std::size_t index, std::string_view marks) {
    return site.text(index).size() == 1 && isOneOf(site.text(index)[0], marks);
  };
  const auto mayEndAt = [&](std::size_t end) {
    return site.startsLine(end) || isMark(end, ")]},;");
  };
  const std::size_t lineStart = site.lineStart(site.back(1));
  for (std::size_t first = std::max(lineStart + 1, site.back(stringReach));
       first <= site.failure && first < site.size(); ++first) {
    const bool followsKeyword =
        first == lineStart + 1 && site.shape(first - 1) == TokenShape::Keyword;
    if (site.startsLine(first) || !(followsKeyword || isMark(first - 1, "([{,=:")))
      continue;
    const std::size_t furthest = std::min(site.lineEnd(first), site.failure + stringReach);
    int open = 0;
    for (std::size_t end = first + 1; end <= furthest; ++end) {
      if ((open += site.depth(end - 1)) < 0 || isMark(end - 1, ";"))
        break;
      if (open == 0 && end >= site.failure && mayEndAt(end))
        tryQuoting(site, first, end);
    }
  }
}

/// Whether a line of text is a sentence: words and a sentence's punctuation, and nothing else.
bool isProse(const Vocabulary& vocabulary, std::string_view line) {
  line = line.substr(0, trimBlanks(line, 0, line.size()));
  line.remove_prefix(skipBlanks(line, 0));
  if (line.empty() || !isUpper(line[0]) || !std::all_of(line.begin(), line.end(), [](char byte) {
        return (mayBeInWord(byte) && byte != '_') || isOneOf(byte, " .,:!?'-()`*/");
      }))
    return false;
  const std::string_view firstWord = line.substr(0, line.find(' '));
  if (vocabulary.kindSpelt(firstWord) || vocabulary.kindSpelt(lowered(firstWord)) ||
      isOneOf('(', firstWord))
    return false;
  // A run of four words is no code, and a shorter line needs the end of a sentence.
  std::size_t blanksBetweenWords = 0;
  for (std::size_t at = 1; at + 1 < line.size(); ++at)
    if (line[at] == ' ' && isLetter(line[at - 1]) && isLower(line[at + 1]))
      ++blanksBetweenWords;
  return blanksBetweenWords >= 3 || isOneOf(line.back(), ".!?") ||
         (blanksBetweenWords >= 1 && line.back() == ':');
}

struct CommentForm {
  std::string_view opener;
  /// Empty if it runs to the end of the line.
  std::string_view closer;
};

constexpr CommentForm commentForms[] = {{"/*", "*/"}, {"(*", "*)"}, {"<!--", "-->"}, {"\\*", "*\\"},
                                        {"{-", "-}"}, {"//", ""},   {"--", ""},      {"#", ""},
                                        {"\\\\", ""}, {"%", ""},    {";;", ""}};

/// Offers the language's own marker for a comment that starts at a token and ends its last line.
void tryComment(Site& site, std::size_t first, CommentForm form) {
  const std::string_view source = site.input.text;
  const std::size_t start = site.token(first).begin;
  const std::size_t bodyStart = start + form.opener.size();
  std::size_t end = site.lineEnd(first);
  std::size_t bodyEnd = site.token(end - 1).end;
  if (!form.closer.empty()) {
    const std::size_t furthest = std::min(site.size(), first + longestSlip);
    bodyEnd = source.substr(0, site.token(furthest - 1).end).find(form.closer, bodyStart);
    if (bodyEnd == source.npos)
      return;
    for (end = first + 1; site.token(end - 1).end < bodyEnd + form.closer.size();)
      ++end;
    if (site.token(end - 1).end != bodyEnd + form.closer.size())
      return;
  }
  // Whatever comes next on the line would become part of the comment.
  const std::size_t after = skipBlanks(source, site.token(end - 1).end);
  if (bodyEnd < bodyStart || (after < source.size() && !isLineEnd(source[after])) ||
      (form.closer.empty() && breaksLine(source, start, bodyEnd)) ||
      (form.closer.empty() && source[bodyEnd - 1] == '\\'))
    return;
  Draft draft{SlipKind::ForeignComment, first, end};
  if (!site.helps(draft))
    return;
  const std::string marker(site.vocabulary.lineComment());
  if (marker.empty() || marker == form.opener)
    return;
  const std::string_view body = source.substr(bodyStart, bodyEnd - bodyStart);
  std::string text = marker + (body.empty() || !isSpace(body[0]) ? " " : "");
  for (std::size_t at = 0; at < trimBlanks(body, 0, body.size()); ++at) {
    text += body[at];
    if (body[at] == '\n')
      text += marker + ' ';
  }
  site.offer(draft, std::move(text),
             "a comment starts with " + inQuotes(marker) +
                 (form.opener.empty() ? "" : ", not " + inQuotes(form.opener)));
}

/// For `# note` where comments start with `//`, and for a sentence with no marker at all.
void findForeignComments(Site& site) {
  const std::size_t end = std::min(site.failure + 1, site.size());
  for (std::size_t first = site.lineStart(site.back(1)); first < end; ++first) {
    if (site.isLayout(first))
      continue;
    const std::string_view rest = site.input.text.substr(site.token(first).begin);
    if (site.startsLine(first) && isUpper(rest[0]) &&
        isProse(site.vocabulary, site.text(first, site.lineEnd(first))))
      tryComment(site, first, {});
    if (isWordByte(rest[0]))
      continue;
    for (const CommentForm& form : commentForms) {
      if (!rest.starts_with(form.opener))
        continue;
      // Most of these markers are operators too. A comment stands apart, and holds words.
      const std::size_t bodyStart = skipBlanks(rest, form.opener.size());
      const bool standsApart = site.startsLine(first) || !site.gapBefore(first).empty();
      const bool startsWithWord =
          bodyStart > form.opener.size() && bodyStart < rest.size() && isLetter(rest[bodyStart]);
      if (!form.closer.empty() ||
          (standsApart && ((startsWithWord && site.startsLine(first)) ||
                           looksLikeText(site, first + 1, site.lineEnd(first)))))
        tryComment(site, first, form);
    }
  }
}

/// Finds what was pasted along with the document: a code fence, prose before and after it, or the
/// prompt at the start of its lines. It goes by lines of text, since a lexer makes nonsense of
/// them.
class Unwrapper {
public:
  explicit Unwrapper(Site& site)
      : site_(site), text_(site.input.text), begin_(site.token(0).begin), end_(begin_) {
    std::size_t last = site.size();
    while (last > 0 && site.isLayout(last - 1))
      --last;
    if (last > 0)
      end_ = site.token(last - 1).end;
    tokenCount_ = last;
  }

  void run() {
    if (tokenCount_ == 0)
      return;
    const bool isAtTop = site_.begin == 0;
    if (isAtTop && removePrompts())
      return;
    const std::size_t bodyBegin = isAtTop ? skipHead() : begin_;
    const std::size_t bodyEnd = findTail(bodyBegin);
    if (bodyBegin >= bodyEnd)
      return;
    if (bodyBegin > begin_) {
      const std::string body(text_.substr(bodyBegin, bodyEnd - bodyBegin));
      if (bodyEnd < end_ && offerWhole(body, message("around")))
        return;
      drop(begin_, bodyBegin, "before");
    } else if (bodyEnd < end_) {
      drop(bodyEnd, end_, "after");
    }
  }

private:
  std::string_view lineAt(std::size_t offset) const {
    return text_.substr(offset, std::min(endOfLine(text_, offset), end_) - offset);
  }
  std::size_t nextLine(std::size_t offset) const {
    return std::min(skipSpaces(text_, endOfLine(text_, offset)), end_);
  }
  static bool isFence(std::string_view line) {
    return line.starts_with("```") || line.starts_with("~~~");
  }
  std::string message(std::string_view where) const {
    return std::string(hasFence_ ? "a code fence " : "prose ").append(where) + " the document";
  }

  /// The offset of the first line after the prose and the fence at the top.
  std::size_t skipHead() {
    std::size_t offset = begin_;
    for (std::size_t lines = 0; lines < mostWrappingLines && offset < end_; ++lines) {
      const std::string_view line = lineAt(offset);
      if (isFence(line)) {
        hasFence_ = true;
        return nextLine(offset);
      }
      if (!isProse(site_.vocabulary, line)) {
        // The document may follow on the same line, after a colon.
        const std::size_t opener = line.find_first_of("{[");
        const std::string_view lead = line.substr(0, opener == line.npos ? 0 : opener);
        const bool isLed = lead.ends_with(": ") && isProse(site_.vocabulary, lead);
        return isLed ? offset + opener : offset;
      }
      offset = nextLine(offset);
    }
    return offset;
  }

  /// The offset after the last line that is neither prose at the bottom nor the fence before that.
  std::size_t findTail(std::size_t bodyBegin) {
    std::size_t offset = end_;
    for (std::size_t lines = 0; lines < mostWrappingLines && offset > bodyBegin; ++lines) {
      std::size_t start = offset;
      while (start > bodyBegin && !isLineEnd(text_[start - 1]))
        --start;
      const std::string_view line = lineAt(skipBlanks(text_, start));
      if (!isFence(line) && !isProse(site_.vocabulary, line))
        break;
      for (offset = start; offset > bodyBegin && isSpace(text_[offset - 1]);)
        --offset;
      if (isFence(line)) {
        hasFence_ = true;
        break;
      }
    }
    return offset;
  }

  /// Offers to drop a half-open range of the text at one end, if no token straddles its edge.
  void drop(std::size_t from, std::size_t to, std::string_view where) {
    const auto countBefore = [&](std::size_t offset) {
      const auto tokens = std::span(site_.input.tokens).first(tokenCount_);
      return static_cast<std::size_t>(
          std::partition_point(tokens.begin(), tokens.end(),
                               [&](const Token& token) { return token.begin < offset; }) -
          tokens.begin());
    };
    // The slip takes in the nearest token of the document, so that the line end goes as well.
    Draft draft{SlipKind::Wrapping, countBefore(from), countBefore(to)};
    if (draft.first == draft.end || site_.token(draft.end - 1).end > to)
      return;
    if (draft.first > 0) {
      if (site_.token(--draft.first).end > from)
        return;
      draft.tokens = {site_.token(draft.first)};
    } else if (draft.end < tokenCount_) {
      draft.tokens = {site_.token(draft.end++)};
    }
    if (site_.helps(draft))
      site_.offer(draft, Change{from, to, ""}, message(where));
  }

  /// Offers `body` in place of all the text, if it is legal.
  bool offerWhole(const std::string& body, std::string reason) {
    Draft draft{SlipKind::Wrapping, 0, tokenCount_};
    for (const Token& token : site_.vocabulary.lex(body + '\n'))
      draft.tokens.push_back({token.kind});
    if (draft.tokens.empty() || !site_.helps(draft))
      return false;
    site_.offer(draft, body, std::move(reason));
    return true;
  }

  bool removePrompts() {
    constexpr std::string_view prompts[] = {">>> ", "> ", "$ ", "... ", ">> "};
    const auto promptAt = [&](std::size_t offset) -> std::size_t {
      for (const std::string_view prompt : prompts)
        if (text_.substr(offset).starts_with(prompt))
          return prompt.size();
      return 0;
    };
    if (promptAt(begin_) == 0)
      return false;
    std::string body;
    for (std::size_t offset = begin_; offset < end_;) {
      const std::size_t next = std::min(afterLineEnd(text_, endOfLine(text_, offset)), end_);
      offset = std::min(offset + promptAt(offset), next);
      body += text_.substr(offset, next - offset);
      offset = next;
    }
    return offerWhole(body, "the prompt " + inQuotes(text_.substr(begin_, promptAt(begin_) - 1)) +
                                " is not part of the document");
  }

  Site& site_;
  std::string_view text_;
  /// The half-open range of the text that has tokens, and their number, less layout at the end.
  std::size_t begin_;
  std::size_t end_;
  std::size_t tokenCount_ = 0;
  bool hasFence_ = false;
};

} // namespace

void findTextSlips(Site& site) {
  Unwrapper(site).run();
  findForeignComments(site);
  findMissingQuotes(site);
}

} // namespace emend::inline lexing_impl::slips
