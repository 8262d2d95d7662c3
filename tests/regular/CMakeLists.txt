emend_add_tests(regular)
