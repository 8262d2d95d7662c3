# One program, build/bin/benchmarks, from every source here. `./run bench` builds and runs it.
find_package(benchmark REQUIRED)

emend_sources(sources .)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
emend_internal(benchmarks)
target_include_directories(benchmarks PRIVATE ..)
target_compile_definitions(benchmarks PRIVATE EMEND_SOURCE_DIR="${Emend_SOURCE_DIR}"
                                              EMEND_BINARY_DIR="${Emend_BINARY_DIR}")
target_link_libraries(benchmarks PRIVATE emend benchmark::benchmark)
