# The settings that all of our own targets share.
function(blindcut_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF UNITY_BUILD_MODE GROUP)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Fused multiply-add would make a seed's result depend on the processor.
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wconversion -Wshadow -ffp-contract=off
      $<$<BOOL:${BLINDCUT_WARNINGS_AS_ERRORS}>:-Werror>
      # GCC 12 reports these wrongly inside std::string and Boost.Graph.
      $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
      # Clang 19 reports this inside the std::stable_sort of GCC 12's library.
      $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
  endif()
endfunction()

# Adds the sources that match the patterns. Under CMAKE_UNITY_BUILD, which the presets turn on, they
# are compiled as one unit, so the heavy headers are parsed once.
function(blindcut_add_sources target group)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
endfunction()
