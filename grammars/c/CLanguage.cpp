#include "Language.h"
#include "c.emend.h"
#include "c/Mends.h"
#include "c/Scanner.h"

namespace emend::c {
namespace {

Lexed lex(std::string_view text) {
  Scan scan(text);
  Scanner scanner;
  for (std::size_t offset = 0; (offset = scanner.scanCode(scan, offset)) < text.size();) {
    Scan directive(text);
    offset = scanner.scanDirective(directive, offset);
  }
  return {withMends(std::move(scan))};
}

} // namespace
} // namespace emend::c

const emend::Language& emend::cLanguage() {
  static constexpr std::string_view extensions[] = {".c", ".h"};
  static constexpr Language language{"c", extensions, cGrammar, c::lex};
  return language;
}
