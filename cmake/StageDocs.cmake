# Copies the manual from `source` to `staging`, with links that work once it is installed. A link to
# a header leads to the installed one, by way of `docs_to_include`. A link to any other part of the
# source, which is not installed, becomes its path in words.
file(REMOVE_RECURSE "${staging}")
file(MAKE_DIRECTORY "${staging}")
file(GLOB pages RELATIVE "${source}" "${source}/README.md" "${source}/docs/*.md")
foreach(page IN LISTS pages)
  file(READ "${source}/${page}" text)
  set(up "")
  if(page MATCHES "^docs/")
    set(up "../")
  endif()
  string(REGEX REPLACE "\\[([^][]*)\\]\\(${up}((\\.ci|cmake|demo-compiler|grammars|lib|tests)(/[^)#]*)?)(#[^)]*)?\\)"
         "\\1 (`\\2` in the source)" text "${text}")
  string(REPLACE "](${up}include/" "](${up}${docs_to_include}/" text "${text}")
  file(WRITE "${staging}/${page}" "${text}")
endforeach()
