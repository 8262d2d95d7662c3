// Toy for the emend program, from the lexer and the grammar that toyc uses.
#include "Adapter.h"
#include "BuiltIn.h"

namespace emend {

const Language& toyLanguage() {
  return toy::language();
}

const CatalogEntry& toyEntry() {
  static const CatalogEntry entry{.name = "toy",
                                  .extensions = {".toy"},
                                  .choose = [](const LanguageRequest&) { return toyLanguage(); }};
  return entry;
}

} // namespace emend
