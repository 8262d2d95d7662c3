#include "generate/Settings.h"

#include "generate/DescribeToken.h"
#include "generate/Unquote.h"
#include "grammar/TokenLines.h"

#include <algorithm>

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
    // These are read with the flex file.
    if (setting == "lexer")
      return Done{};
    if (setting == "layout")
      return setLayout(operands);
    if (setting == "display" || setting == "spelling" || setting == "placeholder")
      return setText(setting, operands);
    return Error{"expected display, spelling, placeholder, never-insert, layout or lexer, not '" +
                 setting + "'"};
  }

  const LayoutTokens& layout() const { return layout_; }

private:
  Result<Done> setLayout(Words names) {
    constexpr const char* displayNames[] = {"end of line", "indented block", "end of block"};
    if (names.size() != std::size(displayNames))
      return Error{"expected 'layout LINE-END INDENT DEDENT'"};
    std::vector<TokenKind> kinds;
    for (const std::string_view name : names) {
      const Result<TokenKind> kind = findToken(tokens_, name);
      if (!kind)
        return kind.error();
      if (*kind <= unknownToken || std::ranges::count(kinds, *kind) > 0)
        return Error{"layout needs three different tokens of the grammar's own"};
      TokenInfo& token = tokens_[*kind];
      token.spelling.clear();
      token.hasValue = false;
      if (!hasDisplayName_[*kind])
        token.displayName = displayNames[kinds.size()];
      kinds.push_back(*kind);
    }
    layout_ = {kinds[0], kinds[1], kinds[2]};
    return Done{};
  }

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
  LayoutTokens layout_;
};

} // namespace

Result<Done> applySettings(std::string_view text, std::vector<TokenInfo>& tokens,
                           LayoutTokens* layout) {
  const Result<std::vector<TokenLine>> lines = splitTokenLines(text, "emend-settings", 2);
  if (!lines)
    return lines.error();
  SettingsReader reader(tokens);
  for (const TokenLine& line : *lines) {
    const Result<Done> applied =
        reader.apply(std::string(line.words.front()), Words(line.words).subspan(1));
    if (!applied)
      return line.error(applied.error().message);
  }
  if (layout != nullptr)
    *layout = reader.layout();
  return Done{};
}

} // namespace emend::inline generate_impl
