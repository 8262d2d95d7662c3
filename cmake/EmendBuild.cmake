# How Emend's own targets are compiled. Nothing here reaches the targets of those who embed it.

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(EMEND_SANITIZE)
  # Only a few short tests run under ThreadSanitizer, so optimising would cost more than it saves.
  if(EMEND_SANITIZE STREQUAL "thread")
    add_compile_options(-O0)
  else()
    add_compile_options(-O1)
  endif()
  add_compile_options(-g1 -fno-omit-frame-pointer -fsanitize=${EMEND_SANITIZE}
                      -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${EMEND_SANITIZE})
endif()
if(EMEND_BUILD_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Has a target's sources compiled in batches, if EMEND_BATCHES is on. See batches/compile.
function(emend_batch target)
  if(NOT EMEND_BATCHES)
    return()
  endif()
  set(launcher "${Emend_SOURCE_DIR}/cmake/batches/compile" ${CMAKE_CXX_COMPILER_LAUNCHER})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16
                                             CXX_COMPILER_LAUNCHER "${launcher}")
  # GCC takes every file of a batch for a header, in which it would warn of unnamed namespaces.
  target_compile_options(${target} PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
endfunction()

# Gives a target the project's language level and warnings.
function(emend_strict target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    -Wno-sign-conversion -Wno-missing-field-initializers
    # GCC 12 reports overlaps inside std::string that cannot happen (GCC bug 105329).
    $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-restrict>
    $<$<BOOL:${EMEND_STRICT}>:-Werror>)
endfunction()

# As emend_strict, and lets the target include the headers in lib/ and LLVM's ADT.
function(emend_internal target)
  emend_strict(${target})
  emend_batch(${target})
  target_include_directories(${target} PRIVATE "${Emend_SOURCE_DIR}/lib")
  target_include_directories(${target} SYSTEM PRIVATE ${EMEND_LLVM_INCLUDE_DIR})
endfunction()

# Sets `result` to the C++ sources in the given folders.
function(emend_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp")
  file(GLOB found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Compiles a re2c lexer into a target.
function(emend_add_lexer target source)
  find_program(EMEND_RE2C re2c REQUIRED)
  get_filename_component(name "${source}" NAME_WE)
  get_filename_component(source "${source}" ABSOLUTE)
  set(output "${CMAKE_CURRENT_BINARY_DIR}/${target}-${name}.cpp")
  add_custom_command(OUTPUT "${output}" DEPENDS "${source}" VERBATIM
    COMMAND "${EMEND_RE2C}" -W --no-generation-date ${ARGN} -o "${output}" "${source}")
  set_source_files_properties("${output}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(${target} PRIVATE "${output}")
endfunction()
