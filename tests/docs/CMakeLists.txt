emend_add_tests(docs emend_generate)
add_dependencies(test_docs emend_program toyc)
