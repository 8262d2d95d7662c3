# The runtime library. Each layer depends only on those before it.
set(sources "")
foreach(layer IN ITEMS support automata regular grammar repair diagnostics stream lexing text
                       document)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS "${layer}/*.cpp")
  list(APPEND sources ${found})
endforeach()
add_library(emend ${sources})
add_library(Emend::emend ALIAS emend)
emend_internal(emend)
# A user's folder may not have enabled C++, and CMake refuses features of a compiler that it lacks.
target_compile_features(emend INTERFACE $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>)
# Structs of the C++ API gain fields in a minor release, so each has a shared library of its own.
set_target_properties(emend PROPERTIES POSITION_INDEPENDENT_CODE ON DEFINE_SYMBOL ""
                      VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_compile_options(emend PRIVATE -ffunction-sections -fdata-sections
                                     -fno-semantic-interposition)
target_compile_definitions(emend PRIVATE LLVM_DISABLE_ABI_BREAKING_CHECKS_ENFORCING=1)
target_include_directories(emend PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(emend PRIVATE ${EMEND_LLVM_LIBRARIES})
if(BUILD_SHARED_LIBS)
  target_link_options(emend PRIVATE ${EMEND_LLVM_LINK_OPTIONS})
else()
  target_link_options(emend INTERFACE ${EMEND_LLVM_LINK_OPTIONS})
endif()

add_subdirectory(generate)
