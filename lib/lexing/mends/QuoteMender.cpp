#include "lexing/mends/QuoteMender.h"

#include "lexing/Lookalikes.h"

#include <algorithm>

namespace emend::inline lexing_impl {
namespace {

constexpr std::size_t mostReadings = 8;
/// How many tokens before a line are searched for its names.
constexpr std::size_t familiarReach = 300;

constexpr const char* missingCloser = "missing closing quote";
constexpr const char* missingOpener = "missing opening quote";
constexpr const char* doubledQuote = "quote is doubled";
constexpr const char* mismatchedQuotes = "opening and closing quotes differ";

/// The conversions in a format such as printf's.
int countConversions(std::string_view format) {
  int count = 0;
  for (std::size_t index = 0; index + 1 < format.size(); ++index)
    if (format[index] == '%')
      count += !isOneOf(format[++index], "% \"'");
  return count;
}

/// The arguments that follow the token at `index` in its call.
int countArgumentsAfter(const Rereading& reading, std::size_t index) {
  int count = 0;
  int depth = 0;
  for (++index; index < reading.tokens.size() && depth >= 0; ++index) {
    const char mark = reading.text[reading.tokens[index].begin];
    depth += isOneOf(mark, "([{") - isOneOf(mark, ")]}");
    count += mark == ',' && depth == 0;
  }
  return count;
}

bool balances(std::string_view text) {
  int depth = 0;
  for (const char byte : text) {
    depth += isOneOf(byte, "([{") - isOneOf(byte, ")]}");
    if (depth < 0)
      return false;
  }
  return depth == 0;
}

/// The word after the last comma, if `content` ends with just that.
std::string_view trailingArgument(std::string_view content) {
  const std::size_t comma = content.rfind(',');
  return comma == content.npos ? "" : content.substr(skipBlanks(content, comma + 1));
}

/// As in "mixed'", where the other kind of quote was meant to close the string.
bool endsInLoneQuote(std::string_view content) {
  return !content.empty() && isOneOf(content.back(), "\"'") &&
         content.find(content.back()) == content.size() - 1;
}

} // namespace

bool QuoteMender::mend(std::size_t index) {
  const TokenKind kind = mender_.token(index).kind;
  const bool isLone = kind == unknownToken && isOneOf(mender_.spelling(index)[0], "\"'");
  if (!isLone && kind != kinds_.string)
    return false;
  if (budget_ == 0)
    return true;
  const TokenRange line = mender_.lineOf(index);
  candidates_.clear();
  if (isLone)
    proposeForLoneQuote(index, line);
  else
    proposeEscaping(index, line);
  if (!candidates_.empty())
    offerBest(index, line);
  return true;
}

void QuoteMender::proposeForLoneQuote(std::size_t index, TokenRange line) {
  const Token& lone = mender_.token(index);
  const char quote = mender_.text()[lone.begin];
  proposeClosing(lone.begin, mender_.token(line.last).end, 0);
  proposeOpening(index, line, 0.5F);

  // The fault may lie in an earlier string, which then paired the later quotes wrongly.
  for (std::size_t earlier = line.first; earlier < index; ++earlier) {
    const Token& string = mender_.token(earlier);
    if (string.kind == unknownToken || mender_.text()[string.begin] != quote)
      continue;
    proposeClosing(string.begin, string.end - 1, 0.5F);
    proposeOpening(earlier, line, 1);
    candidates_.push_back(
        {{string.end - 1, string.end - 1, "\\"}, "quote inside a string needs a backslash", 2});
    if (string.end - string.begin == 2)
      candidates_.push_back({{string.begin, string.begin + 1, ""}, doubledQuote, 0.5F});
  }
  const bool isDoubled = lone.begin > 0 && mender_.text()[lone.begin - 1] == quote;
  candidates_.push_back({{lone.begin, lone.begin + 1, ""},
                         isDoubled ? doubledQuote : "stray quote",
                         isDoubled ? 0.5F : 1.5F});
}

void QuoteMender::proposeClosing(std::size_t opener, std::size_t end, float penalty) {
  const std::string_view text = mender_.text();
  const std::string quote(1, text[opener]);
  for (std::size_t place = opener + 1; place <= end; ++place) {
    const std::string_view rest = text.substr(place, end - place);
    const std::string_view next = rest.substr(skipBlanks(rest, 0));
    const Lookalike wide = lookalikeAt(rest);
    if (wide.isQuote() || (!rest.empty() && isOneOf(rest[0], "\"'")))
      candidates_.push_back({{place, place + std::max<std::size_t>(wide.length, 1), quote},
                             mismatchedQuotes,
                             penalty});
    if (isBlank(text[place - 1]) && place > opener + 2)
      continue;
    if (next.empty() || isOneOf(next[0], ",;:)]}&|") || next.starts_with("..") ||
        next.starts_with("==") || next.starts_with("then") || next.starts_with("and ") ||
        next.starts_with("or ") || next.starts_with("end"))
      candidates_.push_back(
          {{place, place, quote}, missingCloser, penalty + (place == opener + 1 ? 1.0F : 0.0F)});
    if (rest.starts_with("\\" + quote))
      candidates_.push_back(
          {{place, place, "\\"}, "backslash escapes the closing quote", penalty + 1});
  }
}

void QuoteMender::proposeOpening(std::size_t closer, TokenRange line, float penalty) {
  const std::string quote(1, mender_.spelling(closer)[0]);
  for (std::size_t index = line.first; index < closer; ++index) {
    const std::size_t place = mender_.token(index).begin;
    const std::string_view written = mender_.spelling(index);
    const std::string_view before = index > line.first ? mender_.spelling(index - 1) : "(";
    if (mender_.token(index).kind == unknownToken && isOneOf(written[0], "\"'"))
      candidates_.push_back({{place, place + 1, quote}, mismatchedQuotes, penalty + 0.5F});
    else if (isOneOf(before.back(), "([{,=<>") || before == ".." || before == "return" ||
             before == "case")
      candidates_.push_back({{place, place, quote}, missingOpener, penalty});
  }
}

void QuoteMender::proposeEscaping(std::size_t index, TokenRange line) {
  const std::string_view text = mender_.text();
  const char quote = mender_.spelling(index).back();
  const std::size_t begin = mender_.token(index).end - 1;
  for (std::size_t later = index + 2; later <= line.last && candidates_.size() < 3; ++later) {
    const Token& string = mender_.token(later);
    if (string.kind != kinds_.string || text[string.begin] != quote)
      continue;
    if (isOneOf(mender_.spelling(later - 1).back(), ",("))
      break;
    std::string escaped;
    for (std::size_t place = begin; place + 1 < string.end; ++place) {
      if (text[place] == '\\' && place + 2 < string.end)
        escaped += text[place++];
      else if (text[place] == quote)
        escaped += '\\';
      escaped += text[place];
    }
    candidates_.push_back({{begin, string.end - 1, std::move(escaped)},
                           "quotes inside a string need backslashes",
                           0});
  }
}

void QuoteMender::offerBest(std::size_t index, TokenRange line) {
  const std::size_t length = mender_.token(line.last).end - mender_.token(line.first).begin;
  std::vector<std::string_view> familiar;
  for (std::size_t before = line.first - std::min(line.first, familiarReach); before < line.first;
       ++before)
    if (mender_.token(before).kind == kinds_.name)
      familiar.push_back(mender_.spelling(before));
  std::sort(familiar.begin(), familiar.end());

  std::vector<Mend> found;
  for (Candidate& candidate : candidates_) {
    budget_ -= std::min(budget_, length + familiarReach);
    if (budget_ == 0)
      break;
    std::optional<Rereading> reading = mender_.reread(line, std::move(candidate.change));
    if (!reading || index - reading->mend.first >= reading->mend.count)
      continue;
    reading->mend.message = candidate.message;
    reading->mend.penalty = candidate.penalty + strangeness(*reading, familiar);
    found.push_back(std::move(reading->mend));
  }
  std::stable_sort(found.begin(), found.end(), [](const Mend& left, const Mend& right) {
    return left.penalty < right.penalty;
  });
  found.resize(std::min(found.size(), mostReadings));
  // Penalties only tell the readings apart: the best one is what a person would expect.
  const float least = found.empty() ? 0 : found.front().penalty;
  for (const Mend& each : found)
    mender_.offer(each, each.message, each.penalty - least);
}

float QuoteMender::strangeness(const Rereading& reading,
                               std::span<const std::string_view> familiar) const {
  const auto isFamiliar = [&](std::string_view name) {
    return std::binary_search(familiar.begin(), familiar.end(), name);
  };
  const std::string_view text = reading.text;
  float total = 0;
  for (std::size_t index = 0; index < reading.tokens.size(); ++index) {
    const Token& token = reading.tokens[index];
    const std::string_view written = text.substr(token.begin, token.end - token.begin);
    if (token.kind == kinds_.name) {
      // Prose that is left outside the string.
      const bool isMember = token.begin > 0 && isOneOf(text[token.begin - 1], ".>");
      if (!isMember && isLower(written.back()) && !text.substr(token.end).starts_with('(') &&
          !isFamiliar(written))
        total += 4.0F;
    } else if (token.kind == kinds_.string) {
      // Code that is taken into it.
      const std::string_view content = written.substr(1, written.size() - 2);
      total += balances(content) ? 0.0F : 2.0F;
      total += content.ends_with(',') || content.ends_with(';') || content.starts_with(',') ? 1.0F
                                                                                            : 0.0F;
      total += isFamiliar(trailingArgument(content)) ? 1.5F : 0.0F;
      total += isFamiliar(content) ? 2.0F : 0.0F;
      total += endsInLoneQuote(content) ? 4.0F : 0.0F;
      total += text.substr(token.end).starts_with(written.back()) ? 2.0F : 0.0F;
      const int conversions = countConversions(content);
      if (conversions != countArgumentsAfter(reading, index))
        total += conversions > 0 ? 3.0F : 0.5F;
    } else if (token.kind == kinds_.character) {
      total += written.size() > (written[1] == '\\' ? 4U : 3U) ? 4.0F : 0.0F;
    }
  }
  return total;
}

} // namespace emend::inline lexing_impl
