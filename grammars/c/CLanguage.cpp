#include "Language.h"
#include "c.emend.h"
#include "c/Classify.h"
#include "c/Mends.h"

namespace emend::c {
namespace {

Lexed lex(std::string_view text) {
  Scan scan(text);
  Directives directives = scanFile(scan);
  const std::string_view bender = classifyNames(scan, directives);
  std::string caution(directives.caution);
  if (caution.empty() && !bender.empty())
    caution = "it uses '" + std::string(bender) + "' as a macro that bends the syntax";
  return {withMends(std::move(scan)), std::move(directives.lineDirectives), std::move(caution)};
}

} // namespace
} // namespace emend::c

const emend::Language& emend::cLanguage() {
  static constexpr std::string_view extensions[] = {".c", ".h"};
  static constexpr Language language{"c", extensions, cGrammar, c::lex};
  return language;
}
