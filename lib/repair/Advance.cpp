#include "repair/Advance.h"

#include "repair/RecognizerAccess.h"

namespace emend::inline repair_impl {

std::size_t advance(Recognizer& parser, std::span<const Token> tokens, std::size_t begin,
                    std::size_t end, const Course& course) {
  const std::vector<TokenClass>& classes = RecognizerAccess::tables(parser)->classOf;
  const auto classAt = [first = tokens.data(), classOf = classes.data(),
                        kindCount = classes.size()](std::size_t index) {
    const std::uint32_t key = first[index].kind | std::uint32_t{first[index].choice} << 16;
    return key < kindCount ? classOf[key] : unknownClass;
  };
  // A rejected token leaves its reductions done, so the tokens since the last stop are fed again.
  // The stops get further apart, so that this costs little and long runs go at full speed.
  for (std::size_t length = 32; begin < end; length = std::min<std::size_t>(2 * length, 4096)) {
    const std::size_t stop =
        std::min(length < 256 ? begin + length : course.cutFrom(begin + length), end);
    LrMachine<ArrayPlace> machine = RecognizerAccess::machine(parser);
    if (std::size_t position = begin;
        course.feed(machine, position, stop, classAt) != Fed::Shifted) {
      end = position;
      continue;
    }
    RecognizerAccess::catchUp(parser, machine);
    begin = stop;
  }
  return begin;
}

} // namespace emend::inline repair_impl
