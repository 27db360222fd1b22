find_package(Qt6 REQUIRED COMPONENTS Test)

plateau_library(plateau_test_data FOLDERS support/data LINKS plateau_presentation Qt6::Test)
target_compile_definitions(plateau_test_data PRIVATE PLATEAU_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
plateau_optimise_less(plateau_test_data 0)

plateau_library(plateau_test_window FOLDERS support/window LINKS plateau_test_data plateau_app)
target_compile_definitions(plateau_test_window PRIVATE PLATEAU_PROGRAM="$<TARGET_FILE:plateau>")
add_dependencies(plateau_test_window plateau)
plateau_build_like_widgets(plateau_test_window)

add_subdirectory(fuzz)

# A program of the matching files. Its first argument names the file to run, whose names it returns in `names`.
function(plateau_test_program program support)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    add_executable(${program} ${sources} support/${support}/main.cpp)
    target_link_libraries(${program} PRIVATE plateau_test_${support})
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    plateau_batch(${program})
    list(TRANSFORM sources REPLACE ".*/(.*)\\.cpp" "\\1")
    set(names ${sources} PARENT_SCOPE)
endfunction()

set(environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 QTEST_FUNCTION_TIMEOUT=900000)
if(PLATEAU_SANITIZERS STREQUAL "thread")
    list(APPEND environment TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/thread_suppressions.txt)
endif()

# Each file runs in a process of its own.
function(plateau_add_tests program)
    foreach(name IN LISTS names)
        add_test(NAME ${name} COMMAND ${program} ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT "${environment}")
    endforeach()
endfunction()

# Tests of the core build and run without the widgets.
plateau_test_program(core_tests data core/*_test.cpp fuzz/*_test.cpp)
target_link_libraries(core_tests PRIVATE plateau_fuzz_targets dlib::dlib)
plateau_optimise_less(core_tests 0)
target_precompile_headers(core_tests PRIVATE ${plateau_qt_core_headers} support/data/test_data.h)
plateau_add_tests(core_tests)

plateau_test_program(window_tests window widgets/*_test.cpp app/*_test.cpp)
plateau_build_like_widgets(window_tests)
plateau_add_tests(window_tests)

# Built with the tests, but run only by redmine/run.sh, which starts the server that it needs.
plateau_test_program(redmine_tests window redmine/*_test.cpp)
plateau_build_like_widgets(redmine_tests)

# Built with the tests, but run only by the `benchmarks` target: no test depends on the clock.
plateau_test_program(plateau_benchmarks window benchmarks/*_benchmark.cpp)
plateau_build_like_widgets(plateau_benchmarks)
set(runs)
foreach(name IN LISTS names)
    list(APPEND runs COMMAND ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=offscreen QT_LOGGING_RULES=default.warning=false
                $<TARGET_FILE:plateau_benchmarks> ${name})
endforeach()
add_custom_target(benchmarks ${runs} USES_TERMINAL)
