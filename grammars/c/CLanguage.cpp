#include "BuiltIn.h"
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

namespace emend {

const Language& cLanguage() {
  static const Language language =
      LanguageAccess::make({.grammar = cGrammar(), .lexWhole = c::lex});
  return language;
}

const CatalogEntry& cEntry() {
  static const CatalogEntry entry{.name = "c",
                                  .extensions = {".c", ".h"},
                                  .choose = [](const LanguageRequest&) { return cLanguage(); }};
  return entry;
}

} // namespace emend
