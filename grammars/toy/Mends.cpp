#include "Mends.h"

namespace toy {
namespace {

constexpr std::uint32_t mostTokensInString = 100;

bool isQuote(std::string_view spelling) {
  return spelling == "\"" || spelling == "'" || spelling == "“" || spelling == "”" ||
         spelling == "‘" || spelling == "’";
}

std::string quoted(std::string_view content) {
  return '"' + std::string(content) + '"';
}

/// False if, say, a backslash would escape the closing quote.
bool canBeQuoted(std::string_view content) {
  const std::string literal = quoted(content);
  return Lexer(literal).next().location.end == literal.size();
}

} // namespace

std::vector<emend::Mend> mendString(std::string_view text, Range range) {
  const auto between = [&](std::uint32_t begin, std::uint32_t end) {
    return text.substr(begin, end - begin);
  };
  const std::string_view opener = between(range.begin, range.end);
  if (!isQuote(opener))
    return {};

  std::vector<emend::Mend> mends;
  const std::vector<emend::TokenKind> string{Parser::symbol_kind::S_TEXT};
  Lexer lexer(text, range.end);
  std::uint32_t end = range.end;
  for (std::uint32_t count = 1; count < mostTokensInString; ++count) {
    const Range next = lexer.next().location;
    const std::string_view spelling = between(next.begin, next.end);
    const bool endsLine =
        spelling.empty() || between(end, next.begin).find_first_of("\r\n") != std::string::npos;
    const bool mayFollowString = spelling.find_first_of(",;)]+") == 0;
    if (opener == "\"" && (endsLine || mayFollowString) && canBeQuoted(between(range.end, end))) {
      // The longer a string gets, the more code it is likely to swallow.
      mends.push_back({0, count, string, end - range.begin, end - range.begin, "\"",
                       "missing closing quote", static_cast<float>(mends.size())});
    }
    if (endsLine || spelling.starts_with('"'))
      break;
    if (isQuote(spelling) && opener != "\"") {
      const std::string_view content = between(range.end, next.begin);
      if (canBeQuoted(content))
        mends.push_back({0, count + 1, string, 0, next.end - range.begin, quoted(content),
                         "wrong kind of quotes"});
      break;
    }
    end = next.end;
  }
  return mends;
}

} // namespace toy
