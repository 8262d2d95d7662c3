#pragma once

// The languages that the emend program knows: each in its default dialect, and as a catalog entry.

#include "lexing/Catalog.h"

namespace emend {

const Language& cLanguage();
const CatalogEntry& cEntry();

const Language& jsonLanguage();
const CatalogEntry& jsonEntry();

const Language& luaLanguage();
const CatalogEntry& luaEntry();

const Language& pythonLanguage();
const CatalogEntry& pythonEntry();

const Language& toyLanguage();
const CatalogEntry& toyEntry();

} // namespace emend
