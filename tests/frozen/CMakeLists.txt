# Each folder here holds programs written against one release, and files that this release stored.
# They are never edited: if one fails, the project has broken a promise. tests/packaging/run also
# builds each folder as a project of its own, against the installed package.
# The programs run briefly, so optimising them costs more time than it saves.
add_compile_options(-O0)
file(GLOB releases CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(release IN LISTS releases)
  get_filename_component(folder "${release}" DIRECTORY)
  get_filename_component(name "${folder}" NAME)
  add_subdirectory("${folder}")
  add_test(NAME frozen.${name}.commands COMMAND bash "${folder}/commands" $<TARGET_FILE:emend_program>)
  add_test(NAME frozen.${name}.unchanged COMMAND sha256sum --check --quiet SHA256SUMS
           WORKING_DIRECTORY "${folder}")
endforeach()
