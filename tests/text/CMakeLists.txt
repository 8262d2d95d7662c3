emend_add_tests(text emend_generate emend_languages)
add_dependencies(test_text emend_program)

# One program for each recipe of docs/embedding.md. RecipesTest.cpp runs them.
find_package(BISON 3.8 REQUIRED)
find_package(FLEX REQUIRED)
set(out "${CMAKE_CURRENT_BINARY_DIR}")
foreach(stem IN ITEMS conf sum)
  bison_target(recipe_${stem} examples/${stem}.y "${out}/${stem}.c" DEFINES_FILE "${out}/${stem}.h")
  flex_target(recipe_${stem} examples/${stem}.l "${out}/${stem}.lex.c"
              DEFINES_FILE "${out}/${stem}.lex.h")
  set_source_files_properties("${out}/${stem}.c" "${out}/${stem}.lex.c" PROPERTIES
                              COMPILE_OPTIONS -w)
endforeach()
add_library(conf_syntax STATIC "${out}/conf.c" "${out}/conf.lex.c")
add_library(sum_syntax STATIC "${out}/sum.h" "${out}/sum.lex.c")
emend_add_grammar(conf_syntax GRAMMAR examples/conf.y LEXER examples/conf.l)
emend_add_grammar(sum_syntax GRAMMAR examples/sum.y)

function(add_recipe name main syntax)
  add_executable(recipe_${name} examples/${main})
  emend_strict(recipe_${name})
  target_include_directories(${syntax} SYSTEM PUBLIC "${out}")
  target_link_libraries(${syntax} PUBLIC Emend::emend)
  target_link_libraries(recipe_${name} PRIVATE ${syntax})
  add_dependencies(test_text recipe_${name})
  add_dependencies(test_docs recipe_${name})
endfunction()

add_recipe(report Report.c conf_syntax)
add_recipe(again Again.c conf_syntax)
add_recipe(reentrant Reentrant.c sum_syntax)
