#include "diagnostics/Explain.h"

#include "diagnostics/JsonObject.h"

#include <algorithm>

namespace emend::inline diagnostics_impl {
namespace {

struct Wording {
  std::string_view method;
  std::string_view reason;
};

/// The first five are in the order of Evidence::Method.
constexpr Wording wordings[] = {
    {"any-stack", "whatever comes before, the parser cannot get through for less"},
    {"from-start", "from the start of the input, the parser cannot get through for less"},
    {"approximation", "even the grammar's regular approximation cannot get through for less"},
    {"nesting", "the parser cannot get through and match every bracket for less"},
    {"rules", "the grammar's rules derive nothing that is nearer to this text"},
    {"illegal-text", "the text is not legal, and no edit costs less"},
    {"lexer", "the lexer rejects this"},
};
constexpr const Wording& illegalText = wordings[5];
constexpr const Wording& lexerError = wordings[6];

/// The place in the whole file, of which `file` may be a piece.
Position placeOf(const SourceFile& file, std::uint32_t offset) {
  Position place = file.source.position(offset, ColumnUnit::Character);
  place.line += static_cast<std::uint32_t>(file.linesBefore);
  return place;
}

} // namespace

std::vector<TextEvidence> locateEvidence(const Input& input, const Repair& repair) {
  const auto textEnd = static_cast<std::uint32_t>(input.text.size());
  const std::vector<Token>& tokens = input.tokens;
  std::vector<TextEvidence> located;
  located.reserve(repair.evidence.size());
  for (const auto& [begin, end, cost, method] : repair.evidence) {
    const TextRange range{begin == 0              ? 0
                          : begin < tokens.size() ? tokens[begin].begin
                                                  : textEnd,
                          end <= tokens.size() ? tokens[end - 1].end : textEnd};
    located.push_back({range, cost, wordings[static_cast<std::size_t>(method)].method});
  }
  return located;
}

TextEvidence evidenceOfIllegalText(std::string_view text, Cost cost) {
  return {{0, static_cast<std::uint32_t>(text.size())}, cost, illegalText.method};
}

TextEvidence evidenceOfLexerError(TextRange range) {
  return {range, 1, lexerError.method};
}

Diagnostic explain(const SourceFile& file, const TextEvidence& evidence) {
  std::string message = "every repair spends at least " + std::to_string(evidence.cost);
  const std::uint32_t lastLine = placeOf(file, evidence.range.end).line;
  if (evidence.range.end == file.source.text().size())
    message += " from here to the end";
  else if (lastLine != placeOf(file, evidence.range.begin).line)
    message += " from here to line " + std::to_string(lastLine);
  else
    message += " here";
  for (const Wording& wording : wordings)
    if (wording.method == evidence.method)
      message.append(": ").append(wording.reason);
  return {Severity::Note, "", std::move(message), evidence.range};
}

std::string conclusion(std::size_t windows, std::uint64_t lowerBound, std::uint64_t cost) {
  const std::string premise =
      windows == 1 ? "so" : "no edit counts for two of these " + std::to_string(windows) + ", so";
  return premise + " no repair costs less than " + std::to_string(lowerBound) +
         "; this one costs " + std::to_string(cost) +
         (cost == lowerBound ? " and is minimal" : " and is not proven minimal");
}

std::string describeEvidence(const SourceFile& file, std::span<const TextEvidence> evidence) {
  std::string elements;
  for (const auto& [range, cost, method] : evidence) {
    const Position place = placeOf(file, range.begin);
    JsonObject()
        .number("begin", file.bytesBefore + file.source.savedOffset(range.begin))
        .number("end", file.bytesBefore + file.source.savedOffset(range.end))
        .number("line", place.line)
        .number("column", place.column)
        .number("cost", cost)
        .text("method", method)
        .appendTo(elements);
  }
  return elements;
}

} // namespace emend::inline diagnostics_impl
