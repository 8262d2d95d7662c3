#include "Language.h"
#include "c.emend.h"
#include "c/Classify.h"
#include "c/Mends.h"

namespace emend::c {
namespace {

Lexed lex(std::string_view text) {
  Scan scan(text);
  Directives directives = scanFile(scan);
  std::string caution = classifyNames(scan, directives);
  if (!directives.caution.empty())
    caution = directives.caution;
  const std::optional<std::uint32_t> noBreakSpace = scan.noBreakSpace;
  return {withMends(std::move(scan)), std::move(directives.lineMarkers), std::move(caution),
          noBreakSpace};
}

} // namespace
} // namespace emend::c

const emend::Language& emend::cLanguage() {
  static constexpr std::string_view extensions[] = {".c", ".h"};
  static constexpr Language language{"c", extensions, cGrammar, c::lex};
  return language;
}
