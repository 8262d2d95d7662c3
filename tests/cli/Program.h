#pragma once

#include "common/Shell.h"

#include <gmock/gmock.h>

namespace emend {

/// Runs the built program in a folder of its own.
class Program : public testing::Test {
protected:
  void write(const std::string& name, std::string_view bytes) const {
    valueOf(writeFile(folder_.file(name), bytes));
  }
  std::string read(const std::string& name) const { return valueOf(readFile(folder_.file(name))); }
  ShellResult run(const std::string& script) const { return runShell(script, folder_.file("")); }

  /// The output of a script that must end with `status`.
  std::string output(const std::string& script, int status) const {
    const ShellResult result = run(script);
    EXPECT_EQ(result.status, status) << script << '\n' << result.output.substr(0, 2000);
    return result.output;
  }

private:
  TemporaryFolder folder_ = valueOf(TemporaryFolder::create());
};

} // namespace emend
