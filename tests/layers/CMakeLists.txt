emend_add_tests(layers)

# Each public header compiles alone, twice over, with nothing but include/ on the path.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${Emend_SOURCE_DIR}/include"
     "${Emend_SOURCE_DIR}/include/*.h")
foreach(header IN LISTS headers)
  add_test(NAME "layers.CompilesAlone.${header}" WORKING_DIRECTORY "${Emend_SOURCE_DIR}/include"
    COMMAND "${CMAKE_CXX_COMPILER}" -std=c++20 -fsyntax-only -Wall -Wextra -Wpedantic -Werror -I.
            -include "${header}" -include "${header}" -x c++ /dev/null)
endforeach()
