#include "generate/Directives.h"

#include <algorithm>

namespace emend::inline generate_impl {
namespace {

constexpr std::string_view blanks = " \t\r\n\f\v";

bool isWordCharacter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '-' || c == '.';
}

/// Splits the declarations into directives, words, quoted text and blocks of code.
class Scanner {
public:
  explicit Scanner(std::string_view text) : text_(text) {}

  /// Steps over the %% that ends a section.
  void enterNextSection() { take("%%"); }

  /// The next piece, or nothing at the end of the section.
  std::string_view next() {
    while (!atEnd() && !at("%%")) {
      const std::size_t begin = position_;
      if (take("%{")) {
        while (!atEnd() && !take("%}"))
          skipCodeElement();
      } else if (skipBraces() || skipQuoted() || skipWord()) {
        return text_.substr(begin, position_ - begin);
      } else if (!skipComment()) {
        ++position_;
      }
    }
    return {};
  }

private:
  bool atEnd() const { return position_ >= text_.size(); }
  bool at(std::string_view start) const {
    return !atEnd() && text_.substr(position_).starts_with(start);
  }
  bool take(std::string_view start) {
    if (!at(start))
      return false;
    position_ += start.size();
    return true;
  }
  void skipPast(std::string_view end) {
    while (!atEnd() && !take(end))
      ++position_;
  }

  bool skipComment() {
    if (take("/*"))
      skipPast("*/");
    else if (take("//"))
      skipPast("\n");
    else
      return false;
    return true;
  }

  bool skipQuoted() {
    if (!at("\"") && !at("'"))
      return false;
    const std::string_view quote = text_.substr(position_++, 1);
    while (!atEnd() && !take(quote) && !at("\n"))
      position_ += at("\\") ? 2 : 1;
    return true;
  }

  bool skipWord() {
    const std::size_t begin = position_;
    take("%");
    while (!atEnd() && isWordCharacter(text_[position_]))
      ++position_;
    return position_ > begin;
  }

  void skipCodeElement() {
    if (!skipComment() && !skipQuoted())
      ++position_;
  }

  bool skipBraces() {
    if (!take("{"))
      return false;
    for (std::size_t depth = 1; depth > 0 && !atEnd();) {
      if (take("{") || take("<%"))
        ++depth;
      else if (take("}") || take("%>"))
        --depth;
      else if (!take("<<"))
        skipCodeElement();
    }
    return true;
  }

  std::string_view text_;
  std::size_t position_ = 0;
};

std::string unwrap(std::string_view piece) {
  if (piece.size() >= 2 && (piece.front() == '{' || piece.front() == '"'))
    piece = piece.substr(1, piece.size() - 2);
  const std::size_t first = piece.find_first_not_of(blanks);
  if (first == std::string_view::npos)
    return {};
  return std::string(piece.substr(first, piece.find_last_not_of(blanks) + 1 - first));
}

/// Gives the present name of a %define variable, and its value, for the old ones that Bison takes.
std::pair<std::string, std::string> modernized(std::string name, std::string value) {
  if (name == "variant")
    return {value == "false" ? "" : "api.value.type", "variant"};
  constexpr std::pair<std::string_view, std::string_view> renamed[] = {
      {"namespace", "api.namespace"},
      {"parser_class_name", "api.parser.class"},
      {"stype", "api.value.type"},
  };
  for (const auto& [old, present] : renamed)
    if (name == old)
      name = present;
  return {std::move(name), std::move(value)};
}

} // namespace

Directives Directives::scan(std::string_view grammarText) {
  Directives result;
  Scanner scanner(grammarText);
  for (std::string_view piece = scanner.next(); !piece.empty(); piece = scanner.next()) {
    if (piece.front() == '%') {
      std::string name(piece);
      // Bison still takes the old spellings, such as %pure_parser.
      std::replace(name.begin(), name.end(), '_', '-');
      result.directives_.push_back({std::move(name), {}});
    } else if (!result.directives_.empty()) {
      result.directives_.back().arguments.push_back(unwrap(piece));
    }
  }
  // Tokens may also be declared between the rules.
  scanner.enterNextSection();
  bool isDeclaring = false;
  for (std::string_view piece = scanner.next(); !piece.empty(); piece = scanner.next()) {
    if (piece.front() == '%') {
      isDeclaring = piece == "%token";
      if (isDeclaring)
        result.directives_.push_back({"%token", {}});
    } else if (isDeclaring) {
      result.directives_.back().arguments.push_back(unwrap(piece));
    }
  }
  return result;
}

bool Directives::has(std::string_view name) const {
  return std::any_of(directives_.begin(), directives_.end(),
                     [&](const Directive& directive) { return directive.name == name; });
}

std::vector<std::string> Directives::arguments(std::string_view name) const {
  std::vector<std::string> all;
  for (const Directive& directive : directives_)
    if (directive.name == name)
      all.insert(all.end(), directive.arguments.begin(), directive.arguments.end());
  return all;
}

std::optional<std::string> Directives::variable(std::string_view name) const {
  std::optional<std::string> value;
  for (const auto& [directive, words] : directives_) {
    if (directive != "%define" || words.empty())
      continue;
    auto [defined, given] = modernized(words[0], words.size() > 1 ? words[1] : std::string());
    if (defined == name)
      value = std::move(given);
  }
  return value;
}

bool Directives::isOn(std::string_view name) const {
  return variable(name).value_or("false") != "false";
}

void Directives::define(std::string_view definition) {
  const std::size_t equals = definition.find('=');
  Directive directive{"%define", {std::string(definition.substr(0, equals))}};
  if (equals != std::string_view::npos)
    directive.arguments.push_back(unwrap(definition.substr(equals + 1)));
  directives_.push_back(std::move(directive));
}

} // namespace emend::inline generate_impl
