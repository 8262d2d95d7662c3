// Uses Wagner's correction, in a library apart from the TokenCorrector of Both.cpp.
#include "emend/automata/Formats.h"
#include "emend/regular/Wagner.h"

std::string nearestWord() {
  auto corrector = emend::WagnerCorrector::create(*emend::parseRegex("(ab)+"));
  return emend::utf8OfWord(corrector->correct(U"axb")->word);
}
