# A C program whose tables are generated as a step of its build.
cmake_minimum_required(VERSION 3.20)
project(legalgen_example C)

set(LEGALGEN "npx;legalgen" CACHE STRING "The command that runs legalgen, as a list")
set(DESCRIPTION "${CMAKE_CURRENT_SOURCE_DIR}/../../descriptions/tutorial.yaml" CACHE FILEPATH "The target's description")
set(GENERATED "${CMAKE_CURRENT_BINARY_DIR}/generated")

# This runs in every build, since only legalgen knows which files the description includes. It touches no file that
# would stay the same, so nothing is compiled again without need.
add_custom_target(generate_tables
  COMMAND ${LEGALGEN} build "${DESCRIPTION}" --format c --subtarget big --out "${GENERATED}"
  BYPRODUCTS "${GENERATED}/tutorial.big.c" "${GENERATED}/tutorial.big.h"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  VERBATIM)

add_library(tables STATIC "${GENERATED}/tutorial.big.c")
add_dependencies(tables generate_tables)
target_include_directories(tables PUBLIC "${GENERATED}")
target_compile_features(tables PUBLIC c_std_11)

add_executable(example main.c)
target_link_libraries(example PRIVATE tables)
