# The syntax of toy, for both toyc and the emend program.
find_package(BISON 3.8 REQUIRED)
bison_target(toy_parser toy.y "${CMAKE_CURRENT_BINARY_DIR}/Parser.cpp"
             DEFINES_FILE "${CMAKE_CURRENT_BINARY_DIR}/Parser.h" COMPILE_FLAGS -Wall)

add_library(toy_syntax STATIC Adapter.cpp ${BISON_toy_parser_OUTPUTS})
emend_strict(toy_syntax)
set_source_files_properties(${BISON_toy_parser_OUTPUT_SOURCE} PROPERTIES
                            COMPILE_OPTIONS -Wno-conversion)
emend_add_lexer(toy_syntax toy.re)
target_include_directories(toy_syntax PUBLIC .)
target_include_directories(toy_syntax SYSTEM PUBLIC "${CMAKE_CURRENT_BINARY_DIR}")

# All that Emend asks of the build. It also reads toy.settings, which lies beside the grammar.
emend_add_grammar(toy_syntax GRAMMAR toy.y)
target_link_libraries(toy_syntax PUBLIC Emend::emend)

target_sources(emend_languages PRIVATE ToyLanguage.cpp)
target_link_libraries(emend_languages PRIVATE toy_syntax)
