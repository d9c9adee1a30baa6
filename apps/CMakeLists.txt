find_package(Boost 1.74 CONFIG REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(blindcut_program)
add_executable(blindcut::program ALIAS blindcut_program)
blindcut_configure(blindcut_program)
set_target_properties(blindcut_program PROPERTIES
  OUTPUT_NAME blindcut EXPORT_NAME program RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(blindcut_program PRIVATE BLINDCUT_VERSION="${PROJECT_VERSION}")
target_link_libraries(blindcut_program PRIVATE
  blindcut Boost::headers CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)

blindcut_add_sources(blindcut_program commands blindcut/*.cpp)
blindcut_add_sources(blindcut_program command_line blindcut/command_line.cpp blindcut/option_groups.cpp)
