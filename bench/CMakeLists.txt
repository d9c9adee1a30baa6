find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
# The shared LEMON pulls in GLPK, which is under the GPL.
find_library(BLINDCUT_LEMON liblemon.a REQUIRED)

function(blindcut_add_bench name)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${name}.cpp)
  blindcut_configure(bench_${name})
  set_target_properties(bench_${name} PROPERTIES OUTPUT_NAME ${name} UNITY_BUILD OFF)
  target_link_libraries(bench_${name} PRIVATE blindcut fmt::fmt ${ARGN})
  add_dependencies(benches bench_${name})
endfunction()

add_custom_target(benches)
blindcut_add_bench(loop Boost::headers PkgConfig::igraph ${BLINDCUT_LEMON})
blindcut_add_bench(lookup)
blindcut_add_bench(greedy)
