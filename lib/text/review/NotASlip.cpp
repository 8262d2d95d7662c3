#include "text/review/NotASlip.h"

#include "lexing/Follower.h"
#include "repair/ApproximateRepair.h"
#include "support/Characters.h"
#include "text/review/Review.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace emend::inline text_impl {
namespace {

TextRange rangeOf(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// Whether a token starts in the range. In a comment or a long string, none does.
bool startsToken(std::span<const Token> tokens, std::size_t begin, std::size_t end) {
  const auto first = std::partition_point(tokens.begin(), tokens.end(),
                                          [&](const Token& token) { return token.begin < begin; });
  return tokens.empty() || (first != tokens.end() && first->begin < end);
}

constexpr std::size_t shortestMarker = 7;

/// Whether the line is seven or more of `mark`, with nothing or a label after them.
bool isMarker(std::string_view line, char mark) {
  const std::size_t length = std::min(line.find_first_not_of(mark), line.size());
  return length >= shortestMarker && (length == line.size() || line[length] == ' ');
}

/// False for nearly every text that has no marker. It looks at two bytes of each six, as any seven
/// in a row hold two such.
bool mayHaveMarker(std::string_view text) {
  for (std::size_t at = 1; at < text.size(); at += shortestMarker - 1)
    if (const char mark = text[at]; ((mark | 2) == '>' || mark == '|') && text[at - 1] == mark)
        [[unlikely]]
      if (const std::size_t begin = text.find_last_not_of(mark, at) + 1;
          isMarker(text.substr(begin, shortestMarker), mark))
        return true;
  return false;
}

// Templates

bool isPathByte(char byte) {
  return isWordByte(byte) || isOneOf(byte, ".-");
}

/// Whether this is what `{{ }}` holds in a template, rather than two lists inside each other: one
/// name, perhaps with filters, or anything after a mark such as the `#` of `{{#each`.
bool isTagContent(std::string_view content) {
  std::size_t end = skipBlanks(content, 0);
  if (end == content.size() || isDigit(content[end]))
    return false;
  if (isOneOf(content[end], "#/^>.$") || content.starts_with("- "))
    return true;
  const std::size_t begin = end;
  while (end < content.size() && isPathByte(content[end]))
    ++end;
  const std::string_view word = content.substr(begin, end - begin);
  end = skipBlanks(content, end);
  return !word.empty() && (end == content.size() || content[end] == '|' || word == "if" ||
                           word == "range" || word == "include" || word == "template");
}

/// The length of the template's tag that `text` starts with, or 0.
std::size_t tagLength(std::string_view text) {
  const auto upTo = [&](std::string_view closer) {
    const std::size_t end = text.find(closer, 2);
    return end == text.npos ? 0 : end + closer.size();
  };
  if (text.starts_with("{{")) {
    const std::size_t length = upTo("}}");
    return length > 0 && isTagContent(text.substr(2, length - 4)) ? length : 0;
  }
  if (text.starts_with("{%"))
    return upTo("%}");
  if (text.starts_with("<%"))
    return upTo("%>");
  if (text.starts_with("<?php") || text.starts_with("<?="))
    return upTo("?>");
  if (text.starts_with("${") && text.size() > 2 && (isLetter(text[2]) || text[2] == '{'))
    return upTo("}");
  if (text.starts_with('@') && text.size() > 1 && isUpper(text[1])) {
    const std::size_t length = upTo("@");
    return length > 0 && std::all_of(text.begin() + 1, text.begin() + length - 1, isWordByte)
               ? length
               : 0;
  }
  return 0;
}

/// A tag that the range touches. One that stands in quotes is only the text of a string.
std::optional<TextRange> tagAround(std::string_view text, TextRange range) {
  constexpr std::size_t longestTag = 120;
  std::size_t begin = range.begin;
  while (begin > 0 && range.begin - begin < longestTag && !isLineEnd(text[begin - 1]))
    --begin;
  bool isQuoted = false;
  char quote = 0;
  const std::size_t last = std::min<std::size_t>(range.end, range.begin + longestTag);
  for (; begin <= last && begin < text.size(); ++begin) {
    if (isOneOf(text[begin], "\"'`") && (!isQuoted || text[begin] == quote)) {
      isQuoted = !isQuoted;
      quote = text[begin];
    }
    if (isQuoted || !isOneOf(text[begin], "{<$@"))
      continue;
    const std::string_view near = text.substr(begin, longestTag);
    const std::size_t length = tagLength(near.substr(0, endOfLine(near, 0)));
    if (length > 0 && begin + length >= range.begin)
      return rangeOf(begin, begin + length);
  }
  return std::nullopt;
}

// Distance

/// The edits to tokens in a repair. Mends are left out: each is a slip that the language expects.
struct Distance {
  std::size_t edits = 0;
  /// How many differ in what they do, or in the mark that they do it to.
  std::size_t kinds = 0;
};

Distance distanceOf(std::string_view text, const Report& report) {
  std::set<std::tuple<Operation, TokenKind, char>> kinds;
  std::size_t edits = 0;
  for (const Diagnostic& diagnostic : report.diagnostics) {
    if (!diagnostic.edit || diagnostic.edit->operation == Operation::Mend)
      continue;
    ++edits;
    const TextRange range = diagnostic.range;
    const char first = range.begin < range.end ? text[range.begin] : '\0';
    kinds.emplace(diagnostic.edit->operation, diagnostic.edit->kind,
                  mayBeInWord(first) ? 'a' : first);
  }
  // A search that stopped early may have made more edits than it had to.
  if (report.cost > report.lowerBound)
    edits = std::max(edits / 2, edits * report.lowerBound / report.cost);
  return {edits, kinds.size()};
}

/// People repeat their slips, so a file with many is still mended by a few kinds of edit, and most
/// of it needs none. Text in another language needs every kind of edit, all over.
bool isFar(Distance distance, std::size_t bytes) {
  constexpr std::size_t bytesForEachEdit = 60;
  return distance.kinds >= 8 && distance.edits >= 12 && distance.edits * bytesForEachEdit >= bytes;
}

/// False if the parser fails early in the start of a long text, which spares lexing all the rest.
bool startsLegally(const CatalogEntry& entry, std::string_view text) {
  constexpr std::size_t sampleSize = 8192;
  if (text.size() <= 2 * sampleSize)
    return true;
  const std::string sample(text.substr(0, sampleSize));
  const Language language = entry.choose({.text = sample});
  const Input input = lexText(language, sample).input;
  const std::size_t taken = Follower(language.grammar()).feed(input, 0, input.tokens.size());
  return taken == input.tokens.size() || input.tokens[taken].begin >= sampleSize / 2;
}

/// A small language such as JSON is nearly a part of larger ones, so that to be legal in a larger
/// one says little until the edits are of several kinds.
const CatalogEntry* findLanguageThatFits(std::string_view text, Distance distance,
                                         const Language& own,
                                         std::span<const CatalogEntry* const> others) {
  constexpr std::size_t several = 4;
  if (distance.edits < several)
    return nullptr;
  const std::string terminated(text);
  const CatalogEntry* best = nullptr;
  std::size_t smallest = distance.kinds < several ? own.grammar().tokenCount() / 2 : SIZE_MAX;
  for (const CatalogEntry* entry : others) {
    if (!startsLegally(*entry, text))
      continue;
    const Language other = entry->choose({.text = terminated});
    const Input input = lexText(other, terminated).input;
    // Text that is mostly comments or directives to a language is not in it.
    if (other.grammar().tokenCount() < smallest && input.tokens.size() >= 2 * distance.edits &&
        isSentence(other.grammar(), input)) {
      best = entry;
      smallest = other.grammar().tokenCount();
    }
  }
  return best;
}

} // namespace

std::optional<Diagnostic> findConflict(std::string_view text, std::span<const Token> tokens) {
  std::optional<Diagnostic> first;
  if (!mayHaveMarker(text))
    return first;
  std::size_t conflicts = 0;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = afterLineEnd(text, end)) {
    end = endOfLine(text, begin);
    const std::string_view line = text.substr(begin, end - begin);
    const bool opens = isMarker(line, '<');
    // Half of a conflict may be left, or lie in a comment. A row of `=` alone may be a heading.
    if ((!opens && !isMarker(line, '>') && !isMarker(line, '|')) ||
        !startsToken(tokens, begin, end))
      continue;
    conflicts += opens ? 1 : 0;
    if (!first)
      first = Diagnostic{Severity::Error, "merge-conflict", "", rangeOf(begin, end)};
  }
  if (first)
    first->message = conflicts > 1 ? "this file has " + std::to_string(conflicts) +
                                         " merge conflicts; resolve them first"
                                   : "this file has a merge conflict; resolve it first";
  return first;
}

std::optional<Note> findForeignOpening(std::string_view text, std::span<const Token> tokens) {
  static constexpr std::pair<std::string_view, std::string_view> openings[] = {
      {"<!doctype html", "HTML"},
      {"<html", "HTML"},
      {"<?xml", "XML"},
      {"<?php", "PHP"},
      {"%yaml ", "YAML"},
      {"%pdf-", "a PDF document"},
      {"{\\rtf", "rich text (RTF)"},
      {"diff --git ", "a diff"},
      {"version https://git-lfs.", "a pointer of Git LFS, not the file that it stands for"}};
  const std::size_t begin = skipSpaces(text, 0);
  const std::string start = lowered(text.substr(begin, 32));
  for (const auto& [opening, what] : openings) {
    if (!start.starts_with(opening))
      continue;
    // In the language that it names, the opening is one token of the grammar's own.
    if (!tokens.empty() && tokens[0].kind != unknownToken && tokens[0].begin == begin &&
        tokens[0].end >= begin + opening.size())
      continue;
    return Note{"this file is " + std::string(what), rangeOf(begin, begin + opening.size())};
  }
  return std::nullopt;
}

Diagnostic otherLanguage(const Note& sign) {
  return {Severity::Error, "other-language", sign.message, sign.range.value_or(TextRange{})};
}

std::optional<Diagnostic> findObstacleInRepair(std::string_view text, const Report& report,
                                               const Language& own,
                                               std::span<const CatalogEntry* const> others) {
  const std::vector<Diagnostic>& diagnostics = report.diagnostics;
  for (const Diagnostic& diagnostic : diagnostics)
    if (const std::optional<TextRange> tag = tagAround(text, diagnostic.range))
      return otherLanguage({"this file is a template; check what is made from it", tag});
  const Distance distance = distanceOf(text, report);
  const std::string size = std::to_string(diagnostics.size()) + " edits, starting here";
  if (const CatalogEntry* other = findLanguageThatFits(text, distance, own, others))
    return otherLanguage({"this file seems to be in another language: it is legal with --lang " +
                              other->name + ", and else needs " + size,
                          diagnostics.front().range});
  if (isFar(distance, text.size()))
    return otherLanguage(
        {"this file seems to be in another language: it needs " + size, diagnostics.front().range});
  return std::nullopt;
}

std::optional<Diagnostic> findGarbage(Lexed& lexed, const Language& own,
                                      std::span<const CatalogEntry* const> others) {
  const Input& input = lexed.input;
  // Below these a repair is quick, or the misfits may be a few slips that are often repeated.
  constexpr std::size_t fewest = 1000;
  constexpr std::size_t fewestKinds = 24;
  if (input.tokens.size() < 2 * fewest)
    return std::nullopt;
  const Misfits misfits = countMisfits(own.grammar(), input, courseOf(own, lexed));
  const Distance distance{misfits.count, misfits.kinds};
  if (misfits.count < fewest || misfits.kinds < fewestKinds || !isFar(distance, input.text.size()))
    return std::nullopt;
  std::string message = "this file seems to be in another language: it ";
  if (const CatalogEntry* other = findLanguageThatFits(input.text, distance, own, others))
    message += "is legal with --lang " + other->name + ", and else ";
  const Token& first = input.tokens[misfits.first];
  return otherLanguage(
      {message + "needs at least " + std::to_string(misfits.count) + " edits, one of them here",
       TextRange{first.begin, input.tokens[misfits.first + 1].end}});
}

} // namespace emend::inline text_impl
