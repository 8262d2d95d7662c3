if(EMEND_BUILD_TESTS)
  find_package(GTest REQUIRED)
  include(GoogleTest)
  # GoogleTest's headers work this macro out themselves, and precompiled ones clash with the option.
  get_target_property(options GTest::gtest INTERFACE_COMPILE_OPTIONS)
  if(options)
    list(REMOVE_ITEM options -DGTEST_HAS_PTHREAD=1)
    set_target_properties(GTest::gtest PROPERTIES INTERFACE_COMPILE_OPTIONS "${options}")
  endif()

  # Makes the program test_NAME from the sources in the current folder; the rest are its libraries.
  function(emend_add_tests name)
    emend_sources(sources "${CMAKE_CURRENT_SOURCE_DIR}")
    add_executable(test_${name} ${sources})
    emend_internal(test_${name})
    target_include_directories(test_${name} PRIVATE "${Emend_SOURCE_DIR}/tests")
    target_compile_definitions(test_${name} PRIVATE EMEND_SOURCE_DIR="${Emend_SOURCE_DIR}"
                                                    EMEND_BINARY_DIR="${Emend_BINARY_DIR}")
    target_link_libraries(test_${name} PRIVATE emend ${ARGN} GTest::gmock GTest::gtest_main)
    # Test bodies run briefly, so optimising them costs more time than it saves. Those that run long
    # set the property EMEND_OPTIMISE.
    target_compile_options(test_${name} PRIVATE
                           $<IF:$<BOOL:$<TARGET_PROPERTY:EMEND_OPTIMISE>>,-O1,-O0>)
    gtest_discover_tests(test_${name} TEST_PREFIX "${name}." DISCOVERY_MODE PRE_TEST
                         DISCOVERY_TIMEOUT 60)
  endfunction()

  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  list(FILTER lists EXCLUDE REGEX "/tests/(bench|fuzz)/CMakeLists.txt$")
  foreach(list IN LISTS lists)
    get_filename_component(folder "${list}" DIRECTORY)
    add_subdirectory("${folder}")
  endforeach()
endif()

if(EMEND_BUILD_TESTS OR EMEND_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
if(EMEND_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
