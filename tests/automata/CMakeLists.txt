emend_add_tests(automata)
