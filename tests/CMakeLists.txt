find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(GTest CONFIG REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_program(BLINDCUT_PYTEST NAMES pytest-3 pytest REQUIRED)
include(GoogleTest)

add_executable(blindcut_tests)
blindcut_configure(blindcut_tests)
target_compile_options(blindcut_tests PRIVATE -O1)
target_include_directories(blindcut_tests PRIVATE .)
target_compile_definitions(blindcut_tests PRIVATE BLINDCUT_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(blindcut_tests PRIVATE
  blindcut Boost::headers fmt::fmt nlohmann_json::nlohmann_json GTest::gmock GTest::gtest_main
  ${BLINDCUT_LEMON})
blindcut_add_sources(blindcut_tests foundations
  support/*.cpp core/*.cpp lp/*.cpp universal/*.cpp graph/*.cpp trees/*.cpp)
blindcut_add_sources(blindcut_tests problems siblings/*.cpp io/*.cpp)
blindcut_add_sources(blindcut_tests multicut multicut/*.cpp)
gtest_discover_tests(blindcut_tests DISCOVERY_MODE PRE_TEST)

# The program, run as a user runs it. A file whose tests all skip shows as skipped.
file(GLOB scripts CONFIGURE_DEPENDS program/test_*.py)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME program.${name} COMMAND ${BLINDCUT_PYTEST} -q -p no:cacheprovider ${script})
  set_tests_properties(program.${name} PROPERTIES
    ENVIRONMENT "BLINDCUT=$<TARGET_FILE:blindcut_program>;PYTHONDONTWRITEBYTECODE=1"
    SKIP_REGULAR_EXPRESSION "\n[0-9]+ skipped in")
endforeach()

# The Python package, under the interpreter that it is built for.
if(TARGET blindcut_native)
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter)
  file(GLOB scripts CONFIGURE_DEPENDS python/test_*.py)
  foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME python.${name} COMMAND Python::Interpreter -m pytest -q -p no:cacheprovider ${script})
    set_tests_properties(python.${name} PROPERTIES
      ENVIRONMENT
        "BLINDCUT=$<TARGET_FILE:blindcut_program>;PYTHONPATH=${PROJECT_BINARY_DIR}/python;PYTHONDONTWRITEBYTECODE=1"
      SKIP_REGULAR_EXPRESSION "\n[0-9]+ skipped in")
  endforeach()
endif()

add_executable(blindcut_fuzz EXCLUDE_FROM_ALL fuzz/readers.cpp)
blindcut_configure(blindcut_fuzz)
target_link_libraries(blindcut_fuzz PRIVATE blindcut fmt::fmt -fsanitize=fuzzer)
