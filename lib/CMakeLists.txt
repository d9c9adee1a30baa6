macro(blindcut_find)
  find_package(${ARGV} REQUIRED)
endmacro()
include(../cmake/dependencies.cmake)
find_package(nlohmann_json 3.11 REQUIRED)
find_path(BLINDCUT_LEMON_HEADERS lemon/preflow.h REQUIRED)

add_library(blindcut STATIC)
add_library(blindcut::blindcut ALIAS blindcut)
blindcut_configure(blindcut)
set_target_properties(blindcut PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(blindcut PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-semantic-interposition>)
# released/ keeps the paths of the headers that have moved.
target_include_directories(blindcut PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/released>)
target_link_libraries(blindcut PRIVATE Boost::iostreams fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
  PkgConfig::blindcut_cbc PkgConfig::blindcut_reading pugixml::pugixml TBB::tbb)

# Boost.Graph and LEMON are used as headers alone, so a program that links Blindcut needs neither.
# LEMON's shared library would pull in GLPK, which is under the GPL, and parts of Debian's static one
# cannot go into a shared object.
target_include_directories(blindcut SYSTEM PRIVATE ${BLINDCUT_LEMON_HEADERS})
target_compile_definitions(blindcut PRIVATE LEMON_ONLY_TEMPLATES)

# Boost.Geometry 1.74 includes headers that Boost itself has deprecated.
target_compile_definitions(blindcut PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)

blindcut_add_sources(blindcut foundations blindcut/core/*.cpp blindcut/universal/*.cpp blindcut/lp/*.cpp)
blindcut_add_sources(blindcut graphs blindcut/graph/*.cpp blindcut/trees/*.cpp)
blindcut_add_sources(blindcut siblings blindcut/choices/*.cpp blindcut/setcover/*.cpp blindcut/facility/*.cpp blindcut/discs/*.cpp)
# Boost.Geometry 1.74's search for nearest points casts -1 to an enum, which Clang refuses by default.
set_source_files_properties(blindcut/facility/detail/near_links.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-enum-constexpr-conversion)
blindcut_add_sources(blindcut multicut blindcut/multicut/*.cpp)
blindcut_add_sources(blindcut study blindcut/study/*.cpp)
blindcut_add_sources(blindcut io  blindcut/io/*.cpp)
blindcut_add_sources(blindcut formats blindcut/io/detail/formats/*.cpp blindcut/io/detail/siblings/*.cpp)
blindcut_add_sources(blindcut show blindcut/show/*.cpp)
blindcut_add_sources(blindcut page blindcut/show/page.cpp blindcut/show/report.cpp blindcut/show/detail/page/*.cpp)

include(../cmake/embed.cmake)
file(GLOB web_files CONFIGURE_DEPENDS blindcut/show/detail/page/web/*)
blindcut_embed(blindcut ${web_files})
