#include "diagnostics/SarifRules.h"

#include <utility>

namespace emend::inline diagnostics_impl {
namespace {

constexpr std::string_view applyFix =
    "Apply the fix that comes with the result. Read it first if it is not marked as sure, and "
    "replace any placeholder in it.";

constexpr std::pair<std::string_view, RuleText> rules[] = {
    {"missing-token",
     {"Missing token", "The text does not parse unless a token is added here.", applyFix}},
    {"unexpected-token",
     {"Unexpected token", "The text does not parse unless this token is removed.", applyFix}},
    {"wrong-token",
     {"Wrong token", "The text does not parse unless another token takes this place.", applyFix}},
    {"damaged-token",
     {"Damaged token", "This text is close to a legal form, such as a string that lacks a quote.",
      applyFix}},
    {"merge-conflict",
     {"Merge conflict", "The file holds the markers of a conflict that a merge left.",
      "Choose between the versions and remove the markers, then check the file again."}},
    {"other-language",
     {"File in another language",
      "The file is a template or is in another language than the one that it was read as.",
      "Rename the file, name its language, or leave it out of the check."}},
    {"encoding",
     {"Encoding", "The file is saved in an encoding that its readers may not expect.",
      "Save the file as UTF-8."}}};

} // namespace

RuleText ruleTextOf(std::string_view code) {
  for (const auto& [known, text] : rules)
    if (known == code)
      return text;
  return {"", "The message of each result says what is wrong at its place.",
          "Change the text as the message says, or apply the fix if the result has one."};
}

} // namespace emend::inline diagnostics_impl
