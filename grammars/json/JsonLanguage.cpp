#include "BuiltIn.h"
#include "json.emend.h"
#include "lexing/Lookalikes.h"
#include "lexing/mends/Mender.h"
#include "support/Utf8.h"
#include "json/Damage.h"
#include "json/Scanner.h"
#include "json/Spelling.h"

#include <algorithm>

namespace emend::json {
namespace {

constexpr Slip slips[] = {{"=", ":"}, {";", ","}, {"(", "["}, {")", "]"}};

void scanAll(Scan& scan) {
  DamageReader damage(scan);
  for (std::size_t offset = 0; (offset = scanSound(scan, offset)) < scan.text.size();)
    offset = damage.read(offset);
}

/// Offers `meant` in place of a token. The change spans only the part that differs.
void respell(Mender& mender, std::size_t index, const std::string& meant, std::string message,
             float penalty = 0) {
  auto kinds = kindsOf(meant);
  if (!kinds)
    return;
  const std::string_view written = mender.spelling(index);
  const std::size_t shorter = std::min(written.size(), meant.size());
  std::size_t same = 0;
  while (same < shorter && written[same] == meant[same])
    ++same;
  same = startOfCharacter(written, same);
  std::size_t sameAtEnd = 0;
  while (same + sameAtEnd < shorter && written.rbegin()[sameAtEnd] == meant.rbegin()[sameAtEnd])
    ++sameAtEnd;
  while (startOfCharacter(written, written.size() - sameAtEnd) != written.size() - sameAtEnd)
    --sameAtEnd;
  const Token& token = mender.token(index);
  mender.offerAs(std::move(*kinds), {index, index},
                 {token.begin + same, token.end - sameAtEnd,
                  meant.substr(same, meant.size() - same - sameAtEnd)},
                 std::move(message), penalty);
}

/// `content` less the quote of another kind that it may end with.
std::string_view withoutOddCloser(std::string_view content) {
  if (content.empty())
    return content;
  const std::size_t last = startOfCharacter(content, content.size() - 1);
  return content.back() == '\'' || lookalikeAt(content.substr(last)).isQuote()
             ? content.substr(0, last)
             : content;
}

/// The closing quote may belong before any punctuation that the string took in.
void closeString(Mender& mender, std::size_t index) {
  const std::string_view content = mender.spelling(index).substr(1);
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < content.size(); ++place)
    if (isOneOf(content[place], ",:]}"))
      places.push_back(trimBlanks(content, 0, place));
  // A key ends at about the first, and a value at one of the last.
  if (places.size() > 7)
    places.erase(places.begin() + 2, places.end() - 5);
  places.push_back(content.size());
  float penalty = 0;
  for (const std::size_t place : places) {
    if (!kindsOf(content.substr(place)))
      continue;
    const std::string_view inside = withoutOddCloser(content.substr(0, place));
    respell(mender, index, quoted(inside).append(content.substr(place)),
            inside.size() == place ? "missing closing quote" : "opening and closing quotes differ",
            penalty++);
  }
}

bool endsWithQuote(std::string_view written) {
  const std::string_view before = written.substr(0, written.size() - 1);
  const std::size_t backslashes = before.size() - (before.find_last_not_of('\\') + 1);
  return written.size() > 1 && written.back() == '"' && backslashes % 2 == 0;
}

const char* faultInString(std::string_view content) {
  for (std::size_t offset = 0; offset < content.size(); ++offset) {
    const char byte = content[offset];
    if (byte == '"')
      return "quote inside a string needs a backslash";
    if (isLineEnd(byte))
      return "line break inside a string must be escaped";
    if (static_cast<unsigned char>(byte) < ' ')
      return "control character inside a string must be escaped";
    offset += byte == '\\' ? 1 : 0;
  }
  return content.find('\\') == content.npos ? "string is not valid UTF-8"
                                            : "backslash starts no escape sequence";
}

void mendBareText(Mender& mender, std::size_t index) {
  const std::string_view written = mender.spelling(index);
  const bool isKey =
      index + 1 < mender.scan().tokens.size() && mender.token(index + 1).kind == Colon;
  const std::optional<std::string> number = numberFor(written);
  const std::optional<std::string> value = number ? number : literalFor(written);
  if (value && mender.token(index).kind == unknownToken)
    mender.rewrite(index, *value, "'" + std::string(written) + "' should be '" + *value + "'");
  // Marks alone are noise, not data.
  if (std::any_of(written.begin(), written.end(),
                  [](char byte) { return isWordByte(byte) || (byte & 0x80) != 0; }))
    respell(mender, index, quoted(written), isKey ? "key needs quotes" : "string needs quotes",
            value && !isKey ? 6 : 0);
}

void mendSuspect(Mender& mender, std::size_t index) {
  const Token& token = mender.token(index);
  const std::string_view written = mender.spelling(index);
  const std::string_view inside = written.substr(1, written.size() - 2);
  if (written.starts_with("//") || written.starts_with("/*") || written.starts_with("# ")) {
    const bool separates =
        token.begin > 0 && !isOneOf(mender.text()[token.begin - 1], " \t\r\n,:[]{}");
    mender.offerAs({}, {index, index}, {token.begin, token.end, separates ? " " : ""},
                   "JSON has no comments");
  } else if (const TypographicString string = typographicStringAt(written); string.length > 0) {
    respell(mender, index, quoted(string.content), "typographic quotes in place of plain ones");
  } else if (written.starts_with("\"\"") && endsWithQuote(written) && kindsOf(written.substr(1))) {
    respell(mender, index, std::string(written.substr(1)), "quote is doubled");
  } else if (written[0] == '"' && endsWithQuote(written)) {
    respell(mender, index, quoted(inside), faultInString(inside));
  } else if (written[0] == '"') {
    closeString(mender, index);
  } else if (written.size() > 1 && isOneOf(written[0], "'`") &&
             (written.back() == written[0] || endsWithQuote(written))) {
    respell(mender, index, quoted(inside), "a string takes double quotes");
  } else if (endsWithQuote(written)) {
    respell(mender, index, quoted(written.substr(0, written.size() - 1)), "missing opening quote");
  } else if (!mender.mendSlip(index, slips) && !mender.mendLookalike(index)) {
    mendBareText(mender, index);
  }
}

Lexed lex(std::string_view text) {
  Scan scan(text);
  scanAll(scan);
  Mender mender(std::move(scan), scanAll);
  for (const std::size_t index : mender.suspects())
    mendSuspect(mender, index);
  return {std::move(mender).finish()};
}

} // namespace
} // namespace emend::json

namespace emend {

const Language& jsonLanguage() {
  static const Language language =
      LanguageAccess::make({.grammar = jsonGrammar(), .lexWhole = json::lex, .wantsUtf8 = true});
  return language;
}

const CatalogEntry& jsonEntry() {
  static const CatalogEntry entry{.name = "json",
                                  .extensions = {".json"},
                                  .choose = [](const LanguageRequest&) { return jsonLanguage(); }};
  return entry;
}

} // namespace emend
