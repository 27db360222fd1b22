add_library(plateau_fuzz_targets STATIC targets.cpp)
target_link_libraries(plateau_fuzz_targets PUBLIC plateau_io)

# Without libFuzzer the entry point is still compiled, and so checked, but not linked.
if(PLATEAU_SANITIZERS MATCHES "fuzzer")
    add_executable(fuzzer fuzzer.cpp)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzzer OBJECT fuzzer.cpp)
endif()
target_link_libraries(fuzzer PRIVATE plateau_fuzz_targets)
