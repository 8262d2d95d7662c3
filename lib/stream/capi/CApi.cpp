#include "emend/stream/CApi.h"

#include "grammar/RefusedTables.h"
#include "stream/capi/CCorrector.h"

#include <algorithm>
#include <cstring>

struct emend_reading {
  emend::CCorrector& corrector;
};

struct emend_corrector {
  emend_corrector(const emend::Grammar& grammar, const emend_options& options)
      : corrector(grammar, options, reading) {}

  emend_reading reading{corrector};
  emend::CCorrector corrector;
};

namespace emend {
namespace {

/// Fields that the caller's release lacked are zero. Those that this release lacks are ignored.
std::optional<emend_options> validOptions(const emend_options* given) {
  constexpr std::size_t firstSize = offsetof(emend_options, budget) + sizeof given->budget;
  constexpr std::size_t largestPart = 1 << 20;
  if (given == nullptr || given->options_size < firstSize)
    return std::nullopt;
  emend_options options{};
  std::memcpy(&options, given, std::min(given->options_size, sizeof options));
  const std::size_t ints = options.location_form == EMEND_LINES   ? 4
                           : options.location_form == EMEND_BYTES ? 2
                                                                  : 0;
  if (options.value_size > largestPart || options.location_size > largestPart ||
      options.location_size < ints * sizeof(int))
    return std::nullopt;
  return options;
}

template <typename Note>
void tell(emend_reading* reading, Note note) {
  reading->corrector.guarded([&] { note(reading->corrector.stream().reading()); });
}

} // namespace

} // namespace emend

emend_corrector* emend_create(const emend_grammar* grammar, const emend_options* options) try {
  const std::optional<emend_options> valid = emend::validOptions(options);
  if (grammar == nullptr || !valid)
    return nullptr;
  const auto& whole = *reinterpret_cast<const emend::Grammar*>(grammar);
  // Refused tables have no start symbols, and it takes a corrector to say why they were refused.
  const bool hasStart =
      valid->start != nullptr && !emend::refusalOf(emend::GrammarAccess::tables(whole));
  const auto chosen = hasStart ? whole.startingAt(valid->start) : whole;
  return chosen ? new emend_corrector(*chosen, *valid) : nullptr;
} catch (const std::bad_alloc&) {
  return nullptr;
}

void emend_destroy(emend_corrector* corrector) {
  delete corrector;
}

int emend_next(emend_corrector* corrector, void* value, void* location) {
  return corrector->corrector.next(value, location);
}

void emend_push(emend_corrector* corrector, int code, const void* value, const void* location) {
  corrector->corrector.push(code, value, location);
}

emend_reading* emend_push_reading(emend_corrector* corrector) {
  return &corrector->reading;
}

void emend_restart(emend_corrector* corrector) {
  corrector->corrector.guarded([&] { corrector->corrector.stream().restart(); });
}

emend_origin emend_last_origin(const emend_corrector* corrector) {
  static_assert(static_cast<int>(emend::Origin::MadeUp) == EMEND_MADE_UP &&
                static_cast<int>(emend::Origin::Mended) == EMEND_MENDED);
  return static_cast<emend_origin>(corrector->corrector.stream().origin());
}

void emend_set_range(emend_reading* reading, size_t begin, size_t end) {
  emend::tell(reading, [&](emend::Reading& token) { token.setRange(begin, end); });
}

void emend_set_spelling(emend_reading* reading, const char* spelling, size_t size) {
  emend::tell(reading, [&](emend::Reading& token) { token.setSpelling({spelling, size}); });
}

void emend_set_line(emend_reading* reading, int line) {
  emend::tell(reading, [&](emend::Reading& token) { token.setLine(line); });
}

void emend_may_also_be(emend_reading* reading, int code) {
  emend::tell(reading, [&](emend::Reading& token) { token.mayAlsoBe(code); });
}

void emend_pause(emend_reading* reading) {
  emend::tell(reading, [](emend::Reading& token) { token.pause(); });
}

void emend_offer(emend_reading* reading, const int* codes, size_t code_count, size_t begin,
                 size_t end, const char* text, const char* message) {
  emend::tell(reading, [&](emend::Reading& token) {
    emend::Mend mend{.begin = static_cast<std::uint32_t>(begin),
                     .end = static_cast<std::uint32_t>(end),
                     .text = text,
                     .message = message};
    for (std::size_t i = 0; i < code_count; ++i)
      mend.kinds.push_back(reading->corrector.grammar().kindOfCode(codes[i]));
    token.offer(std::move(mend));
  });
}

size_t emend_diagnostic_count(const emend_corrector* corrector) {
  return corrector->corrector.diagnosticCount();
}

const emend_diagnostic* emend_diagnostic_at(const emend_corrector* corrector, size_t index) {
  return index < emend_diagnostic_count(corrector) ? &corrector->corrector.diagnostic(index)
                                                   : nullptr;
}

uint32_t emend_cost(const emend_corrector* corrector) {
  return corrector->corrector.stream().outcome().cost;
}

uint32_t emend_lower_bound(const emend_corrector* corrector) {
  return corrector->corrector.stream().outcome().lowerBound;
}

int emend_partial_view(const emend_corrector* corrector) {
  return corrector->corrector.stream().outcome().partialView ? 1 : 0;
}

const char* emend_error(const emend_corrector* corrector) {
  return corrector->corrector.error();
}
