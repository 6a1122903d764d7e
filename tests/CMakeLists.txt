find_library(CRITERION_LIBRARY criterion REQUIRED)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC . PRIVATE ${CSV_INCLUDE_DIR})
target_compile_definitions(test_support PUBLIC _POSIX_C_SOURCE=200809L PROJECT_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC verilte ${CRITERION_LIBRARY} PRIVATE ${CSV_LIBRARY})

foreach(part codec cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${part}/*.c)
  add_executable(test_${part} ${sources})
  target_link_libraries(test_${part} PRIVATE test_support)
  add_test(NAME ${part} COMMAND test_${part})
endforeach()

# The library's tests see its public headers only; the command's see all of cli/, and run the command itself.
target_link_libraries(test_cli PRIVATE verilte_cli)
target_compile_definitions(test_cli PRIVATE VERILTE_COMMAND="$<TARGET_FILE:verilte_command>")
add_dependencies(test_cli verilte_command)
