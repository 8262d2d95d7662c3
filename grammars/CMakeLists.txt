# The languages of the emend program.
add_library(emend_languages INTERFACE)
target_include_directories(emend_languages INTERFACE .)
