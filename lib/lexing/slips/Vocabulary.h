#pragma once

#include "emend/lexing/Language.h"
#include "emend/repair/Input.h"
#include "repair/ranking/TokenShape.h"

#include <llvm/ADT/SmallVector.h>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace emend::inline lexing_impl::slips {

/// What finding slips needs to know of a language. All of it comes from the grammar's spellings and
/// from trying short texts on the lexer, so no language has to declare anything.
class Vocabulary {
public:
  struct BracketPair {
    TokenKind opener = endToken;
    TokenKind closer = endToken;
  };
  /// How a stretch of text is made a string.
  struct Quoting {
    char quote = '"';
    TokenKind kind = endToken;
  };

  explicit Vocabulary(Language language);

  const Language& language() const { return language_; }
  const Grammar& grammar() const { return language_.grammar(); }
  TokenShape shape(TokenKind kind) const { return words_->shapes[kind]; }
  const std::string& spelling(TokenKind kind) const {
    return GrammarAccess::tables(grammar()).tokens[kind].spelling;
  }

  /// The keyword or mark with this spelling, if a repair may make one up.
  std::optional<TokenKind> kindSpelt(std::string_view text) const;
  /// The keywords that a repair may make up.
  const std::vector<TokenKind>& keywords() const { return words_->keywords; }
  /// Whether a keyword can only continue a construct, as `then` and `else` do.
  bool isInnerKeyword(TokenKind kind) const { return words_->isInner[kind]; }
  /// The keywords that close a block, such as `end`.
  const std::vector<TokenKind>& closingKeywords() const { return words_->closingKeywords; }

  /// The round, square and curly brackets, and keywords such as `begin` and `end` that only ever
  /// pair with each other.
  const std::vector<BracketPair>& pairs() const { return words_->pairs; }
  /// 1 for the opener of one of pairs(), -1 for its closer, and otherwise 0.
  int depth(TokenKind kind) const { return words_->depths[kind]; }

  /// The tokens of a text, less those for layout, which have no text but white space.
  std::vector<Token> lex(const std::string& text) const;

  /// Nothing if the language has no strings.
  const std::optional<Quoting>& quoting();
  /// What starts a comment that runs to the end of the line. Empty if nothing is known to.
  std::string_view lineComment();

private:
  /// The part that comes from the grammar alone.
  struct Words {
    static Words of(const Grammar& grammar);
    std::optional<TokenKind> kindSpelt(const Tables& tables, std::string_view text) const;
    void findPairs(const Tables& tables);

    std::vector<TokenShape> shapes;
    std::vector<bool> isInner;
    std::vector<std::int8_t> depths;
    /// By the first byte of their spellings, the keywords and marks that a repair may make up.
    std::array<llvm::SmallVector<TokenKind, 4>, 256> spelt;
    std::vector<TokenKind> keywords;
    std::vector<TokenKind> closingKeywords;
    std::vector<BracketPair> pairs;
  };

  Language language_;
  std::shared_ptr<const Words> words_;
  /// The lexer is asked for these only when they are first needed.
  bool knowsQuoting_ = false;
  std::optional<Quoting> quoting_;
  std::optional<std::string_view> lineComment_;
};

} // namespace emend::inline lexing_impl::slips
