#pragma once

#include "emend/repair/Repair.h"
#include "text/Changes.h"
#include "text/Scene.h"

namespace emend::inline text_impl {

/// How the parser fared on a changed text.
struct Trial {
  static constexpr std::uint32_t accepted = UINT32_MAX;

  /// The offset in the unchanged text up to which the parser got, or `accepted`.
  std::uint32_t reach = 0;
  /// True if it got to the horizon, or accepted the text.
  bool passed = false;
  /// The height of the parser's stack where it stopped.
  std::size_t depth = 0;
  /// Trials that pass the same horizon with the same future fare alike from there on.
  std::uint64_t future = 0;
};

/// The unchanged text, in the tokens that the lexer sees once one edit is made. An edit may switch
/// the lexer's mode, so these are the tokens that the author meant if the edit is right.
struct Rereading {
  /// They take the place of the scene's tokens from `first` on.
  std::size_t first = 0;
  Input input;
  /// The edit, with its index among all the tokens.
  Edit edit;
  /// True if they are the scene's own tokens.
  bool agrees = false;
};

/// Lexes and parses variants of a scene's text, each from the last checkpoint before its changes.
class Prober {
public:
  /// Adds the number of tokens that it reads to `work`.
  Prober(const LanguageParts& language, Scene& scene, std::uint64_t& work)
      : language_(language), scene_(scene), work_(work), run_(language.grammar, {}) {}

  /// Goes on until the parser fails or has passed `horizon`, an offset in the unchanged text.
  Trial probe(std::span<const TextEdit> changes, std::uint32_t horizon);

  /// Reads up to `horizon` with one change, whatever the parser says. The change is meant to make
  /// `edit`. The result is empty if it does not, as when its text becomes part of a neighbour.
  std::optional<Rereading> reread(const TextEdit& change, Edit edit, std::uint32_t horizon);

  /// All the tokens of the scene under a rereading.
  Input spliced(const Rereading& rereading) const;

private:
  /// Puts the changed text from `start` to somewhat past `horizon` in `text_`, and returns where
  /// the horizon is in it. If that takes it to the end of the text, there is no horizon.
  std::optional<std::size_t> write(std::span<const TextEdit> changes, std::uint32_t start,
                                   std::uint32_t horizon);

  const LanguageParts& language_;
  Scene& scene_;
  std::uint64_t& work_;
  std::string text_;
  /// Most runs are so short that taking new memory for each would be much of their cost.
  LexerRun run_;
};

} // namespace emend::inline text_impl
