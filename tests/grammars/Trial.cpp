#include "grammars/Trial.h"

#include "common/Shell.h"
#include "emend/diagnostics/Fixes.h"
#include "emend/repair/Repairer.h"
#include "grammars/LexerContract.h"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace emend::test {

bool isLegal(const Language& language, const std::string& text) {
  Recognizer recognizer(language.grammar());
  for (const Token& token : lexText(language, text).input.tokens)
    if (!recognizer.push(token.kind))
      return false;
  return recognizer.push(endToken);
}

std::string fixed(const Language& language, const std::string& text) {
  static std::map<const Language*, Repairer> repairers;
  Repairer& repairer = repairers.try_emplace(&language, language.grammar()).first->second;
  const Input input = lexText(language, text).input;
  const Repair repair = valueOf(repairer.repair(input));
  return applyFixes(SourceText::view(text), diagnose(language.grammar(), input, repair));
}

void expectRepairs(const Language& language, const std::vector<Fault>& faults) {
  for (const Fault& fault : faults) {
    EXPECT_EQ(fixed(language, fault.broken), fault.repaired);
    EXPECT_TRUE(isLegal(language, fault.repaired)) << fault.repaired;
    EXPECT_STREQ(faultOfLexer(language, fault.broken), nullptr) << fault.broken;
  }
}

std::vector<std::string> mutantsOf(const Language& language, const std::string& text,
                                   const std::vector<std::string>& junk, std::size_t count) {
  const std::vector<Token> tokens = lexText(language, text).input.tokens;
  std::mt19937 random(1);
  std::vector<std::string> mutants;
  while (mutants.size() < count) {
    const Token& token = tokens[random() % tokens.size()];
    const auto operation = random() % 3;
    const std::string added = operation == 0 ? " " : " " + junk[random() % junk.size()] + " ";
    const std::size_t removed = operation == 2 ? 0 : token.end - token.begin;
    mutants.push_back(std::string(text).replace(token.begin, removed, added));
  }
  return mutants;
}

std::vector<bool> verdictsOf(const std::string& command, const std::vector<std::string>& texts) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  std::string names;
  for (std::size_t index = 0; index < texts.size(); ++index) {
    valueOf(writeFile(folder.file(std::to_string(index)), texts[index]));
    names += " " + std::to_string(index);
  }
  const std::string script =
      "for f in" + names + "; do if " + command + "; then printf y; else printf n; fi; done";
  const std::string answers = runShell(script, folder.file(".")).output;
  EXPECT_EQ(answers.size(), texts.size()) << answers;
  std::vector<bool> verdicts(texts.size());
  for (std::size_t index = 0; index < std::min(texts.size(), answers.size()); ++index)
    verdicts[index] = answers[index] == 'y';
  return verdicts;
}

} // namespace emend::test
