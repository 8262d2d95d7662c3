// The readers of the text beside a report: the settings file, and the grammar's directives.
#include "Fuzz.h"
#include "generate/DescribeToken.h"
#include "generate/Directives.h"
#include "generate/Settings.h"
#include "generate/Unquote.h"
#include "generate/flex/LexerSettings.h"
#include "support/Escape.h"

using namespace emend;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = fuzz::asText(data, size);
  std::vector<TokenInfo> tokens;
  for (const char* name :
       {"$end", "error", "$unknown", "\"number\"", "NAME", "\"let\"", "ARROW", "SECRET", "'+'"})
    tokens.push_back(describeToken(name, static_cast<int>(tokens.size()), false));
  const Result<flex::LexerSettings> lexer = flex::readLexerSettings(text, tokens);
  fuzz::require(lexer || lexer.error().message.starts_with("line "), "an error names its line");
  LayoutTokens layout;
  const Result<Done> applied = applySettings(text, tokens, &layout);
  fuzz::require(!layout.has(unknownToken), "layout is made of the grammar's own tokens");
  fuzz::require(applied || applied.error().message.starts_with("line "), "an error names its line");
  for (const TokenInfo& token : tokens)
    fuzz::require(!token.displayName.empty(), "every token can be shown");

  const Result<std::string> unquoted = unquoteC(quoteC(text));
  fuzz::require(unquoted && *unquoted == text, "quoted text reads back");

  fuzz::require(!Directives::scan(text).has("%glr-parser") || text.find("glr") != text.npos,
                "a directive that is found is there");
  return 0;
}
