find_package(Qt6 REQUIRED COMPONENTS Test)

# The tests do not ship, and spend their time in the libraries that do.
add_compile_options(-O0)

plateau_library(plateau_test_data FOLDERS support/data LINKS plateau_presentation Qt6::Test)
target_compile_definitions(plateau_test_data PRIVATE PLATEAU_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

plateau_library(plateau_test_window FOLDERS support/window LINKS plateau_test_data plateau_app)
target_compile_definitions(plateau_test_window PUBLIC PLATEAU_PROGRAM="$<TARGET_FILE:plateau>")
add_dependencies(plateau_test_window plateau)
target_precompile_headers(plateau_test_window PRIVATE ${plateau_qt_widget_headers} support/window/window_driver.h)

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
if(PLATEAU_SANITIZERS)
    # Handing freed memory back to the system, and faulting it in again, would take a seventh of the tests' time.
    list(APPEND environment PLATEAU_WALK_STEPS=160
         ASAN_OPTIONS=quarantine_size_mb=64:allocator_release_to_os_interval_ms=-1)
endif()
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
target_precompile_headers(core_tests PRIVATE ${plateau_qt_core_headers} support/data/test_data.h)
plateau_add_tests(core_tests)

plateau_test_program(window_tests window widgets/*_test.cpp app/*_test.cpp)
target_precompile_headers(window_tests REUSE_FROM plateau_test_window)
plateau_add_tests(window_tests)

# Built with the tests, but run only by redmine/run.sh, which starts the server that it needs.
plateau_test_program(redmine_tests window redmine/*_test.cpp)
target_precompile_headers(redmine_tests REUSE_FROM plateau_test_window)

# Built with the tests, but run only by the `benchmarks` target: no test depends on the clock.
plateau_test_program(plateau_benchmarks window benchmarks/*_benchmark.cpp)
target_precompile_headers(plateau_benchmarks REUSE_FROM plateau_test_window)
set(runs)
foreach(name IN LISTS names)
    list(APPEND runs COMMAND ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=offscreen QT_LOGGING_RULES=default.warning=false
                $<TARGET_FILE:plateau_benchmarks> ${name})
endforeach()
add_custom_target(benchmarks ${runs} USES_TERMINAL)
