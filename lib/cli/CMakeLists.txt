# The emend program.
# What it shares with the tools of other languages is in emend_tool.
emend_sources(sources .)
list(FILTER sources INCLUDE REGEX "${emend_program_sources}")
list(FILTER sources EXCLUDE REGEX "/(Allocation|Main)\\.cpp$")
add_library(emend_cli STATIC ${sources})
emend_internal(emend_cli)
target_link_libraries(emend_cli PUBLIC emend_tool emend_generate emend_languages)

add_executable(emend_program Main.cpp)
emend_internal(emend_program)
target_link_libraries(emend_program PRIVATE emend_cli)
set_target_properties(emend_program PROPERTIES OUTPUT_NAME emend)

# A sanitizer brings its own allocator, and needs the dynamic loader.
if(EMEND_SANITIZE OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  return()
endif()
target_sources(emend_program PRIVATE Allocation.cpp)

# Loading shared libraries takes longer than checking a small file.
option(EMEND_STATIC_PROGRAM "Link the emend program statically where that is possible" ON)
if(EMEND_STATIC_PROGRAM AND EXPAT_LIBRARY MATCHES "\\.a$" AND NOT BUILD_SHARED_LIBS)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -static EMEND_CAN_LINK_STATICALLY)
  if(EMEND_CAN_LINK_STATICALLY)
    # Parts of LLVM that --gc-sections drops look up users, which a static program cannot do.
    # Renaming those calls spares the linker's warning, and fails the link if one is ever kept.
    target_link_options(emend_program PRIVATE -static
      LINKER:--wrap=getpwnam,--wrap=getpwnam_r,--wrap=getpwuid,--wrap=getpwuid_r)
  endif()
endif()
