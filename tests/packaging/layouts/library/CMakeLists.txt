if(LAYOUT STREQUAL "found-below")
  find_package(Emend REQUIRED)
endif()
add_library(library STATIC Check.c)
target_link_libraries(library PUBLIC Emend::emend)

# A program in a folder that may never have enabled C++.
add_executable(inner ../Main.c)
target_link_libraries(inner PRIVATE library)
add_test(NAME inner COMMAND inner)
