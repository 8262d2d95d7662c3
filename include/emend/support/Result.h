#pragma once

#include <string>
#include <utility>
#include <variant>

namespace emend {

/// Why something could not be done: one line that names the cause, lower case, no full stop.
/// It may quote the user's text, so escape it for wherever it is shown.
struct Error {
  std::string message;
};

/// A value, or the Error that prevented it. Bad input returns an Error and a bug asserts; the
/// library never prints or exits, and throws nothing but std::bad_alloc.
template <typename T>
class [[nodiscard]] Result {
public:
  Result(T value) : content_(std::in_place_index<0>, std::move(value)) {}
  Result(Error error) : content_(std::in_place_index<1>, std::move(error)) {}

  /// True if there is a value.
  explicit operator bool() const { return content_.index() == 0; }

  /// The value. Requires that there is one.
  T& operator*() & { return std::get<0>(content_); }
  const T& operator*() const& { return std::get<0>(content_); }
  T operator*() && { return std::get<0>(std::move(content_)); }
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }

  /// The error. Requires that there is no value.
  const Error& error() const { return std::get<1>(content_); }

private:
  std::variant<T, Error> content_;
};

/// The value of a Result<Done>, for work that yields nothing but can fail.
struct Done {};

} // namespace emend
