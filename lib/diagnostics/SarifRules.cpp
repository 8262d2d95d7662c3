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
    {"missing-brackets", {"Missing brackets", "A pair of brackets is left out.", applyFix}},
    {"wrong-brackets", {"Wrong brackets", "A pair of brackets is of the wrong kind.", applyFix}},
    {"needless-brackets",
     {"Needless brackets", "A pair of brackets does not belong here.", applyFix}},
    {"wrong-separators",
     {"Wrong separators", "A list has the wrong separator throughout.", applyFix}},
    {"swapped-tokens", {"Swapped tokens", "Two neighbours are in the wrong order.", applyFix}},
    {"doubled-token", {"Doubled token", "A word is written twice.", applyFix}},
    {"dangling-operator", {"Dangling operator", "An operator has nothing after it.", applyFix}},
    {"split-word", {"Split word", "A space divides a known word.", applyFix}},
    {"joined-words", {"Joined words", "Two words are run together.", applyFix}},
    {"missing-quotes", {"Missing quotes", "Text stands without its quotes.", applyFix}},
    {"foreign-comment", {"Foreign comment", "A comment lacks this language's marker.", applyFix}},
    {"wrapped-document",
     {"Wrapped document", "A code fence, a prompt or prose surrounds the document.", applyFix}},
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
