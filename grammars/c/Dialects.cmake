# Makes the grammars of C89 and C23 from c.y. A line that ends in "// not in C89" is left out of the
# first, and one that starts with "// only in C89:" is put in. All three have the same tokens, so
# they share one lexer, and the settings, costs and model.
set(c_home "${CMAKE_CURRENT_LIST_DIR}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${c_home}/c.y")
foreach(year IN ITEMS 89 23)
  file(READ "${c_home}/c.y" rules)
  string(REGEX REPLACE "[^\n]*// not in C${year}\n" "\n" rules "${rules}")
  string(REPLACE "// only in C${year}:" "" rules "${rules}")
  set(grammar "${CMAKE_CURRENT_BINARY_DIR}/c${year}.y")
  # The copy keeps its date unless it changes.
  file(WRITE "${grammar}.new" "${rules}")
  configure_file("${grammar}.new" "${grammar}" COPYONLY)
  emend_add_grammar(emend_languages GRAMMAR "${grammar}" SETTINGS "${c_home}/c.settings"
                    COSTS "${c_home}/c.costs" MODEL "${c_home}/c.model")
endforeach()
