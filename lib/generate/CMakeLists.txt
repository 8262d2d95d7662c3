# Reads Bison reports and writes tables. Build time only.
add_library(emend_generate INTERFACE)
target_link_libraries(emend_generate INTERFACE emend)
