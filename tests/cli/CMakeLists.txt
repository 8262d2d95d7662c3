find_package(nlohmann_json REQUIRED)
emend_add_tests(cli emend_generate nlohmann_json::nlohmann_json)
add_dependencies(test_cli emend_program)
