#pragma once

#include <memory>
#include <string>
#include <vector>

namespace emend::oracle {

/// The parser that Bison generates for a grammar, compiled and loaded.
class RealParser {
public:
  enum class Outcome { Accepts, Rejects, Loops };
  struct Verdict {
    Outcome outcome = Outcome::Rejects;
    /// True if it got past the last token, and asked for the end of the input.
    bool tookAll = false;
  };

  /// `grammar` has no epilogue. `start` names one of several start symbols, or is empty.
  explicit RealParser(const std::string& grammar, const std::string& start = {});

  /// `codes` are what yylex returns, before it returns 0 for ever.
  Verdict parse(const std::vector<int>& codes) const;

private:
  std::shared_ptr<void> library_;
  int (*parse_)(const int* codes, int count, int* taken) = nullptr;
};

} // namespace emend::oracle
