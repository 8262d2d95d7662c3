# One program, build/bin/benchmarks, from every source here. `./run bench` builds and runs it.
find_package(benchmark REQUIRED)

emend_sources(sources .)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
emend_internal(benchmarks)
target_include_directories(benchmarks PRIVATE ..)
target_compile_definitions(benchmarks PRIVATE EMEND_SOURCE_DIR="${Emend_SOURCE_DIR}"
                                              EMEND_BINARY_DIR="${Emend_BINARY_DIR}")
target_link_libraries(benchmarks PRIVATE emend benchmark::benchmark)
add_dependencies(benchmarks emend_program)

find_package(nlohmann_json REQUIRED)
target_link_libraries(benchmarks PRIVATE emend_generate emend_languages emend_tool toy_syntax
                                         nlohmann_json::nlohmann_json)

# The parser that Bison makes of the C grammar.
find_package(BISON REQUIRED)
bison_target(c_parser "${Emend_SOURCE_DIR}/grammars/c/c.y" "${CMAKE_CURRENT_BINARY_DIR}/c.c")
add_library(bison_c_parser STATIC EXCLUDE_FROM_ALL ${BISON_c_parser_OUTPUTS})
target_compile_options(bison_c_parser PRIVATE -include "${CMAKE_CURRENT_SOURCE_DIR}/CParser.h")

# tree-sitter and its grammars, from the C sources in their npm packages.
set(peers "${Emend_BINARY_DIR}/peers/node_modules")
if(NOT EXISTS "${peers}")
  message(FATAL_ERROR "The benchmarks need tree-sitter in ${peers}; ./run bench puts it there")
endif()
set(runtime "${peers}/tree-sitter/vendor/tree-sitter/lib")
set(lua "${peers}/@tree-sitter-grammars/tree-sitter-lua/src")
set(python "${peers}/tree-sitter-python/src")
add_library(tree_sitter STATIC EXCLUDE_FROM_ALL "${runtime}/src/lib.c"
            "${peers}/tree-sitter-c/src/parser.c" "${lua}/parser.c" "${lua}/scanner.c"
            "${python}/parser.c" "${python}/scanner.c")
target_include_directories(tree_sitter SYSTEM PUBLIC "${runtime}/include" PRIVATE "${runtime}/src")

# The peers are optimised as Emend is.
set(CMAKE_C_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
target_link_libraries(benchmarks PRIVATE bison_c_parser tree_sitter)

# The peers of the regular-language corrector.
find_library(EMEND_FOMA_LIBRARY foma REQUIRED)
find_library(EMEND_TRE_LIBRARY tre REQUIRED)
target_link_libraries(benchmarks PRIVATE ${EMEND_FOMA_LIBRARY} ${EMEND_TRE_LIBRARY})
