#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace emend::inline generate_impl {

/// The declarations of a .y file, up to its first %%, and the %token directives after that. They
/// hold what Bison's report leaves out: whether the parser is GLR, its skeleton, its %define
/// variables, and which aliases stand for characters.
class Directives {
public:
  /// None, as for a report whose grammar file is not at hand.
  Directives() = default;

  /// Never fails: it is for Bison to say what is wrong with a grammar.
  static Directives scan(std::string_view grammarText);

  /// `name` has its percent sign: "%locations".
  bool has(std::string_view name) const;

  /// The arguments of every directive of this name, in order, without their braces or quotes.
  std::vector<std::string> arguments(std::string_view name) const;

  /// The value of a %define variable, without braces or quotes. It is empty if none was given.
  /// `name` is the variable's present name, and its older ones count too.
  std::optional<std::string> variable(std::string_view name) const;

  /// True if a Boolean %define variable is defined, and not as false.
  bool isOn(std::string_view name) const;

  /// Adds NAME or NAME=VALUE, as Bison's option --define does.
  void define(std::string_view definition);

private:
  struct Directive {
    std::string name;
    std::vector<std::string> arguments;
  };
  std::vector<Directive> directives_;
};

} // namespace emend::inline generate_impl
