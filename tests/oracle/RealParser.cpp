#include "RealParser.h"

#include "common/TestGrammar.h"
#include "generate/RunBison.h"

#include <dlfcn.h>

namespace emend::oracle {
namespace {

// The first error ends the parse, so that `error` rules accept nothing. YYLLOC_DEFAULT runs once
// for each reduction, which makes it the place to notice a loop.
constexpr const char* prologue = R"(%locations
%code {
  static const int *codes;
  static int count, taken, reductions;
  static int yylex(void) { return taken++ < count ? codes[taken - 1] : 0; }
  #define LOOPS (reductions > 2000 + 100 * count || taken > count + 1000)
  #define yyerror(message) YYABORT
  #undef YYLLOC_DEFAULT
  #define YYLLOC_DEFAULT(result, parts, length) do { ++reductions; if (LOOPS) YYABORT; } while (0)
}
)";

constexpr const char* epilogue = R"(
%%
int parse(const int *given, int length, int *lexed) {
  codes = given, count = length, taken = reductions = 0;
  int failed = PARSE;
  *lexed = taken;
  return LOOPS ? 2 : failed != 0;
}
)";

void runOrThrow(const std::vector<std::string>& command, const std::string& log) {
  if (valueOf(runProgram(command, log)) != 0)
    throw std::runtime_error(valueOf(readFile(log)));
}

} // namespace

RealParser::RealParser(const std::string& grammar, const std::string& start) {
  const TemporaryFolder folder = valueOf(TemporaryFolder::create());
  const std::string source = folder.file("parser.c");
  const std::string library = folder.file("parser.so");
  const std::string entry = start.empty() ? "yyparse()" : "yyparse_" + start + "().yystatus";
  valueOf(writeFile(folder.file("parser.y"), prologue + grammar + epilogue));
  runOrThrow({"bison", "-Wnone", "-o", source, folder.file("parser.y")}, folder.file("log"));
  runOrThrow(
      {EMEND_C_COMPILER, "-w", "-shared", "-fPIC", "-DPARSE=" + entry, "-o", library, source},
      folder.file("log"));
  void* const handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr)
    throw std::runtime_error(dlerror());
  library_.reset(handle, dlclose);
  parse_ = reinterpret_cast<decltype(parse_)>(dlsym(handle, "parse"));
}

RealParser::Verdict RealParser::parse(const std::vector<int>& codes) const {
  const auto count = static_cast<int>(codes.size());
  int taken = 0;
  const auto outcome = static_cast<Outcome>(parse_(codes.data(), count, &taken));
  return {outcome, taken > count};
}

} // namespace emend::oracle
