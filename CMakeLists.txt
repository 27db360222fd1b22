cmake_minimum_required(VERSION 3.24)
project(Plateau VERSION 1.2.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(PLATEAU_SANITIZERS "" CACHE STRING "Sanitizers to build with, such as address,undefined")

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_DEBUG "-O1 -g1")
# Nothing reads errno after a maths function; saying so lets the compiler lift them out of loops.
add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual -fno-math-errno)
# In a unity batch, plain -Wshadow would take one file's constants for another file's globals.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wshadow=local>)

# ccache needs these settings to keep what is compiled over a precompiled header.
find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

if(PLATEAU_SANITIZERS)
    add_compile_options(-fsanitize=${PLATEAU_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    # The sanitizers' own code makes GCC see values that may be unset. The release build keeps this warning.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${PLATEAU_SANITIZERS})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg PrintSupport Concurrent Network LinguistTools)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Boost REQUIRED)
find_package(dlib REQUIRED)
find_package(QuaZip-Qt6 REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
find_package(Qt6Keychain REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(LibArchive REQUIRED)
find_package(LibXml2 REQUIRED)

include_directories(${PROJECT_SOURCE_DIR})

include(cmake/targets.cmake)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
