emend_add_tests(toyc emend_generate toy_compiler)
add_dependencies(test_toyc toyc emend_program)
