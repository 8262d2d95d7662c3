#pragma once

#include "emend/repair/Input.h"

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace emend {

inline namespace stream_impl {
class Intake;
} // namespace stream_impl

namespace detail {

/// What is known about a token that waits to be delivered, apart from its value and location.
struct Held {
  /// Where `begin` and `end` point.
  enum class Form : std::uint8_t { Nowhere, InText, InSpellings };

  TokenKind kind = unknownToken;
  std::uint8_t choice = 0;
  Form form = Form::Nowhere;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  std::uint32_t line = 0;
};

struct RangeHint;

} // namespace detail

/// What a lexer can say about the token that it is about to return. All of it is optional.
/// Repairs are ranked by layout and spelling, and diagnostics quote the text, so both are best
/// with setRange() or setSpelling().
class Reading {
public:
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  /// The token is this half-open range of bytes in CorrectorOptions::text.
  void setRange(std::size_t begin, std::size_t end) {
    held_->form = detail::Held::Form::InText;
    held_->begin = static_cast<std::uint32_t>(begin);
    held_->end = static_cast<std::uint32_t>(end);
  }

  /// The token is written so, as in flex's yytext. A view into CorrectorOptions::text gives its
  /// range; any other is copied.
  void setSpelling(std::string_view spelling);

  /// The token starts on this line, counted from 1. For parsers without locations.
  void setLine(int line) { held_->line = line > 0 ? static_cast<std::uint32_t>(line) : 0; }

  /// The token may turn out to have this code instead, as a name in C may be a type's. Repairs
  /// allow for either, and it is settled on delivery: see TokenCorrector::onClassify. All codes of
  /// a token must have values of one type.
  /// An input may use up to 255 distinct lists of codes, counting each list's prefixes.
  void mayAlsoBe(int code);

  /// Offers another reading of the `mend.count` tokens that start with this one. `mend.first` is
  /// ignored, and `mend.begin` and `mend.end` count from the start of this token.
  void offer(Mend mend);

  /// Nothing is read past this token until the parser asks for more. An interactive lexer calls
  /// this at the end of each line, so that a repair never waits for the next. A repair does not
  /// drop the token merely to put off an error until the next line.
  void pause();

private:
  friend class stream_impl::Intake;
  friend struct detail::RangeHint;
  explicit Reading(Intake& intake) : intake_(intake) {}

  Intake& intake_;
  detail::Held* held_ = nullptr;
};

} // namespace emend
