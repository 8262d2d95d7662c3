#include "stream/capi/CCorrector.h"

#include "emend/stream/detail/Symbols.h"

#include <algorithm>
#include <cstring>

namespace emend::inline stream_impl {
namespace {

struct LineLocation {
  int first_line, first_column, last_line, last_column;
};

struct ByteLocation {
  int begin, end;
};

/// Passes `use` a copy of the start of a location, if its form is known.
template <typename Use>
void withLocation(emend_location_form form, const void* location, Use use) {
  const auto as = [&](auto copy) {
    std::memcpy(&copy, location, sizeof copy);
    use(copy);
  };
  if (form == EMEND_LINES)
    as(LineLocation{});
  else if (form == EMEND_BYTES)
    as(ByteLocation{});
}

/// A type's alignment divides its size.
std::size_t alignmentFor(std::size_t size) {
  return std::clamp(size & (~size + 1), alignof(int), alignof(std::max_align_t));
}

std::size_t roundUp(std::size_t size, std::size_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

/// A null `from` stands for zeros, and a null `to` wants nothing.
void copy(void* to, const void* from, std::size_t size) {
  if (to == nullptr || size == 0)
    return;
  if (from == nullptr)
    std::memset(to, 0, size);
  else
    std::memcpy(to, from, size);
}

CorrectorOptions convert(const emend_options& given) {
  CorrectorOptions options;
  if (given.text != nullptr)
    options.text = {given.text, given.text_size};
  if (given.name != nullptr)
    options.name = given.name;
  if (given.after_error != 0)
    options.readAhead = ReadAhead::AfterError;
  if (given.window != 0)
    options.window = given.window;
  if (given.budget != 0)
    options.repair.budget = given.budget;
  options.lineEnd = given.line_end;
  options.joinsJunk = given.join_junk != 0;
  if (given.fail_on_error != 0)
    options.onError = OnError::Fail;
  return options;
}

} // namespace

CCorrector::Shape::Shape(const emend_options& options)
    : value(alignmentFor(options.value_size)),
      location(roundUp(value + options.value_size, alignmentFor(options.location_size))),
      alignment(std::max(value, alignmentFor(options.location_size))),
      size(roundUp(location + options.location_size, alignment)) {}

CCorrector::CCorrector(const Grammar& grammar, const emend_options& options, emend_reading& reading)
    : grammar_(grammar), options_(options), reading_(reading), shape_(options),
      lexerLocation_(options.location_size), delivered_(options.location_size),
      stream_(grammar, convert(options), *this, *this, shape_.size, shape_.alignment) {}

int CCorrector::next(void* value, void* location) {
  if (!std::exchange(started_, true))
    copy(lexerLocation_.data(), location, options_.location_size);
  void* symbol = nullptr;
  if (failure_ == nullptr)
    guarded([&] { symbol = stream_.next(); });
  if (symbol != nullptr) {
    copy(value, valueOf(symbol), options_.value_size);
    copy(location, locationOf(symbol), options_.location_size);
    copy(delivered_.data(), locationOf(symbol), options_.location_size);
    return std::max(codeOf(symbol), 0);
  }
  if (failure_ == nullptr)
    return EMEND_NEEDS_INPUT;
  copy(value, nullptr, options_.value_size);
  return std::exchange(failureDelivered_, true) ? 0 : grammar_.token(unknownToken).code;
}

void CCorrector::push(int code, const void* value, const void* location) {
  pushed_ = {code, value, location};
  if (failure_ == nullptr)
    guarded([&] { stream_.readOne(); });
  // A token that found no room must still be released. The hook does not write to it.
  if (std::exchange(pushed_, std::nullopt) && options_.discard != nullptr && value != nullptr)
    options_.discard(options_.context, code, const_cast<void*>(value));
}

const char* CCorrector::error() const {
  const std::optional<Error>& error = stream_.outcome().error;
  return failure_ == nullptr && error ? error->message.c_str() : failure_;
}

void* CCorrector::locationOf(const void* symbol) const {
  auto* const bytes = static_cast<std::byte*>(const_cast<void*>(symbol));
  return options_.location_size == 0 ? nullptr : bytes + shape_.location;
}

void CCorrector::locate(detail::Anchor anchor, void* location) const {
  copy(location, anchor.symbol != nullptr ? locationOf(anchor.symbol) : delivered_.data(),
       options_.location_size);
  withLocation(options_.location_form, location, [&](auto whole) {
    const auto edge = detail::edgeOf(whole, anchor.side);
    copy(location, &edge, sizeof edge);
  });
}

int CCorrector::read(void* memory, Reading& reading) {
  if (const std::optional<Pushed> pushed = std::exchange(pushed_, std::nullopt)) {
    codeOf(memory) = pushed->code;
    copy(valueOf(memory), pushed->value, options_.value_size);
    copy(locationOf(memory), pushed->location, options_.location_size);
  } else if (options_.read != nullptr) {
    void* const location = lexerLocation_.empty() ? nullptr : lexerLocation_.data();
    copy(valueOf(memory), nullptr, options_.value_size);
    codeOf(memory) = options_.read(options_.context, valueOf(memory), location, &reading_);
    copy(locationOf(memory), location, options_.location_size);
  } else {
    return nothingYet;
  }
  withLocation(options_.location_form, locationOf(memory),
               [&](auto location) { detail::tellRange(location, reading); });
  return byCode(codeOf(memory));
}

void CCorrector::makeUp(void* memory, const detail::Wanted& wanted) {
  codeOf(memory) = grammar_.token(wanted.kind).code;
  copy(valueOf(memory), nullptr, options_.value_size);
  locate(wanted.anchor, locationOf(memory));
  if (options_.make_up != nullptr && wanted.kind > detail::errorToken)
    options_.make_up(options_.context, codeOf(memory), std::string(wanted.spelling).c_str(),
                     valueOf(memory), locationOf(memory));
}

void CCorrector::discard(void* symbol) noexcept {
  if (options_.discard != nullptr)
    options_.discard(options_.context, codeOf(symbol), valueOf(symbol));
}

void CCorrector::passOver(void* symbol) {
  copy(delivered_.data(), locationOf(symbol), options_.location_size);
  discard(symbol);
}

std::optional<TokenKind> CCorrector::classify(const void* symbol) {
  if (options_.classify == nullptr)
    return std::nullopt;
  void* const bytes = const_cast<void*>(symbol);
  return grammar_.kindOfCode(options_.classify(options_.context, codeOf(bytes), valueOf(bytes)));
}

void CCorrector::setKind(void* symbol, TokenKind kind) {
  codeOf(symbol) = grammar_.token(kind).code;
}

detail::Place CCorrector::place(const void* symbol) const {
  detail::Place place;
  withLocation(options_.location_form, locationOf(symbol),
               [&](auto location) { place = detail::placeOf(location); });
  return place;
}

bool CCorrector::report(const Diagnostic& diagnostic, detail::Anchor anchor) {
  Report& report = reports_.emplace_back(
      Report{diagnostic, stream_.render(diagnostic), Bytes(options_.location_size)});
  void* const location = report.location.empty() ? nullptr : report.location.data();
  locate(anchor, location);
  const Position position = stream_.position(diagnostic);
  const std::optional<TextEdit>& fix = report.diagnostic.fix;
  const TextRange range = fix ? fix->range : diagnostic.range;
  report.view = {.message = report.diagnostic.message.c_str(),
                 .rendered = report.rendered.c_str(),
                 .line = position.line,
                 .column = position.column,
                 .begin = range.begin,
                 .end = range.end,
                 .fix = fix ? fix->text.c_str() : nullptr,
                 .location = location};
  if (options_.report != nullptr) {
    options_.report(options_.context, &report.view);
    reports_.clear();
  }
  return true;
}

} // namespace emend::inline stream_impl
