find_package(nlohmann_json REQUIRED)
emend_add_tests(lsp emend_tool emend_generate emend_languages nlohmann_json::nlohmann_json)

emend_add_tool(calc-tool GRAMMAR calc/calc.y LEXER_FUNCTION calc::lex SOURCES calc/Lexer.cpp
               EXTENSIONS .calc)
emend_add_tool(calc-flex GRAMMAR calc/calc.y LEXER calc/calc.l)

add_executable(calc calc/Main.cpp calc/Lexer.cpp)
emend_add_grammar(calc GRAMMAR calc/calc.y)
target_link_libraries(calc PRIVATE Emend::tool)

add_dependencies(test_lsp emend_program toyc calc-tool calc-flex calc)
