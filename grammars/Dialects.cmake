# Makes the grammars of a language's other dialects from its one Bison file, so that all have the
# same tokens and share settings, costs and model. A line of that file which ends in "// in A B"
# belongs to the dialects A and B alone. One that the default dialect lacks starts with "//:".
#
# emend_add_dialect(<target> <language> <dialect> <name>) provides <name>Grammar().
function(emend_add_dialect target language dialect name)
  set(stem "${CMAKE_CURRENT_SOURCE_DIR}/${language}/${language}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${stem}.y")
  file(READ "${stem}.y" text)
  string(REPLACE "." "[.]" dialect "${dialect}")
  string(REGEX REPLACE " // in ([^\n]* )?${dialect}( [^\n]*)?\n" " // kept\n" text "${text}")
  string(REGEX REPLACE "[^\n]* // in [^\n]*" "" text "${text}")
  string(REGEX REPLACE "//:([^\n]*) // kept" "\\1" text "${text}")
  # The copy keeps its date unless it changes.
  set(grammar "${CMAKE_CURRENT_BINARY_DIR}/${name}.y")
  file(WRITE "${grammar}.new" "${text}")
  configure_file("${grammar}.new" "${grammar}" COPYONLY)
  emend_add_grammar(${target} GRAMMAR "${grammar}"
    SETTINGS "${stem}.settings" COSTS "${stem}.costs" MODEL "${stem}.model")
endfunction()
