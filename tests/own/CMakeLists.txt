emend_add_tests(own emend_generate)
add_dependencies(test_own emend_program)
target_compile_definitions(test_own PRIVATE EMEND_CXX_COMPILER="${CMAKE_CXX_COMPILER}")
emend_add_grammar(test_own GRAMMAR plan/plan.y LEXER plan/plan.l)
