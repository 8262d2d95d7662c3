# Emend::tool: the commands that work on files, and the language server. The emend program has them
# too. A project that embeds only the runtime library need not have their two header libraries.
if(EMEND_BUILD_PROGRAMS)
  set(need REQUIRED)
else()
  set(need QUIET)
endif()
find_package(CLI11 ${need})
find_package(nlohmann_json ${need})
if(NOT CLI11_FOUND OR NOT nlohmann_json_FOUND)
  return()
endif()

# The sources in lib/cli that only the emend program has.
string(JOIN "|" names Allocation Distance Generate Grammar InputLines Main Nearest OwnLanguage
                      Rearranged Regular Tokens Train)
set(emend_program_sources "/(${names})[A-Za-z]*\\.cpp$")
set(emend_program_sources "${emend_program_sources}" PARENT_SCOPE)

emend_sources(sources . ../cli ../lsp)
list(FILTER sources EXCLUDE REGEX "${emend_program_sources}")
add_library(emend_tool STATIC ${sources})
add_library(Emend::tool ALIAS emend_tool)
emend_internal(emend_tool)
set_target_properties(emend_tool PROPERTIES EXPORT_NAME tool)
if(NOT PROJECT_IS_TOP_LEVEL AND NOT EMEND_INSTALL)
  set_target_properties(emend_tool PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
target_link_libraries(emend_tool PUBLIC emend PRIVATE $<BUILD_INTERFACE:CLI11::CLI11>
                                 $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_link_options(emend_tool INTERFACE -pthread)
