# emend_add_tool(<target> GRAMMAR <x.y> {LEXER <x.l> | LEXER_FUNCTION <function>}
#                [SOURCES <file>...] [EXTENSIONS <.x>...] [<options of emend_add_grammar>...])
#
# Makes a program with the commands check, fix, tree and lsp for the language of a grammar. The lexer
# is a flex file, of which no action runs, or a C++ function `void function(emend::TokenWriter&)`
# that SOURCES or the target's libraries define. EXTENSIONS say which files of a folder are read.
function(emend_add_tool target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "GRAMMAR;LEXER;LEXER_FUNCTION;NAME;SETTINGS;COSTS;MODEL"
                        "SOURCES;EXTENSIONS;DEFINES")
  if(NOT TARGET Emend::tool)
    message(FATAL_ERROR "emend_add_tool: this Emend was built without CLI11 or nlohmann/json")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "emend_add_tool: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "emend_add_tool: no value for ${arg_KEYWORDS_MISSING_VALUES}")
  elseif(NOT DEFINED arg_GRAMMAR)
    message(FATAL_ERROR "emend_add_tool: GRAMMAR is required")
  elseif(DEFINED arg_LEXER AND NOT DEFINED arg_LEXER_FUNCTION)
    set(declaration "")
    set(language "emend::Language::ofGrammar(grammar)")
  elseif(arg_LEXER_FUNCTION MATCHES "^(([A-Za-z0-9_:]+)::)?([A-Za-z0-9_]+)$" AND NOT DEFINED arg_LEXER)
    set(declaration "void ${CMAKE_MATCH_3}(emend::TokenWriter&);")
    if(NOT "${CMAKE_MATCH_2}" STREQUAL "")
      set(declaration "namespace ${CMAKE_MATCH_2} { ${declaration} }")
    endif()
    set(language "emend::Language(grammar, ${arg_LEXER_FUNCTION})")
  else()
    message(FATAL_ERROR "emend_add_tool: give either LEXER, or LEXER_FUNCTION and a function's name")
  endif()

  set(extensions "")
  foreach(extension IN LISTS arg_EXTENSIONS)
    if(NOT extension MATCHES "^\\.?[A-Za-z0-9_+-]+$")
      message(FATAL_ERROR "emend_add_tool: '${extension}' is not an extension such as .calc")
    endif()
    string(APPEND extensions "\"${extension}\", ")
  endforeach()

  # The main function calls <NAME>Grammar(), so the name must be one that C++ can spell.
  if(NOT DEFINED arg_NAME)
    set(arg_NAME tool)
  elseif(NOT arg_NAME MATCHES "^[a-z][A-Za-z0-9]*$")
    message(FATAL_ERROR "emend_add_tool: NAME must be a small letter and then letters or digits")
  endif()
  set(options "")
  foreach(keyword IN ITEMS GRAMMAR LEXER NAME SETTINGS COSTS MODEL DEFINES)
    if(DEFINED arg_${keyword})
      list(APPEND options ${keyword} ${arg_${keyword}})
    endif()
  endforeach()

  set(main "${CMAKE_CURRENT_BINARY_DIR}/${target}.main.cpp")
  add_executable(${target} "${main}" ${arg_SOURCES})
  file(CONFIGURE OUTPUT "${main}" @ONLY CONTENT [[
// Written by emend_add_tool.
#include "@arg_NAME@.emend.h"
#include "emend/tool/Tool.h"

#include <cstdio>

@declaration@

int main(int argc, char** argv) {
  const emend::Grammar& grammar = @arg_NAME@Grammar();
  const emend::Result<emend::Language> language = @language@;
  if (!language) {
    std::fprintf(stderr, "@target@: error: %s\n", language.error().message.c_str());
    return 2;
  }
  return emend::runTool({"@target@", *language, {@extensions@}, "@PROJECT_VERSION@"}, argc, argv);
}
]])
  emend_add_grammar(${target} ${options})
  target_link_libraries(${target} PRIVATE Emend::tool)
endfunction()
