find_library(CRITERION_LIBRARY criterion REQUIRED)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
foreach(part codec cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${part}/*.c)
  add_executable(test_${part} ${sources} ${support})
  target_include_directories(test_${part} PRIVATE . ${PROJECT_SOURCE_DIR}/codec)
  target_compile_definitions(test_${part} PRIVATE
    PROJECT_DIR="${PROJECT_SOURCE_DIR}" VERILTE_COMMAND="$<TARGET_FILE:verilte_command>")
  target_link_libraries(test_${part} PRIVATE verilte_cli ${CRITERION_LIBRARY})
  add_dependencies(test_${part} verilte_command)
  add_test(NAME ${part} COMMAND test_${part})
endforeach()
