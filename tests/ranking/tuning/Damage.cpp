#include "Damage.h"

#include "emend/repair/Recognizer.h"
#include "grammar/Tables.h"
#include "repair/ranking/Likeness.h"

#include <algorithm>
#include <cctype>

namespace emend::tuning {
namespace {

enum class Sort { Mark, LongMark, LastOnLine, Opener, Closer, Keyword, Compound, Value, Quoted };
enum class Act {
  Omit,
  Double,
  Stray,
  Confuse,
  Mistype,
  Split,
  Shorten,
  OmitPair,
  ChangePair,
  ChangeList,
  Swap,
  Unquote,
  Join,
  Part
};

struct Slip {
  Act act;
  Sort sort;
  /// How often it is made, against the others.
  unsigned share;
};

constexpr Slip slips[] = {
    {Act::Omit, Sort::Mark, 13},        {Act::Split, Sort::Compound, 1},
    {Act::Omit, Sort::LastOnLine, 12},  {Act::Omit, Sort::Closer, 19},
    {Act::Omit, Sort::Opener, 11},      {Act::Omit, Sort::Keyword, 3},
    {Act::Omit, Sort::Value, 4},        {Act::Double, Sort::Closer, 4},
    {Act::Double, Sort::Opener, 1},     {Act::Double, Sort::Mark, 2},
    {Act::Stray, Sort::Mark, 5},        {Act::Stray, Sort::Closer, 2},
    {Act::Stray, Sort::Opener, 1},      {Act::Stray, Sort::Value, 1},
    {Act::Stray, Sort::Keyword, 1},     {Act::Confuse, Sort::Mark, 5},
    {Act::Confuse, Sort::Closer, 2},    {Act::Confuse, Sort::Opener, 1},
    {Act::Confuse, Sort::Keyword, 1},   {Act::Mistype, Sort::Keyword, 5},
    {Act::Mistype, Sort::Mark, 1},      {Act::Shorten, Sort::LongMark, 2},
    {Act::Shorten, Sort::Quoted, 3},    {Act::OmitPair, Sort::Opener, 4},
    {Act::ChangePair, Sort::Opener, 1}, {Act::ChangeList, Sort::Opener, 2},
    {Act::Swap, Sort::Mark, 2},         {Act::Unquote, Sort::Quoted, 3},
    {Act::Join, Sort::Keyword, 1},      {Act::Part, Sort::Value, 1},
    {Act::Double, Sort::Keyword, 1},    {Act::Double, Sort::Value, 1},
};

class Damager {
public:
  Damager(const Language& language, const std::string& text, std::mt19937& random)
      : tables_(GrammarAccess::tables(language.grammar())), input_(lexText(language, text).input),
        random_(random) {}

  /// Makes a slip in a token within `reach` of `offset`, and moves `offset` to it.
  std::string slipNear(std::size_t& offset, std::size_t reach) {
    const Slip& slip = pickSlip();
    const Token* const token = pick([&](const Token& each) {
      return each.end + reach >= offset && each.begin <= offset + reach &&
             (slip.act == Act::Stray || isOf(slip.sort, each));
    });
    std::string text(input_.text);
    if (token == nullptr)
      return text;
    offset = token->begin;
    if (slip.act == Act::Omit)
      return omit(*token);
    if (slip.act >= Act::OmitPair && slip.act <= Act::ChangeList)
      return changePair(slip.act, *token);
    if (slip.act == Act::Swap || slip.act == Act::Join)
      return changeNeighbours(slip.act, *token);
    return text.replace(token->begin, token->end - token->begin, rewrite(slip, *token));
  }

private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string textOf(const Token& token) const {
    return std::string(input_.text.substr(token.begin, token.end - token.begin));
  }

  const Slip& pickSlip() {
    const Slip* slip = slips;
    std::size_t total = 0;
    for (const Slip& each : slips)
      total += each.share;
    for (std::size_t share = below(total); share >= slip->share; ++slip)
      share -= slip->share;
    return *slip;
  }

  template <typename Suits>
  const Token* pick(Suits suits) {
    std::vector<const Token*> suitable;
    for (const Token& token : input_.tokens)
      if (token.begin < token.end && suits(token))
        suitable.push_back(&token);
    return suitable.empty() ? nullptr : suitable[below(suitable.size())];
  }

  /// Where a keyword such as `elseif` falls into two others, or 0.
  std::size_t seamOf(std::string_view keyword) const {
    for (const TokenInfo& first : tables_.tokens)
      if (!first.spelling.empty() && first.spelling != keyword &&
          keyword.starts_with(first.spelling))
        for (const TokenInfo& second : tables_.tokens)
          if (keyword.substr(first.spelling.size()) == second.spelling)
            return first.spelling.size();
    return 0;
  }

  bool isOf(Sort sort, const Token& token) const {
    const TokenInfo& info = tables_.tokens[token.kind];
    const std::int8_t depth = tables_.brackets[tables_.classOf[token.kind]].depth;
    const bool isKeyword = !info.hasValue && ranking::isWord(info.spelling);
    const bool isMark = !info.hasValue && !isKeyword && depth == 0;
    switch (sort) {
    case Sort::Mark:
      return isMark;
    case Sort::LongMark:
      return isMark && info.spelling.size() > 1;
    case Sort::LastOnLine:
      return !info.hasValue && depth == 0 && input_.text.substr(token.end, 1) == "\n";
    case Sort::Opener:
      return depth > 0;
    case Sort::Closer:
      return depth < 0;
    case Sort::Keyword:
      return isKeyword;
    case Sort::Compound:
      return isKeyword && seamOf(info.spelling) != 0;
    case Sort::Value:
      return info.hasValue;
    case Sort::Quoted:
      return info.hasValue && std::ispunct(input_.text[token.begin]) != 0;
    }
    return false;
  }

  /// Takes the token out, with the space after it or the line that it has to itself, or blanks it.
  std::string omit(const Token& token) {
    std::string before(input_.text.substr(0, token.begin));
    std::string after(input_.text.substr(token.end));
    if (before.empty() || after.empty())
      return before + after;
    const std::size_t last = before.find_last_not_of(" \t");
    if (below(4) == 0 || (std::isalnum(before.back()) != 0 && std::isalnum(after.front()) != 0))
      before += ' ';
    else if (last != std::string::npos && before[last] == '\n' && after.front() == '\n')
      before.erase(last);
    else if (std::isspace(before.back()) != 0 && after.front() == ' ')
      after.erase(0, 1);
    return before + after;
  }

  /// Drops or changes a round or square bracket and its partner, or the separators between them.
  std::string changePair(Act act, const Token& opener) {
    std::string text(input_.text);
    const bool isRound = textOf(opener) == "(";
    if (!isRound && textOf(opener) != "[")
      return text;
    int open = 0;
    for (const Token* token = &opener; token != &input_.tokens.back() + 1; ++token) {
      open += tables_.brackets[tables_.classOf[token->kind]].depth;
      char& first = text[token->begin];
      if (act == Act::ChangeList && open == 1 && (first == ',' || first == ';'))
        first = first == ',' ? ';' : ',';
      if (open > 0)
        continue;
      if (act == Act::ChangePair) {
        text[opener.begin] = isRound ? '[' : '(';
        first = isRound ? ']' : ')';
      } else if (act == Act::OmitPair) {
        const bool touchesWord = opener.begin > 0 && std::isalnum(text[opener.begin - 1]) != 0;
        text.erase(token->begin, 1).replace(opener.begin, 1, touchesWord ? " " : "");
      }
      break;
    }
    return text;
  }

  /// Swaps a token with the one before it, or runs it into the next.
  std::string changeNeighbours(Act act, const Token& token) {
    std::string text(input_.text);
    if (&token == &input_.tokens.front() || &token == &input_.tokens.back())
      return text;
    const Token& last = *(&token - 1);
    if (act == Act::Join)
      return text[token.end] == ' ' ? text.erase(token.end, 1) : text;
    const std::string gap = text.substr(last.end, token.begin - last.end);
    if (gap.size() > 1)
      return text;
    return text.replace(last.begin, token.end - last.begin, textOf(token) + gap + textOf(last));
  }

  std::string rewrite(const Slip& slip, const Token& token) {
    std::string text = textOf(token);
    const Token* const other = pick([&](const Token& each) { return isOf(slip.sort, each); });
    const auto join = [&](const std::string& left, const std::string& right) {
      return left + (ranking::isWord(right) || below(4) == 0 ? " " : "") + right;
    };
    switch (slip.act) {
    case Act::Double:
      return join(text, text);
    case Act::Stray:
      return other == nullptr ? text : join(text, textOf(*other));
    case Act::Confuse:
      return textOf(*other);
    case Act::Split:
      return text.insert(seamOf(text), 1, ' ');
    case Act::Mistype:
      return mistype(text);
    case Act::Unquote:
      return text.size() > 2 ? text.substr(1, text.size() - 2) : text;
    case Act::Part:
      return text.find('_') == text.npos ? text : text.replace(text.find('_'), 1, " ");
    default:
      return text.erase(below(4) == 0 ? 0 : text.size() - 1, 1);
    }
  }

  std::string mistype(std::string text) {
    const std::size_t at = below(text.size());
    const char key = ranking::isWord(text) ? static_cast<char>('a' + below(26)) : text[at];
    switch (below(5)) {
    case 0:
      return text.insert(at, 1, key);
    case 1:
      return text.replace(at, 1, 1, key);
    case 2:
      return text.size() > 1 ? text.erase(at, 1) : text;
    case 3:
      std::swap(text[at], text[at == 0 ? 0 : at - 1]);
      return text;
    default:
      return text.replace(0, 1, 1, static_cast<char>(std::toupper(text[0])));
    }
  }

  const Tables& tables_;
  Input input_;
  std::mt19937& random_;
};

} // namespace

std::string damage(const Language& language, const std::string& text, std::mt19937& random) {
  std::size_t offset = 0;
  const std::string once = Damager(language, text, random).slipNear(offset, text.size());
  return random() % 6 == 0 ? Damager(language, once, random).slipNear(offset, 16) : once;
}

cli::FixPair cutOff(const Language& language, const std::string& text, std::mt19937& random) {
  const Tables& tables = GrammarAccess::tables(language.grammar());
  std::vector<Token> tokens = lexText(language, text).input.tokens;
  tokens.resize(1 + random() % tokens.size());
  Recognizer parser(language.grammar());
  for (const Token& token : tokens)
    parser.push(token.kind);
  const std::string broken = text.substr(0, tokens.back().end) + '\n';
  std::string fixed = broken;
  const auto kindCount = static_cast<TokenKind>(tables.tokens.size());
  for (TokenKind kind = 0; kind < kindCount; ++kind) {
    if (tables.brackets[tables.classOf[kind]].depth < 0 && parser.push(kind)) {
      fixed += tables.tokens[kind].spelling + '\n';
      kind = 0;
    }
  }
  return {broken, fixed};
}

std::string excerpt(const std::string& text, std::mt19937& random) {
  const std::size_t begin = text.rfind('\n', random() % text.size()) + 1;
  std::size_t end = begin;
  for (std::size_t lines = 1 + random() % 8; lines > 0 && end < text.size(); --lines)
    end = std::min(text.find('\n', end), text.size() - 1) + 1;
  std::string lines = text.substr(begin, end - begin);
  const std::size_t opener = lines.find_first_of("[{");
  const std::size_t closer = lines.find_last_of("]}");
  if (random() % 2 == 0 && opener < closer && closer != std::string::npos)
    return lines.substr(opener, closer + 1 - opener);
  return lines;
}

} // namespace emend::tuning
