#pragma once

// Signs that a text which is not legal holds no slip, so that a repair would only damage it. They
// serve every language. The tokens may be left out, and then nothing counts as a comment or string.

#include "lexing/Catalog.h"

#include <span>

namespace emend::inline text_impl {

/// The first marker of a conflict that a merge left.
std::optional<Diagnostic> findConflict(std::string_view text, std::span<const Token> tokens);

/// A start that names another kind of file, such as `<?xml`.
std::optional<Note> findForeignOpening(std::string_view text, std::span<const Token> tokens);

/// The diagnostic for a file in another language.
Diagnostic otherLanguage(const Note& sign);

/// What a repair gives away: that it edits the tags of a template, that it is large while one of
/// the other languages needs none, or that it rewrites too much in too many ways.
std::optional<Diagnostic> findObstacleInRepair(std::string_view text, const Report& report,
                                               const Language& own,
                                               std::span<const CatalogEntry* const> others);

/// As findObstacleInRepair, for a long text that is so far from its language that this shows
/// without a repair, which would take seconds.
std::optional<Diagnostic> findGarbage(Lexed& lexed, const Language& own,
                                      std::span<const CatalogEntry* const> others);

} // namespace emend::inline text_impl
