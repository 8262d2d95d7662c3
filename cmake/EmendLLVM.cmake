# Finds LLVM's ADT headers and the static support library behind them.
# LLVM's own CMake package is avoided: its LLVMSupport target also asks for z3, zlib and terminfo.
find_program(EMEND_LLVM_CONFIG REQUIRED
  NAMES llvm-config llvm-config-19 llvm-config-16 llvm-config-15 llvm-config-14)
execute_process(COMMAND "${EMEND_LLVM_CONFIG}" --includedir
  OUTPUT_VARIABLE EMEND_LLVM_INCLUDE_DIR OUTPUT_STRIP_TRAILING_WHITESPACE)
execute_process(COMMAND "${EMEND_LLVM_CONFIG}" --libdir
  OUTPUT_VARIABLE EMEND_LLVM_LIBRARY_DIR OUTPUT_STRIP_TRAILING_WHITESPACE)
set(EMEND_LLVM_LIBRARIES "${EMEND_LLVM_LIBRARY_DIR}/libLLVMSupport.a"
                         "${EMEND_LLVM_LIBRARY_DIR}/libLLVMDemangle.a")
foreach(file IN LISTS EMEND_LLVM_LIBRARIES ITEMS "${EMEND_LLVM_INCLUDE_DIR}/llvm/ADT")
  if(NOT EXISTS "${file}")
    message(FATAL_ERROR "${file} is missing: install llvm-dev, or set EMEND_LLVM_CONFIG")
  endif()
endforeach()

# These keep LLVM's symbols private and drop the unused ones, which would call for terminfo.
set(EMEND_LLVM_LINK_OPTIONS -Wl,--gc-sections
                            -Wl,--exclude-libs,libLLVMSupport.a:libLLVMDemangle.a)
