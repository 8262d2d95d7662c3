# The languages of the emend program.
find_package(BISON 3.8 REQUIRED)

emend_sources(sources c json lua python)
add_library(emend_languages STATIC ${sources})
emend_internal(emend_languages)
target_include_directories(emend_languages PUBLIC . ../lib PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(emend_languages PUBLIC emend)

foreach(name IN ITEMS c json lua python)
  # With api.token.raw, the enumeration in Bison's header holds the grammar's TokenKinds.
  set(kinds "${CMAKE_CURRENT_BINARY_DIR}/${name}.kinds.h")
  set(grammar "${CMAKE_CURRENT_SOURCE_DIR}/${name}/${name}.y")
  add_custom_command(OUTPUT "${kinds}" DEPENDS "${grammar}" VERBATIM
    COMMAND "${BISON_EXECUTABLE}" -Wall "--header=${kinds}" -o ${name}.parser.c "${grammar}")
  target_sources(emend_languages PRIVATE "${kinds}")
  emend_add_grammar(emend_languages GRAMMAR "${grammar}")
  emend_add_lexer(emend_languages ${name}/${name}.re --bit-vectors)
endforeach()
include(c/Dialects.cmake)

include(Dialects.cmake)
emend_add_dialect(emend_languages json jsonc jsonc)
foreach(minor IN ITEMS 1 2 3 5)
  emend_add_dialect(emend_languages lua 5.${minor} lua5${minor})
endforeach()
emend_add_dialect(emend_languages lua jit luajit)

if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/toy/CMakeLists.txt")
  add_subdirectory(toy)
endif()
