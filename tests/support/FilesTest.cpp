#include "support/Files.h"

#include "common/TestGrammar.h"
#include "support/Escape.h"

#include <gtest/gtest.h>

#include <sys/stat.h>
#include <unistd.h>

namespace emend {
namespace {

using namespace std::string_literals;

class Files : public testing::Test {
protected:
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  const std::string path = folder.file("file");
  const std::string link = folder.file("link");
};

TEST_F(Files, ReadBackWhatWasWritten) {
  for (const std::string& bytes : {"a\0\r\n\xFF"s, ""s, std::string(300'000, 'x')}) {
    valueOf(writeFile(path, bytes));
    EXPECT_EQ(valueOf(readFile(path)), bytes);
  }
}

TEST_F(Files, NameTheCause) {
  EXPECT_EQ(readFile(path).error().message, "no such file or directory");
  EXPECT_EQ(readFile(folder.file("")).error().message, "is a directory");
  EXPECT_EQ(writeFile(path + "/below", "x").error().message, "no such file or directory");
  EXPECT_EQ(writeFile("/dev/full", "x").error().message, "no space left on device");
}

TEST_F(Files, RefuseAFilePastTheLimit) {
  valueOf(writeFile(path, ""));
  ASSERT_EQ(truncate(path.c_str(), largestFile + 1), 0);
  EXPECT_EQ(readFile(path).error().message, "file is larger than the limit of 1 GiB");
}

TEST_F(Files, KeepModeAndLinks) {
  ASSERT_EQ(symlink("file", link.c_str()), 0);
  valueOf(writeFile(link, "through a dangling link"));
  ASSERT_EQ(chmod(path.c_str(), 0751), 0);
  valueOf(writeFile(link, "new"));
  EXPECT_EQ(valueOf(readFile(path)), "new");
  struct stat status {};
  ASSERT_EQ(lstat(path.c_str(), &status), 0);
  EXPECT_EQ(status.st_mode, S_IFREG | 0751U);
}

TEST_F(Files, RefuseALoopOfLinks) {
  ASSERT_EQ(symlink("link", link.c_str()), 0);
  EXPECT_EQ(writeFile(link, "x").error().message, "too many levels of symbolic links");
}

TEST(Escape, KeepsHostileTextInert) {
  const std::string hostile = "\"\\\n\0\x1B[2J\xFF\u009B\xE2\x80\xAEé"s;
  EXPECT_EQ(quoteJson(hostile), R"("\"\\\n\u0000\u001b[2J�\u009b\u202eé")");
  EXPECT_EQ(escapeForTerminal(hostile), R"("\<U+000A><U+0000><U+001B>[2J<FF><U+009B><U+202E>é)");
  EXPECT_EQ(quoteC(hostile), R"("\"\\\n\000\033[2J\377\302\233\342\200\256\303\251")");
}

} // namespace
} // namespace emend
