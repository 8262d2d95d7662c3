# A project that uses release 1.0.0. Each program exits with 0 if all that it expects holds.
cmake_minimum_required(VERSION 3.21)
project(Frozen100 LANGUAGES C CXX)
if(NOT TARGET Emend::emend)
  find_package(Emend 1.0 REQUIRED)
endif()
find_package(BISON 3.8 REQUIRED)
enable_testing()

set(out "${CMAKE_CURRENT_BINARY_DIR}")
bison_target(sum sum.y "${out}/sum.c" DEFINES_FILE "${out}/sum.h")
bison_target(list list.y "${out}/list.cc" DEFINES_FILE "${out}/list.hh"
             COMPILE_FLAGS -Dapi.token.raw)
foreach(parser IN ITEMS sum list)
  add_library(frozen_100_${parser} STATIC ${BISON_${parser}_OUTPUTS})
  target_include_directories(frozen_100_${parser} PUBLIC "${out}")
  target_link_libraries(frozen_100_${parser} PUBLIC Emend::emend)
endforeach()

function(add_program name library)
  add_executable(frozen_100_${name} ${ARGN})
  target_link_libraries(frozen_100_${name} PRIVATE ${library})
  add_test(NAME frozen.1.0.0.${name} COMMAND frozen_100_${name}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
endfunction()

# With tables that are generated now.
add_program(c frozen_100_sum InC.c)
emend_add_grammar(frozen_100_c GRAMMAR sum.y)
add_program(cpp frozen_100_list InCpp.cpp)
emend_add_grammar(frozen_100_cpp GRAMMAR list.y NAME words DEFINES api.token.raw)

# With the source that release 1.0.0 generated.
add_program(stored_c frozen_100_sum InC.c stored/sum.emend.cpp)
add_program(stored_cpp frozen_100_list InCpp.cpp stored/words.emend.cpp)
target_include_directories(frozen_100_stored_c PRIVATE stored)
target_include_directories(frozen_100_stored_cpp PRIVATE stored)

add_program(library Emend::emend Library.cpp)
