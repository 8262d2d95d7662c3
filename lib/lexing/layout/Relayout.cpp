#include "lexing/layout/Relayout.h"

#include "support/Characters.h"

#include <algorithm>

namespace emend::inline lexing_impl {
namespace {

/// A token with text, and the tokens of layout before it.
struct Piece {
  Token token;
  std::vector<TokenKind> before;
};

/// The last piece is the end of the text.
std::vector<Piece> piecesOf(const Input& input) {
  std::vector<Piece> pieces(1);
  for (const Token& token : input.tokens) {
    if (token.begin == token.end) {
      pieces.back().before.push_back(token.kind);
    } else {
      pieces.back().token = token;
      pieces.emplace_back();
    }
  }
  const auto size = static_cast<std::uint32_t>(input.text.size());
  pieces.back().token = {endToken, 0, size, size};
  return pieces;
}

} // namespace

Input withLayoutOf(const LayoutTokens& layout, Input broken, const Input& fixed) {
  if (layout.lineEnd == endToken || broken.text.empty())
    return broken;
  std::vector<Piece> pieces = piecesOf(broken);
  const std::vector<Piece> meant = piecesOf(fixed);
  const auto agree = [](const Piece& one, const Piece& other) {
    return one.token.kind == other.token.kind;
  };
  const auto [rest, meantRest] =
      std::mismatch(pieces.rbegin(), pieces.rend(), meant.rbegin(), meant.rend(), agree);
  const auto [middle, meantMiddle] =
      std::mismatch(pieces.begin(), rest.base(), meant.begin(), meantRest.base(), agree);
  const auto takeLayout = [](const Piece& from, Piece& to) { to.before = from.before; };
  for (std::ptrdiff_t index = 0; index < middle - pieces.begin(); ++index)
    takeLayout(meant.begin()[index], pieces.begin()[index]);
  for (std::ptrdiff_t index = 0; index < rest - pieces.rbegin(); ++index)
    takeLayout(meant.rbegin()[index], pieces.rbegin()[index]);
  // Where the two part, the fixed text's layout goes to the gap that has the line break.
  if (middle != pieces.end()) {
    const bool startsLine = middle == pieces.begin() ||
                            breaksLine(broken.text, middle[-1].token.end, middle->token.begin);
    if (startsLine && !meantMiddle->before.empty()) {
      if (meantMiddle == meantRest.base())
        rest.base()->before.clear();
      takeLayout(*meantMiddle, *middle);
    }
  }

  broken.tokens.clear();
  std::uint32_t end = 0;
  for (const Piece& piece : pieces) {
    for (const TokenKind kind : piece.before) {
      end = kind == layout.lineEnd ? end : piece.token.begin;
      broken.tokens.push_back({kind, 0, end, end});
    }
    if (piece.token.kind != endToken)
      broken.tokens.push_back(piece.token);
    end = piece.token.end;
  }
  return broken;
}

} // namespace emend::inline lexing_impl
