# Each NAME.c is a harness, with seeds in corpus/NAME/ and an optional NAME.dict. Without libFuzzer it is
# linked with a driver that replays files, so that any compiler can run the corpus.
file(GLOB harnesses CONFIGURE_DEPENDS *.c)
foreach(source ${harnesses})
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz_${name} ${source})
  target_link_libraries(fuzz_${name} PRIVATE verilte_cli)
  if(VERILTE_FUZZ)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${name} PRIVATE support/replay.c)
    add_test(NAME corpus_${name} COMMAND fuzz_${name} ${PROJECT_SOURCE_DIR}/corpus/${name})
  endif()
endforeach()
