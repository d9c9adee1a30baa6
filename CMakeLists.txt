cmake_minimum_required(VERSION 3.25)
project(blindcut VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Multicut plans that are decided before the requests are known")

option(BLINDCUT_BUILD_PROGRAM "Build the blindcut program" ${PROJECT_IS_TOP_LEVEL})
option(BLINDCUT_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BLINDCUT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(cmake/targets.cmake)
add_subdirectory(lib)
if(BLINDCUT_BUILD_PROGRAM OR BLINDCUT_BUILD_TESTS)
  add_subdirectory(apps)
endif()
if(BLINDCUT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
