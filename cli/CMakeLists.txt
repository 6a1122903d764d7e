find_path(JANSSON_INCLUDE_DIR jansson.h REQUIRED)
find_library(JANSSON_LIBRARY jansson REQUIRED)
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_package(Iconv REQUIRED)

# Everything but main, so that tests and fuzz harnesses link the code that ships.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.c)
add_library(verilte_cli STATIC ${sources})
target_include_directories(verilte_cli PUBLIC . ${JANSSON_INCLUDE_DIR} ${CSV_INCLUDE_DIR})
target_compile_definitions(verilte_cli PUBLIC _POSIX_C_SOURCE=200809L VERILTE_VERSION="${PROJECT_VERSION}")
target_link_libraries(verilte_cli PUBLIC verilte ${JANSSON_LIBRARY} ${CSV_LIBRARY} Iconv::Iconv)

add_executable(verilte_command main.c)
set_target_properties(verilte_command PROPERTIES OUTPUT_NAME verilte RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(verilte_command PRIVATE verilte_cli)
install(TARGETS verilte_command)
