# toyc, a compiler that embeds Emend. Its lexer and grammar are in grammars/toy.
add_library(toy_compiler STATIC Bytecode.cpp Checker.cpp Guesses.cpp Literals.cpp Machine.cpp
                                Parse.cpp Scopes.cpp Types.cpp Value.cpp)
emend_strict(toy_compiler)
emend_batch(toy_compiler)
target_include_directories(toy_compiler PUBLIC .)
target_link_libraries(toy_compiler PUBLIC toy_syntax)

add_executable(toyc Main.cpp Server.cpp)
emend_strict(toyc)
target_link_libraries(toyc PRIVATE toy_compiler Emend::tool)
