# Reads Bison's reports and writes tables. Build time only.
if(PROJECT_IS_TOP_LEVEL AND NOT BUILD_SHARED_LIBS)
  # Lets the emend program be linked statically, which shortens its start-up.
  find_library(EXPAT_LIBRARY NAMES libexpat.a expat)
endif()
find_package(EXPAT REQUIRED)

emend_sources(sources . flex)
list(FILTER sources EXCLUDE REGEX "/Main\\.cpp$")
add_library(emend_generate STATIC ${sources})
emend_internal(emend_generate)
target_compile_definitions(emend_generate PRIVATE LLVM_DISABLE_ABI_BREAKING_CHECKS_ENFORCING=1)
target_link_libraries(emend_generate PUBLIC emend PRIVATE EXPAT::EXPAT ${EMEND_LLVM_LIBRARIES})
target_link_options(emend_generate INTERFACE ${EMEND_LLVM_LINK_OPTIONS})

add_executable(emend-generate Main.cpp)
add_executable(Emend::generate ALIAS emend-generate)
emend_internal(emend-generate)
target_link_libraries(emend-generate PRIVATE emend_generate)
