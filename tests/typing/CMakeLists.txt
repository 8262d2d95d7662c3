# `cmake --build build --target typing_weights` learns lib/regular/TypingWeights.inc anew. It needs
# Debian's codespell and wamerican.
add_executable(learn_typing EXCLUDE_FROM_ALL LearnTyping.cpp)
emend_internal(learn_typing)
target_link_libraries(learn_typing PRIVATE emend)
add_custom_target(typing_weights VERBATIM
  COMMAND learn_typing "${Emend_SOURCE_DIR}/lib/regular/TypingWeights.inc")
