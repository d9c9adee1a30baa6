# Installation, the CMake package, and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/blindcut)
install(TARGETS blindcut EXPORT blindcut-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY lib/blindcut lib/released/blindcut TYPE INCLUDE
  FILES_MATCHING PATTERN *.hpp PATTERN detail EXCLUDE PATTERN lp EXCLUDE)
install(EXPORT blindcut-targets NAMESPACE blindcut:: DESTINATION ${package_folder})
# A program written against one release works with every later one.
write_basic_package_version_file(blindcut-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/blindcut-config.cmake cmake/dependencies.cmake
  ${PROJECT_BINARY_DIR}/blindcut-config-version.cmake DESTINATION ${package_folder})
if(TARGET blindcut_program)
  install(TARGETS blindcut_program EXPORT blindcut-targets)
  install(FILES README.md TYPE DOC)
  install(DIRECTORY docs examples graphs TYPE DOC)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The Blindcut project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "The blindcut program, and its static C++20 library with headers and CMake package.")
  # The program's shared libraries are found by dpkg-shlibdeps; the list is for the static library.
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "coinor-libcbc-dev, libblas-dev, libboost-iostreams-dev, libbz2-dev, libfmt-dev, liblapack-dev, \
libpugixml-dev, libtbb-dev, libutf8proc-dev, libzip-dev, pkg-config, zlib1g-dev")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-graph-dev, liblemon-dev")
  include(CPack)
endif()
