find_package(Threads REQUIRED)
emend_add_tests(stream emend_generate Threads::Threads)
add_subdirectory(examples)
# These tests replace operator new, as ThreadSanitizer's library does.
if(NOT EMEND_SANITIZE MATCHES "thread")
  add_subdirectory(memory)
endif()
