emend_add_tests(oracle emend_generate ${CMAKE_DL_LIBS})
target_compile_definitions(test_oracle PRIVATE EMEND_C_COMPILER="${CMAKE_C_COMPILER}")
# The oracles are exhaustive searches.
set_target_properties(test_oracle PROPERTIES EMEND_OPTIMISE ON)
