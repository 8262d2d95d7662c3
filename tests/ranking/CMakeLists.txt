emend_add_tests(ranking emend_generate emend_languages)
add_dependencies(test_ranking emend_program)

emend_sources(sources tuning)
add_executable(tune_ranking ${sources})
emend_internal(tune_ranking)
target_link_libraries(tune_ranking PRIVATE emend_cli)
