// C is lexed in four steps: the scanner reads the text and obeys the directives, the classifier
// tells types and macros from other names, the parser is run to correct it where names come from
// unseen headers, and last the damaged tokens get their mends.

#include "BuiltIn.h"
#include "c.emend.h"
#include "c/Kinds.h"
#include "c/Mends.h"
#include "c/OtherLanguages.h"
#include "c/UnseenNames.h"
#include "c23.emend.h"
#include "c89.emend.h"
#include "grammar/Tables.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace emend::c {
namespace {

constexpr Dialect dialects[] = {
    {"c89", 1989, false}, {"c90", 1989, false}, {"c99", 1999, false}, {"c11", 2011, false},
    {"c17", 2017, false}, {"c18", 2017, false}, {"c23", 2023, false}, {"c2x", 2023, false},
    {"gnu89", 1989},      {"gnu90", 1989},      {"gnu99", 1999},      {"gnu11", 2011},
    {"gnu17", 2017},      {"gnu18", 2017},      {"gnu23", 2023},      {"gnu2x", 2023}};

/// The rules of a dialect, in which no repair makes up a keyword that the dialect lacks.
Grammar grammarOf(Dialect dialect) {
  const Grammar& rules = dialect.year >= 2023                          ? c23Grammar()
                         : dialect.isAny() || dialect.sinceOrGnu(1999) ? cGrammar()
                                                                       : c89Grammar();
  if (dialect.isAny())
    return rules;
  std::vector<TokenInfo> tokens = GrammarAccess::tables(rules).tokens;
  tokens[Asm].insertable &= dialect.isGnu;
  tokens[Typeof].insertable &= dialect.sinceOrGnu(2023);
  for (const TokenKind kind : {Inline, Restrict, Bool, Complex})
    tokens[kind].insertable &= dialect.since(1999);
  for (const TokenKind kind :
       {Alignas, Alignof, Atomic, Generic, Noreturn, StaticAssert, ThreadLocal})
    tokens[kind].insertable &= dialect.since(2011);
  return GrammarAccess::withTokens(rules, std::move(tokens));
}

/// Sorts errors by place, and drops those that lie within the fix of another.
void putInOrder(std::vector<Diagnostic>& errors) {
  std::stable_sort(errors.begin(), errors.end(), [](const auto& left, const auto& right) {
    return left.range.begin < right.range.begin;
  });
  std::uint32_t done = 0;
  std::erase_if(errors, [&](const Diagnostic& error) {
    const bool overlaps = error.range.begin < done;
    done = std::max(done, error.range.end);
    return overlaps;
  });
}

Lexed lex(std::string_view text, const Grammar& grammar, const Setting& setting,
          TextMemory* memory) {
  Scan scan(text, memory);
  Directives directives = scanFile(scan, setting);
  const OpenNames open = classifyNames(scan, directives, setting.dialect);
  Verdict verdict;
  if (open.mayMatter)
    verdict = rereadNames(scan, grammar, directives, open, setting);

  Lexed lexed{withMends(std::move(scan)), std::move(directives.lineMarkers)};
  lexed.errors = std::move(directives.errors);
  putInOrder(lexed.errors);
  lexed.doubts = std::move(verdict.doubts);
  lexed.isLegal = verdict.isLegal;
  lexed.course = std::move(verdict.course);
  return lexed;
}

std::vector<std::string> excuse(const Lexed& lexed, std::span<const Diagnostic> diagnostics) {
  std::vector<std::string> excuses;
  for (const Diagnostic& diagnostic : diagnostics) {
    const std::uint32_t offset = diagnostic.range.begin;
    const auto doubt =
        std::partition_point(lexed.doubts.begin(), lexed.doubts.end(),
                             [&](const Note& each) { return each.range->end <= offset; });
    // The lexer's own errors depend on no name.
    const auto own =
        std::partition_point(lexed.errors.begin(), lexed.errors.end(),
                             [&](const Diagnostic& each) { return each.range.begin < offset; });
    const bool isInDoubt = doubt != lexed.doubts.end() && doubt->range->begin <= offset &&
                           (own == lexed.errors.end() || own->fix != diagnostic.fix);
    excuses.push_back(isInDoubt ? doubt->message
                      : diagnostic.message.starts_with("unknown directive")
                          ? "the directive may be for another tool"
                          : "");
  }
  // So many edits in doubt mean that the file was misread, and the others may come from that too.
  constexpr std::ptrdiff_t mostInDoubt = 6;
  const auto isExcused = [](const std::string& each) { return !each.empty(); };
  if (std::count_if(excuses.begin(), excuses.end(), isExcused) > mostInDoubt) {
    const std::string first = *std::find_if(excuses.begin(), excuses.end(), isExcused);
    std::replace(excuses.begin(), excuses.end(), std::string(), first);
  }
  return excuses;
}

Language makeLanguage(const Grammar& grammar, const Setting& setting) {
  return LanguageAccess::make(
      {.grammar = grammar,
       .lexWhole = [=](std::string_view text,
                       TextMemory* memory) { return lex(text, grammar, setting, memory); },
       .findOtherLanguage =
           [isHeader = setting.isHeader](const Lexed& lexed) {
             return findOtherLanguage(lexed.input.text, lexed.input.tokens, isHeader);
           },
       .excuse = excuse});
}

Dialect dialectNamed(std::string_view name) {
  const auto* const found = std::find_if(std::begin(dialects), std::end(dialects),
                                         [&](const Dialect& each) { return each.name == name; });
  return found != std::end(dialects) ? *found : Dialect{};
}

/// All files of a dialect get the same tables, so that one repairer serves them.
const Grammar& sharedGrammarOf(Dialect dialect) {
  static std::mutex mutex;
  static std::map<std::string_view, Grammar> grammars;
  const std::scoped_lock lock(mutex);
  const auto known = grammars.find(dialect.name);
  return (known != grammars.end() ? known
                                  : grammars.emplace(dialect.name, grammarOf(dialect)).first)
      ->second;
}

Language choose(const LanguageRequest& request) {
  const std::string_view path = request.path == "-" ? "" : request.path;
  const std::string extension = lowered(path.substr(std::min(path.rfind('.'), path.size())));
  const Dialect dialect = dialectNamed(request.dialect);
  return makeLanguage(sharedGrammarOf(dialect), {.dialect = dialect,
                                                 .isHeader = extension == ".h",
                                                 .isPreprocessed = extension == ".i",
                                                 .path = std::string(path),
                                                 .includeFolders = {request.includeFolders.begin(),
                                                                    request.includeFolders.end()}});
}

} // namespace
} // namespace emend::c

namespace emend {

const Language& cLanguage() {
  static const Language language = c::choose({});
  return language;
}

const CatalogEntry& cEntry() {
  static const CatalogEntry entry = [] {
    CatalogEntry made{.name = "c", .extensions = {".c", ".h", ".i"}, .choose = c::choose};
    for (const c::Dialect& dialect : c::dialects)
      made.dialects.emplace_back(dialect.name);
    return made;
  }();
  return entry;
}

} // namespace emend
