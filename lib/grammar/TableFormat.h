#pragma once

#include "grammar/Tables.h"
#include "support/Bytes.h"

namespace emend::inline grammar_impl {

inline constexpr BinaryFormat tableFormat{"\x89"
                                          "EmendT\n",
                                          2, "tables"};

std::string encodeTables(const Tables& tables);

/// The result points into `bytes`. Every index in it is in range, whatever the bytes are.
Result<Tables> decodeTables(std::string_view bytes, ByteReader::Trust trust);

/// Fills in the members that are not stored. False if they would pass Tables::mostCells.
[[nodiscard]] bool deriveLookups(Tables& tables);

} // namespace emend::inline grammar_impl
