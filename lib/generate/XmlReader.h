#pragma once

#include "emend/support/Result.h"

#include <string>
#include <string_view>

namespace emend::inline generate_impl {

/// The attributes of an element. Valid during the call that is given them.
class XmlAttributes {
public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

  /// Empty if there is no such attribute.
  std::string operator[](std::string_view name) const;

private:
  const char** pairs_;
};

/// Is told of each element in turn. An error ends the reading.
class XmlHandler {
public:
  virtual Result<Done> open(std::string_view element, const XmlAttributes& attributes) = 0;
  /// `text` is what stands between the last tag and this one.
  virtual Result<Done> close(std::string_view element, const std::string& text) = 0;

protected:
  ~XmlHandler() = default;
};

/// Reads XML as Bison writes it, without building a tree. Bison copies the bytes of an alias into
/// its report whether or not XML allows them, so text reaches `handler` as bytes, in no encoding.
/// An error names the line.
Result<Done> readXml(std::string_view xml, XmlHandler& handler);

} // namespace emend::inline generate_impl
