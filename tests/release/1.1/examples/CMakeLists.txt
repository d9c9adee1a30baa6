# This folder is also a project of its own, which finds Blindcut as yours would:
#
#   cmake -S examples -B out -DCMAKE_PREFIX_PATH=PREFIX    an installed one
#   cmake -S examples -B out -DBLINDCUT_GIT_URL=URL        one that is fetched and built
cmake_minimum_required(VERSION 3.25)
project(blindcut_examples LANGUAGES CXX)

if(BLINDCUT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(blindcut GIT_REPOSITORY ${BLINDCUT_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(blindcut)
elseif(NOT TARGET blindcut::blindcut)
  find_package(blindcut 1.1 REQUIRED)
endif()

foreach(name first_plan boost_graph boost_digraph lemon_graph step_by_step tree_or_graph vertex_cover)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE blindcut::blindcut)
endforeach()

find_package(Boost 1.74 CONFIG REQUIRED)
target_link_libraries(boost_graph PRIVATE Boost::headers)
target_link_libraries(boost_digraph PRIVATE Boost::headers)
# The shared LEMON pulls in GLPK, which is under the GPL.
find_library(BLINDCUT_LEMON liblemon.a REQUIRED)
target_link_libraries(lemon_graph PRIVATE ${BLINDCUT_LEMON})
