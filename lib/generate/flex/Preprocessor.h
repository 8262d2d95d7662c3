#pragma once

#include "generate/flex/CToken.h"

#include <functional>
#include <map>
#include <optional>

namespace emend::flex {

/// C's preprocessor, for the pieces of code in one flex file. A macro that was never seen counts as
/// not defined.
class Preprocessor {
public:
  /// Gives the text of a file that is included in quotes, if it is to be read.
  using FindHeader = std::function<std::optional<std::string>(const std::string& name)>;
  /// True for a name that keeps its meaning, whatever #define says.
  using IsReserved = std::function<bool(const std::string& name)>;

  Preprocessor(FindHeader findHeader, IsReserved isReserved)
      : findHeader_(std::move(findHeader)), isReserved_(std::move(isReserved)) {}

  /// The tokens of the next piece. Macros carry over from one piece to the next.
  std::vector<CToken> run(std::string_view text);

  bool isDefined(const std::string& name) const { return macros_.contains(name); }

  /// The file cannot change the macros that are defined so far.
  void freezeMacros();

private:
  struct Macro {
    std::optional<std::vector<std::string>> parameters;
    std::vector<CToken> body;
    bool isFrozen = false;
  };
  struct Branch {
    bool isActive = false;
    bool wasTaken = false;
  };

  void obey(CTokens directive, std::vector<CToken>& output);
  void define(CTokens words);
  bool holds(CTokens condition);
  std::vector<CToken> expand(CTokens tokens, std::size_t depth);
  std::vector<CToken> substitute(const Macro& macro, CTokens arguments, std::size_t depth);

  FindHeader findHeader_;
  IsReserved isReserved_;
  std::map<std::string, Macro> macros_;
  /// The macros whose bodies are being read.
  std::vector<std::string> expanding_;
  std::vector<Branch> branches_;
  std::size_t includeDepth_ = 0;
  /// How many more tokens macros may make.
  std::size_t budget_ = 2'000'000;
};

} // namespace emend::flex
