# Installation and packages.
option(EMEND_INSTALL "Install Emend with the project" ${PROJECT_IS_TOP_LEVEL})
if(NOT EMEND_INSTALL)
  return()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Emend")
set(staging "${PROJECT_BINARY_DIR}/package")
get_target_property(library_type emend TYPE)

# Installs a program so that it finds the shared library wherever the prefix is moved.
function(emend_install_program target folder)
  if(library_type STREQUAL "SHARED_LIBRARY")
    get_filename_component(from "${folder}" ABSOLUTE BASE_DIR "${CMAKE_INSTALL_PREFIX}")
    file(RELATIVE_PATH to_library "${from}" "${CMAKE_INSTALL_FULL_LIBDIR}")
    set_property(TARGET ${target} APPEND PROPERTY INSTALL_RPATH "$ORIGIN/${to_library}")
  endif()
  install(TARGETS ${target} ${ARGN} RUNTIME DESTINATION "${folder}")
endfunction()

install(TARGETS emend EXPORT EmendTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
if(TARGET emend_tool)
  install(TARGETS emend_tool EXPORT EmendTargets)
endif()
install(DIRECTORY include/emend TYPE INCLUDE)
set_target_properties(emend-generate PROPERTIES EXPORT_NAME generate)
emend_install_program(emend-generate "${CMAKE_INSTALL_LIBEXECDIR}/emend" EXPORT EmendTargets)
file(RELATIVE_PATH docs_to_include "${CMAKE_INSTALL_FULL_DOCDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
install(CODE "set(source [[${PROJECT_SOURCE_DIR}]])
  set(staging [[${staging}/doc]])
  set(docs_to_include [[${docs_to_include}]])
  include([[${CMAKE_CURRENT_LIST_DIR}/StageDocs.cmake]])")
install(DIRECTORY "${staging}/doc/" TYPE DOC)
install(DIRECTORY docs TYPE DOC OPTIONAL PATTERN *.md EXCLUDE)

if(EMEND_BUILD_PROGRAMS)
  emend_install_program(emend_program "${CMAKE_INSTALL_BINDIR}")
  set(manual_script "${CMAKE_CURRENT_LIST_DIR}/WriteManual.cmake")
  add_custom_command(OUTPUT "${staging}/emend.1" DEPENDS emend_program "${manual_script}" VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:emend_program>"
            "-DOUTPUT=${staging}/emend.1" "-DVERSION=${PROJECT_VERSION}" -P "${manual_script}")
  add_custom_target(emend_manual ALL DEPENDS "${staging}/emend.1")
  install(FILES "${staging}/emend.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

# The static library leaves LLVM's to be linked by its user; the shared one holds what it needs.
if(library_type STREQUAL "STATIC_LIBRARY")
  set(needed_libraries ${EMEND_LLVM_LIBRARIES})
  # pkg_check_modules would take a library's path for an option, and put it before the objects.
  string(JOIN " " needed_flags "-L${EMEND_LLVM_LIBRARY_DIR}" -lLLVMSupport -lLLVMDemangle
         ${EMEND_LLVM_LINK_OPTIONS})
else()
  set(needed_libraries "")
  set(needed_flags "")
endif()

# The CMake package.
install(EXPORT EmendTargets NAMESPACE Emend:: DESTINATION "${package_folder}")
configure_file(cmake/EmendConfig.cmake.in "${staging}/EmendConfig.cmake" @ONLY)
write_basic_package_version_file("${staging}/EmendConfigVersion.cmake"
                                 COMPATIBILITY SameMajorVersion)
install(FILES "${staging}/EmendConfig.cmake" "${staging}/EmendConfigVersion.cmake"
              cmake/EmendAddGrammar.cmake cmake/EmendAddTool.cmake
        DESTINATION "${package_folder}")

# The file for pkg-config, with paths that start from its own folder.
file(RELATIVE_PATH to_include "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/emend.pc.in "${staging}/emend.pc" @ONLY)
install(FILES "${staging}/emend.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME emend)
  set(CPACK_PACKAGE_CONTACT "The Emend project" CACHE STRING "The maintainer of the package")
  set(CPACK_PACKAGE_DESCRIPTION "A library that gives any Bison grammar recovery from syntax errors,
by making illegal input legal with the cheapest edits, and the emend program.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "bison (>= 2:3.8)")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS flex)
  if(needed_libraries MATCHES "^/usr/lib/(llvm-[0-9]+)/")
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}-dev")
  endif()
  include(CPack)
endif()
