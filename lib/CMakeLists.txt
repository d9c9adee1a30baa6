macro(blindcut_find)
  find_package(${ARGV} REQUIRED)
endmacro()
include(../cmake/dependencies.cmake)
find_package(nlohmann_json 3.11 REQUIRED)

add_library(blindcut STATIC)
add_library(blindcut::blindcut ALIAS blindcut)
blindcut_configure(blindcut)
set_target_properties(blindcut PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(blindcut PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-semantic-interposition>)
target_include_directories(blindcut PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(blindcut PRIVATE Boost::iostreams fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
  PkgConfig::blindcut_cbc pugixml::pugixml TBB::tbb)

# Boost.Geometry 1.74 includes headers that Boost itself has deprecated.
target_compile_definitions(blindcut PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)

foreach(module core universal lp graph trees setcover facility discs multicut io)
  blindcut_add_sources(blindcut ${module} blindcut/${module}/*.cpp)
endforeach()
blindcut_add_sources(blindcut formats blindcut/io/detail/formats/*.cpp)
blindcut_add_sources(blindcut siblings blindcut/io/detail/siblings/*.cpp)
blindcut_add_sources(blindcut geometry blindcut/discs/stations.cpp)
blindcut_add_sources(blindcut search blindcut/multicut/detail/search/*.cpp)
blindcut_add_sources(blindcut offline blindcut/multicut/detail/offline/*.cpp)
blindcut_add_sources(blindcut bound blindcut/multicut/detail/bound/*.cpp)
