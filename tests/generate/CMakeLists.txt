emend_add_tests(generate emend_generate)
add_dependencies(test_generate emend_program)
target_compile_definitions(test_generate PRIVATE EMEND_CXX_COMPILER="${CMAKE_CXX_COMPILER}")
emend_add_grammar(test_generate GRAMMAR data/calc.y)
emend_add_grammar(test_generate GRAMMAR data/hostile.y NAME 1st-of.two)
emend_add_grammar(test_generate GRAMMAR data/options.y SETTINGS data/chosen.settings
                  COSTS data/chosen.costs MODEL data/chosen.model DEFINES api.token.raw)
