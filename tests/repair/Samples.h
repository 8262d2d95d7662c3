#pragma once

#include "BuiltIn.h"
#include "common/RepairChecks.h"
#include "common/TestGrammar.h"

#include <random>

namespace emend {

inline const std::string legalC =
    "struct point { int x, y; };\n"
    "int sum(int n, int a[]) {\n  int s = 0;\n"
    "  for (int i = 0; i < n; i++) {\n    if (a[i] > 0) { s += f(a[i], 2); } else s--;\n  }\n"
    "  return s;\n}\n";
inline const std::string legalLua =
    "local function sum(t)\n  local s = { 0, n = 1 }\n  for i, v in ipairs(t) do\n"
    "    if v > 0 then s[i] = f(v, 2) else print(-v) end\n  end\n  return s\nend\n";
inline const std::string legalJson =
    R"({"a": [1, [2, 3], {"b": null}], "c": {"d": [true, {}], "e": "f"}, "g": []})";

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- != 0)
    all += text;
  return all;
}

/// Only the kinds: no text, no choices and no mends.
inline std::vector<TokenKind> kindsOf(const Language& language, const std::string& text) {
  return applyEdits(lexText(language, text).input, {});
}

/// After that many random edits, with tokens that the input has.
inline std::vector<TokenKind> damaged(std::vector<TokenKind> kinds, int edits,
                                      std::mt19937& random) {
  for (; edits != 0; --edits) {
    const TokenKind other = kinds[random() % kinds.size()];
    const auto place = kinds.begin() + static_cast<std::ptrdiff_t>(random() % kinds.size());
    switch (random() % 3) {
    case 0:
      kinds.erase(place);
      break;
    case 1:
      kinds.insert(place, other);
      break;
    default:
      *place = other;
    }
  }
  return kinds;
}

inline RepairOptions unitCosts(const Grammar& grammar) {
  return {.costs = CostTable(grammar)};
}

} // namespace emend
