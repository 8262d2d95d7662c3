#include "generate/Settings.h"

#include "generate/DescribeToken.h"
#include "generate/Unquote.h"
#include "grammar/TokenLines.h"

namespace emend::inline generate_impl {
namespace {

using Words = std::span<const std::string_view>;

class SettingsReader {
public:
  explicit SettingsReader(std::vector<TokenInfo>& tokens)
      : tokens_(tokens), hasDisplayName_(tokens.size()) {}

  Result<Done> apply(const std::string& setting, Words operands) {
    if (setting == "never-insert")
      return neverInsert(operands);
    if (setting == "display" || setting == "spelling" || setting == "placeholder")
      return setText(setting, operands);
    return Error{"expected display, spelling, placeholder or never-insert, not '" + setting + "'"};
  }

private:
  Result<Done> neverInsert(Words names) {
    if (names.empty())
      return Error{"expected 'never-insert TOKEN...'"};
    for (const std::string_view name : names) {
      const Result<TokenKind> kind = findToken(tokens_, name);
      if (!kind)
        return kind.error();
      tokens_[*kind].insertable = false;
    }
    return Done{};
  }

  Result<Done> setText(const std::string& setting, Words operands) {
    if (operands.size() != 2)
      return Error{"expected '" + setting + " TOKEN \"text\"'"};
    const Result<TokenKind> kind = findToken(tokens_, operands[0]);
    if (!kind)
      return kind.error();
    const Result<std::string> text = unquoteC(operands[1]);
    if (!text)
      return text.error();

    TokenInfo& token = tokens_[*kind];
    if (setting == "display") {
      if (text->empty())
        return Error{"a display name cannot be empty"};
      token.displayName = *text;
      hasDisplayName_[*kind] = true;
      return Done{};
    }
    token.spelling = *text;
    token.hasValue = setting == "placeholder";
    if (hasDisplayName_[*kind])
      return Done{};
    if (token.hasValue || text->empty())
      token.displayName = descriptionOfName(token.name);
    else
      token.displayName = displayNameOfSpelling(*text);
    return Done{};
  }

  std::vector<TokenInfo>& tokens_;
  /// By kind: a `display` line has named it, and no other line may.
  std::vector<bool> hasDisplayName_;
};

} // namespace

Result<Done> applySettings(std::string_view text, std::vector<TokenInfo>& tokens) {
  const Result<std::vector<TokenLine>> lines = splitTokenLines(text, "emend-settings", 1);
  if (!lines)
    return lines.error();
  SettingsReader reader(tokens);
  for (const TokenLine& line : *lines) {
    const Result<Done> applied =
        reader.apply(std::string(line.words.front()), Words(line.words).subspan(1));
    if (!applied)
      return line.error(applied.error().message);
  }
  return Done{};
}

} // namespace emend::inline generate_impl
