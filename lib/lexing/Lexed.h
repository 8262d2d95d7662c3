#pragma once

#include "emend/diagnostics/Render.h"
#include "emend/repair/Input.h"
#include "lexing/TextMemory.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace emend::inline lexing_impl {

/// What a language's lexer made of a file.
struct Lexed {
  Input input;
  /// By offset. The file is empty if it stays the same.
  std::vector<LineMarker> lineMarkers;
  /// If not empty, why the tokens may differ from what a compiler sees, so that a repair could
  /// damage a correct file: a phrase such as "it has #if branches that were not checked".
  std::string caution;
  /// Errors that the tokens do not show, such as a misspelt directive, in the order of the text.
  /// Each has a fix that leaves the tokens as they are, and joins the repair at a cost of 1.
  std::vector<Diagnostic> errors = {};
  /// What the user should know, though nothing needs repair. They have no fixes.
  std::vector<Diagnostic> warnings = {};
  /// For LanguageParts::excuse: the stretches in which an error would not be certain, and why.
  std::vector<Note> doubts = {};
  /// Whether the parser accepts the tokens, once that has been tried. The lexer may have done so.
  std::optional<bool> isLegal = {};
  /// That of the tokens, once it has been needed.
  std::optional<Course> course = {};
  /// What the text was lexed with, or null.
  TextMemory* memory = nullptr;

  /// Gives up the tokens, so that the next text can have their room.
  void recycle() {
    if (memory != nullptr)
      memory->giveRoom(input.tokens);
  }
};

} // namespace emend::inline lexing_impl
