find_package(Threads REQUIRED)
emend_add_tests(repair emend_generate emend_languages Threads::Threads)
