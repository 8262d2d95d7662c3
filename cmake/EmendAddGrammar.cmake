# emend_add_grammar(<target> GRAMMAR <x.y or its XML report> [LEXER <x.l>]
#                   [NAME <name>] [SETTINGS <file>] [COSTS <file>] [MODEL <file>]
#                   [DEFINES <variable>[=<value>]...])
#
# Generates the tables of a Bison grammar and compiles them into the target, whose sources may then
# include "<name>.emend.h" and call <name>Grammar(). NAME defaults to x. SETTINGS, COSTS and MODEL
# default to x.settings, x.costs and x.model beside the grammar, where those exist. DEFINES repeats
# the -D options that the parser's own run of Bison gets. The parser itself is not generated here.
# With LEXER, the tables hold that flex file too, for emend::Language::ofGrammar.
function(emend_add_grammar target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "GRAMMAR;LEXER;NAME;SETTINGS;COSTS;MODEL" "DEFINES")
  if(NOT TARGET ${target})
    message(FATAL_ERROR "emend_add_grammar: there is no target '${target}'")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "emend_add_grammar: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "emend_add_grammar: no value for ${arg_KEYWORDS_MISSING_VALUES}")
  elseif(NOT DEFINED arg_GRAMMAR)
    message(FATAL_ERROR "emend_add_grammar: GRAMMAR is required")
  elseif(NOT CMAKE_CXX_COMPILER_LOADED)
    message(FATAL_ERROR "emend_add_grammar: the tables are C++, so list CXX in project()")
  endif()

  get_filename_component(grammar "${arg_GRAMMAR}" ABSOLUTE)
  get_filename_component(home "${grammar}" DIRECTORY)
  get_filename_component(stem "${grammar}" NAME_WLE)
  if(NOT DEFINED arg_NAME)
    set(arg_NAME "${stem}")
  endif()
  if(NOT arg_NAME MATCHES "^[A-Za-z0-9_.+-]+$")
    message(FATAL_ERROR "emend_add_grammar: '${arg_NAME}' cannot name generated code: "
                        "choose a NAME of ASCII letters, digits and _-.+")
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}.emend")
  set(options --name "${arg_NAME}" --output "${folder}")
  set(inputs "${grammar}")
  foreach(kind IN ITEMS settings costs model)
    string(TOUPPER "${kind}" keyword)
    if(DEFINED arg_${keyword})
      get_filename_component(file "${arg_${keyword}}" ABSOLUTE)
    else()
      # A glob, so that the build notices when the file comes or goes.
      string(REGEX REPLACE "[][*?]" "[\\0]" pattern "${home}/${stem}.${kind}")
      file(GLOB file CONFIGURE_DEPENDS "${pattern}")
    endif()
    if(NOT "${file}" STREQUAL "")
      list(APPEND options --${kind} "${file}")
      list(APPEND inputs "${file}")
    endif()
  endforeach()
  if(DEFINED arg_LEXER)
    get_filename_component(lexer "${arg_LEXER}" ABSOLUTE)
    list(APPEND options --lexer "${lexer}")
    list(APPEND inputs "${lexer}")
  endif()
  foreach(definition IN LISTS arg_DEFINES)
    list(APPEND options --define "${definition}")
  endforeach()

  # The Bison that FindBISON chose for the parser also writes the report.
  set(launcher "")
  if(BISON_EXECUTABLE)
    set(launcher "${CMAKE_COMMAND}" -E env "BISON=${BISON_EXECUTABLE}")
  endif()

  if(DEFINED arg_LEXER AND FLEX_EXECUTABLE)
    list(APPEND launcher "${CMAKE_COMMAND}" -E env "FLEX=${FLEX_EXECUTABLE}")
  endif()

  # The sources keep their dates unless they change, so a stamp records that they are current.
  set(output "${folder}/${arg_NAME}.emend")
  add_custom_command(OUTPUT "${output}.stamp"
    BYPRODUCTS "${output}.h" "${output}.cpp" "${folder}/${arg_NAME}.symbols.h"
    COMMAND ${launcher} "$<TARGET_FILE:Emend::generate>" ${options} "${grammar}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${output}.stamp"
    DEPENDS Emend::generate ${inputs}
    COMMENT "Generating the Emend tables of ${arg_NAME}" VERBATIM)
  add_custom_target(${target}.${arg_NAME}.emend DEPENDS "${output}.stamp")
  add_dependencies(${target} ${target}.${arg_NAME}.emend)
  set_source_files_properties("${output}.cpp" TARGET_DIRECTORY ${target}
                              PROPERTIES GENERATED TRUE SKIP_UNITY_BUILD_INCLUSION TRUE)
  get_target_property(owner ${target} SOURCE_DIR)
  get_directory_property(has_cxx DIRECTORY "${owner}" DEFINITION CMAKE_CXX_COMPILER_LOADED)
  if(has_cxx)
    target_sources(${target} PRIVATE "${output}.cpp")
  else()
    # The target's folder was added before C++ was enabled, so the tables are compiled in this one.
    set(tables ${target}.${arg_NAME}.tables)
    add_library(${tables} OBJECT "${output}.cpp")
    add_dependencies(${tables} ${target}.${arg_NAME}.emend)
    set_target_properties(${tables} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_link_libraries(${tables} PRIVATE Emend::emend)
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:${tables}>)
    set_target_properties(${target} PROPERTIES LINKER_LANGUAGE C)
  endif()
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${folder}>")
endfunction()
