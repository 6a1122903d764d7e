file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(verilte ${sources})
target_include_directories(verilte PUBLIC include PRIVATE .)
set_target_properties(verilte PROPERTIES POSITION_INDEPENDENT_CODE ON)

install(TARGETS verilte)
install(DIRECTORY include/verilte TYPE INCLUDE)
