// Options that a command shares with others, which each command could still forget to pass on.
#include "cli/Program.h"

namespace emend {
namespace {

using testing::HasSubstr;

class SharedOptions : public Program {
protected:
  SharedOptions() {
    write("g.y", "%token A B\n%start s t\n%%\ns: A; t: B;");
    write("sentences", "B\n");
    write("bad", "nonsense\n");
  }
};

TEST_F(SharedOptions, EachCommandReadsTheFilesThatGoWithAGrammar) {
  for (const std::string command : {"generate g.y", "tokens --grammar g.y"})
    for (const char* option : {" --settings bad", " --costs bad", " --model bad"})
      EXPECT_THAT(output("emend " + command + option, 2), HasSubstr("error: bad: "));
  for (const std::string option : {"--settings bad", "--costs bad"})
    EXPECT_THAT(output("emend train --grammar g.y --output m sentences " + option, 2),
                HasSubstr("error: bad: "));
}

TEST_F(SharedOptions, EachCommandPassesDefinitionsToBison) {
  for (const std::string command : {"generate g.y", "grammar g.y", "tokens --grammar g.y",
                                    "train --grammar g.y --output m sentences"})
    EXPECT_THAT(output("emend " + command + " --define lr.type=nonsense", 2),
                HasSubstr("nonsense"));
}

TEST_F(SharedOptions, EachCommandTakesAnotherStartSymbol) {
  EXPECT_NE(output("emend grammar g.y --start t", 0), output("emend grammar g.y", 0));
  const std::string train = "emend train --grammar g.y --output m sentences";
  EXPECT_NE(output(train + " --start t", 0), run(train).output);
}

TEST_F(SharedOptions, TrainTakesALanguage) {
  write("code", "f(x)\n");
  EXPECT_THAT(output("emend train --lang lua --output m code", 0), HasSubstr("4 tokens"));
}

TEST_F(SharedOptions, FixTakesThoseOfCheck) {
  const std::string fix = "echo '[[1 2], [3 4], [5 6]' > a.json; emend fix a.json ";
  EXPECT_NE(output(fix + "--method wagner", 1), output(fix, 1));
  EXPECT_THAT(output(fix + "--in-place --max-errors 1", 1), HasSubstr("more errors not"));
  EXPECT_THAT(output(fix + "--in-place --color always", 1), HasSubstr("\x1B["));
}

} // namespace
} // namespace emend
