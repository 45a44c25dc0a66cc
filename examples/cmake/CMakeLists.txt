# A C program whose tables are generated as a step of its build.
cmake_minimum_required(VERSION 3.20)
project(legalgen_example C)

find_program(NPX NAMES npx.cmd npx)
set(LEGALGEN "${NPX};legalgen" CACHE STRING "The command that runs legalgen, as a list")
set(DESCRIPTION "${CMAKE_CURRENT_SOURCE_DIR}/../../descriptions/tutorial.yaml" CACHE FILEPATH "The target's description")
set(GENERATED "${CMAKE_CURRENT_BINARY_DIR}/generated")
set(DEPFILE "${CMAKE_CURRENT_BINARY_DIR}/tables.d")
set(GENERATE ${LEGALGEN} build "${DESCRIPTION}" --format c --subtarget big --out "${GENERATED}")

# Ninja must know every generated file, or it notices a changed header one build late. The shared headers differ between
# versions of legalgen, so generate once while configuring, and list what appears.
execute_process(COMMAND ${GENERATE} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
file(GLOB_RECURSE GENERATED_FILES CONFIGURE_DEPENDS "${GENERATED}/*.c" "${GENERATED}/*.h")

# The depfile lists the description, its includes and legalgen itself, and serves as the step's stamp. legalgen leaves
# unchanged files untouched, so nothing is compiled again without need.
add_custom_command(
  OUTPUT "${DEPFILE}"
  BYPRODUCTS ${GENERATED_FILES}
  COMMAND ${GENERATE} --depfile "${DEPFILE}"
  DEPFILE "${DEPFILE}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  VERBATIM)
add_custom_target(generate_tables DEPENDS "${DEPFILE}")

add_library(tables STATIC "${GENERATED}/tutorial.big.c")
add_dependencies(tables generate_tables)
target_include_directories(tables PUBLIC "${GENERATED}")
target_compile_features(tables PUBLIC c_std_11)

add_executable(example main.c)
target_link_libraries(example PRIVATE tables)
