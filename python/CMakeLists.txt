# The module blindcut._native, and the package around it.
#
# As a part of the whole project, it uses the library and the program that are built beside it. As a
# project of its own, it uses installed ones:
#
#   pip install . -Ccmake.source-dir=python -Ccmake.define.blindcut_ROOT=PREFIX
cmake_minimum_required(VERSION 3.25)
project(blindcut_python LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL)
  include(../cmake/targets.cmake)
  find_package(blindcut ${SKBUILD_PROJECT_VERSION} REQUIRED)
endif()

# scikit-build-core names the stable ABI's component where the Python has one that nanobind can use.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_folder OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
find_package(nanobind 2.4 CONFIG REQUIRED HINTS ${nanobind_folder})

# NOMINSIZE, since the loops that convert graphs are in the module.
nanobind_add_module(blindcut_native NB_STATIC STABLE_ABI NOMINSIZE NB_DOMAIN blindcut)
blindcut_configure(blindcut_native)
blindcut_add_sources(blindcut_native native native/*.cpp)
set_target_properties(blindcut_native PROPERTIES OUTPUT_NAME _native UNITY_BUILD ON)
target_compile_definitions(blindcut_native PRIVATE BLINDCUT_VERSION="${blindcut_VERSION}")
target_link_libraries(blindcut_native PRIVATE blindcut::blindcut)
# Another module in the process may hold another version of the library.
target_link_options(blindcut_native PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

# Our warnings and clang-tidy are not for nanobind's own code.
get_directory_property(nanobind_targets BUILDSYSTEM_TARGETS)
list(FILTER nanobind_targets INCLUDE REGEX ^nanobind)
set_target_properties(${nanobind_targets} PROPERTIES SYSTEM ON UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)

if(SKBUILD)
  install(TARGETS blindcut_native LIBRARY DESTINATION blindcut)
  install(PROGRAMS $<TARGET_FILE:blindcut::program> DESTINATION blindcut/bin)
  return()
endif()

# The package in the build folder is the module and links to the rest, so an edit needs no build.
set(package ${CMAKE_CURRENT_BINARY_DIR}/blindcut)
set_target_properties(blindcut_native PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
file(GLOB old_entries ${package}/*)
foreach(entry ${old_entries})
  if(IS_SYMLINK ${entry})
    file(REMOVE ${entry})
  endif()
endforeach()
file(MAKE_DIRECTORY ${package}/bin)
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/blindcut blindcut/*)
list(REMOVE_ITEM entries __pycache__)
foreach(entry ${entries})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/blindcut/${entry} ${package}/${entry} SYMBOLIC)
endforeach()
add_custom_command(TARGET blindcut_native POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_FILE:blindcut::program> ${package}/bin/blindcut)
