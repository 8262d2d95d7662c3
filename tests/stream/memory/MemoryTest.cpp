// Counts what a corrector allocates, and makes allocations fail.

#include "emend/stream/CApi.h"
#include "stream/Scripted.h"

#include <gtest/gtest.h>

#include <cstdlib>
#include <malloc.h>

namespace {

struct Heap {
  std::size_t allocations = 0;
  std::size_t requested = 0;
  std::ptrdiff_t live = 0;
  std::ptrdiff_t peak = 0;
  /// The allocation with this number fails.
  std::size_t failing = 0;
} heap;

void* allocate(std::size_t size, std::size_t alignment) {
  void* memory = nullptr;
  if (++heap.allocations == heap.failing ||
      posix_memalign(&memory, std::max(alignment, alignof(std::max_align_t)), size) != 0)
    throw std::bad_alloc();
  heap.requested += size;
  heap.live += static_cast<std::ptrdiff_t>(malloc_usable_size(memory));
  heap.peak = std::max(heap.peak, heap.live);
  return memory;
}

void release(void* memory) {
  heap.live -= static_cast<std::ptrdiff_t>(malloc_usable_size(memory));
  std::free(memory);
}

} // namespace

void* operator new(std::size_t size) {
  return allocate(size, 1);
}
void* operator new(std::size_t size, const std::nothrow_t&) noexcept try {
  return allocate(size, 1);
} catch (const std::bad_alloc&) {
  return nullptr;
}
void* operator new(std::size_t size, std::align_val_t alignment) {
  return allocate(size, static_cast<std::size_t>(alignment));
}
void operator delete(void* memory) noexcept {
  release(memory);
}
void operator delete(void* memory, std::size_t) noexcept {
  release(memory);
}
void operator delete(void* memory, std::align_val_t) noexcept {
  release(memory);
}
void operator delete(void* memory, std::size_t, std::align_val_t) noexcept {
  release(memory);
}

namespace emend {
namespace {

using Number = Lexeme<int>;

/// What it takes to correct `count` tokens that repeat `pattern`.
Heap heapFor(std::string_view pattern, std::size_t count, CorrectorOptions options) {
  const Grammar& grammar = statements();
  std::size_t at = 0;
  const auto lexer = [&](Reading& reading) {
    const std::string_view spelling = pattern.substr(at % pattern.size(), 1);
    if (options.readAhead == ReadAhead::AfterError)
      reading.setSpelling(spelling);
    return Number{at++ < count ? spelling[0] : 0};
  };
  heap = {};
  TokenCorrector<Number> corrector(grammar, lexer, options);
  corrector.onDiagnostic([](const Diagnostic&, NoLocation) {});
  while (corrector.next().code != 0) {
  }
  return heap;
}

TEST(Memory, LegalInputTakesFewAllocationsAndUnder32BytesAToken) {
  constexpr std::size_t count = 600'000;
  const Heap used = heapFor("x=x+x;", count, {});
  EXPECT_LT(used.allocations, count / 200);
  EXPECT_LT(used.requested, count * (sizeof(Number) + 32));
}

TEST(Memory, AnEndlessStreamTakesNoMoreThanAShortOne) {
  const CorrectorOptions options{.readAhead = ReadAhead::AfterError, .window = 40};
  EXPECT_EQ(heapFor("x=x+x;", 600, options).allocations,
            heapFor("x=x+x;", 120'000, options).allocations);
  const std::ptrdiff_t shortPeak = heapFor("x=x+x;;x=(x);", 13'000, options).peak;
  EXPECT_LT(heapFor("x=x+x;;x=(x);", 65'000, options).peak, shortPeak + 20'000);
}

TEST(Memory, TheCApiSurvivesTheFailureOfAnyAllocation) {
  const std::string tables = valueOf(compileText("%%\ns: 'a' 'b' 'c' 'd';")).tables;
  emend_grammar* const grammar = emend_grammar_load(tables.data(), tables.size(), nullptr, 0);
  struct Lexer {
    const char* cursor;
    int owned;
  } lexer{};
  emend_options options{EMEND_VALUE_TYPE(int), .context = &lexer};
  options.read = [](void* context, void* value, void*, emend_reading* reading) -> int {
    auto& self = *static_cast<Lexer*>(context);
    self.owned += *static_cast<int*>(value) = 1;
    emend_set_spelling(reading, "a spelling that is not short", 28);
    emend_may_also_be(reading, 'z');
    return *self.cursor++;
  };
  options.discard = [](void* context, int, void* value) {
    static_cast<Lexer*>(context)->owned -= *static_cast<int*>(value);
  };

  for (std::size_t failing = 1;; ++failing) {
    lexer = {"aa?d", 0};
    heap = {.failing = failing};
    emend_corrector* const corrector = emend_create(grammar, &options);
    int count = 0;
    for (int code = 1, value = 0; corrector != nullptr && code != 0; ++count) {
      code = emend_next(corrector, &value, nullptr);
      lexer.owned -= value;
    }
    const bool hasFailed = corrector == nullptr || emend_error(corrector) != nullptr;
    emend_destroy(corrector);
    const Heap used = std::exchange(heap, {});
    ASSERT_EQ(lexer.owned, 0) << failing;
    ASSERT_TRUE(hasFailed || count == 5) << failing;
    if (used.allocations < failing) {
      EXPECT_FALSE(hasFailed);
      break;
    }
  }
  emend_grammar_free(grammar);
}

} // namespace
} // namespace emend
