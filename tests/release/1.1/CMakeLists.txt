cmake_minimum_required(VERSION 3.25)
project(blindcut_release_1_1 LANGUAGES CXX)

find_package(blindcut 1.1 REQUIRED)
add_subdirectory(examples)

find_package(Boost 1.74 CONFIG REQUIRED)
add_executable(names names.cpp)
target_link_libraries(names PRIVATE blindcut::blindcut Boost::headers ${BLINDCUT_LEMON})
