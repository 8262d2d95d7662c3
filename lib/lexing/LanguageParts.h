#pragma once

#include "emend/lexing/Language.h"
#include "lexing/Lexed.h"
#include "lexing/Proposal.h"

#include <span>

namespace emend::inline lexing_impl {

/// The content of a Language. Exactly one of `lexer` and `lexWhole` is set.
struct LanguageParts {
  Grammar grammar;
  /// A lexer that may have state, so that an edit can change the tokens after it.
  Lexer lexer = {};
  /// A lexer in which an edit between tokens leaves the others as they are, and which offers its
  /// own mends. It never fails: bad text becomes unknownToken. The text is UTF-8 without a
  /// byte-order mark, is followed by a NUL, and may hold NULs and invalid bytes. The memory may be
  /// null.
  std::function<Lexed(std::string_view text, TextMemory* memory)> lexWhole = {};
  /// Goes with `lexer`, and may be empty.
  Proposer propose = {};
  /// May be empty. It is asked before a text that is not legal gets repaired. If the text is in
  /// another language, it gives the place that shows this, and a message such as "this is C++, not
  /// C". That is then the file's only diagnostic, and nothing is repaired.
  std::function<std::optional<Note>(const Lexed&)> findOtherLanguage = {};
  /// May be empty, and then every error is certain. After a repair it gives one phrase for each
  /// diagnostic: why the text may be correct there after all, such as "'LIST' may be a macro", or
  /// nothing if the error is certain. Only certain errors are written in place.
  std::function<std::vector<std::string>(const Lexed&, std::span<const Diagnostic>)> excuse = {};
  /// Whether each line is a text of its own, to be lexed and repaired alone. Blank lines are legal.
  bool isLineByLine = false;
  /// True if `lexer` adds the grammar's layout tokens and `propose` repairs them. Otherwise
  /// LanguageAccess::make() sees to both.
  bool hasLayout = false;
  /// Whether a file that is saved in another encoding than UTF-8 gets a warning.
  bool wantsUtf8 = false;
};

/// The library's way into a Language.
struct LanguageAccess {
  static const LanguageParts& parts(const Language& language) { return *language.parts_; }
  static Language make(LanguageParts parts);
};

/// All the tokens of a text, which a NUL must follow. A memory makes this and the check that
/// follows faster for a text that is like an earlier one. The result then lasts until its next
/// check.
Lexed lexText(const Language& language, std::string_view text, TextMemory* memory = nullptr);

/// Whether the parser accepts what lexText() gave. The answer is kept in it.
bool isLegal(const Language& language, Lexed& lexed);

/// The course of what lexText() gave, for whoever parses it many times. It is kept there.
const Course& courseOf(const Language& language, Lexed& lexed);

} // namespace emend::inline lexing_impl
