# The benchmarks need no test framework. bench_audit takes the path of the verilte command.
foreach(name dci audit)
  add_executable(bench_${name} bench_${name}.c)
  target_include_directories(bench_${name} PRIVATE ..)
  target_compile_definitions(bench_${name} PRIVATE _DEFAULT_SOURCE)
  target_link_libraries(bench_${name} PRIVATE verilte)
endforeach()
target_sources(bench_audit PRIVATE falcon_log.c)
