# The emend program.
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

emend_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/Main\\.cpp$")
add_library(emend_cli STATIC ${sources})
emend_internal(emend_cli)
target_link_libraries(emend_cli PUBLIC emend emend_generate emend_languages Threads::Threads
                                PRIVATE CLI11::CLI11)

set_source_files_properties(CommandLine.cpp PROPERTIES
                            COMPILE_DEFINITIONS EMEND_VERSION="${PROJECT_VERSION}")

add_executable(emend_program Main.cpp)
emend_internal(emend_program)
target_link_libraries(emend_program PRIVATE emend_cli)
set_target_properties(emend_program PROPERTIES OUTPUT_NAME emend)
