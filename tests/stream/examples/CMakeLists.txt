# One program for each way to embed Emend. docs/token-corrector.md quotes them, and
# ExamplesTest.cpp runs them.
find_package(BISON 3.8 REQUIRED)
find_package(FLEX REQUIRED)
set(out "${CMAKE_CURRENT_BINARY_DIR}")

# Makes the program example_NAME from the main file in the folder NAME.
function(add_example name main)
  add_executable(example_${name} ${name}/${main})
  emend_strict(example_${name})
  target_compile_options(example_${name} PRIVATE -O0 $<$<COMPILE_LANGUAGE:C>:-Wno-unused-parameter>)
  target_include_directories(example_${name} PRIVATE ${name})
  target_include_directories(example_${name} SYSTEM PRIVATE "${out}")
  target_link_libraries(example_${name} PRIVATE Emend::emend)
  set_target_properties(example_${name} PROPERTIES C_STANDARD 99)
  add_dependencies(test_stream example_${name})
  add_dependencies(test_docs example_${name})
endfunction()

# Gives an example the parser STEM.y, and its tables.
function(add_parser name stem source header)
  bison_target(${stem} ${name}/${stem}.y "${out}/${stem}.${source}"
               DEFINES_FILE "${out}/${stem}.${header}")
  set_source_files_properties("${out}/${stem}.${source}" PROPERTIES COMPILE_OPTIONS -w)
  target_sources(example_${name} PRIVATE ${BISON_${stem}_OUTPUTS})
  emend_add_grammar(example_${name} GRAMMAR ${name}/${stem}.y)
endfunction()

# Gives an example the flex lexer STEM.l.
function(add_scanner name stem)
  flex_target(${stem} ${name}/${stem}.l "${out}/${stem}.lex.c" DEFINES_FILE "${out}/${stem}.lex.h")
  set_source_files_properties("${out}/${stem}.lex.c" PROPERTIES COMPILE_OPTIONS -w)
  target_sources(example_${name} PRIVATE ${FLEX_${stem}_OUTPUTS})
endfunction()

add_example(variants Main.cpp)
add_parser(variants calc cc hh)
emend_add_lexer(example_variants variants/Lexer.re)

add_example(pointers Main.cpp)
add_parser(pointers list cc hh)
add_parser(pointers pairs cc hh)

add_example(impure Main.c)
add_parser(impure config c h)
add_scanner(impure config)

add_example(pure Main.c)
add_parser(pure call c h)
add_scanner(pure call)

add_example(push Main.c)
add_parser(push repl c h)

add_example(typedefs Main.cpp)
add_parser(typedefs decl cc hh)

add_example(tools Main.cpp)
