#pragma once

#include "emend/support/Result.h"

#include <string>
#include <vector>

namespace emend::inline generate_impl {

/// Runs a program from the PATH, with no shell and no input, and returns its exit status.
/// All that it prints goes to the file `log`.
Result<int> runProgram(std::vector<std::string> arguments, const std::string& log);

/// Bison's XML report on a grammar file. No file is left behind, whatever the grammar asks for, and
/// its skeleton is not run. The program is $BISON, or else `bison`. `definitions` are for its
/// option --define. If Bison rejects the grammar, the error quotes its first complaint.
Result<std::string> runBison(const std::string& path, const std::vector<std::string>& definitions);

} // namespace emend::inline generate_impl
