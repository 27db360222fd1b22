# How sources become targets, and what keeps the build quick.

# Parsing Qt and the standard library costs more than compiling most files, so the files of a folder are compiled in
# unity batches. A batch is small, so that an edit rebuilds in seconds.
set(PLATEAU_BATCH_BYTES 60000 CACHE STRING "Source bytes in one unity batch")

# No library waits for another to be built.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# Every source file in the given folders, but for a program's entry point.
function(plateau_sources result)
    set(sources)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(APPEND sources ${found})
    endforeach()
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

function(plateau_batch target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(previous_folder)
    foreach(source IN LISTS sources)
        get_filename_component(path ${source} ABSOLUTE)
        file(RELATIVE_PATH relative ${PROJECT_SOURCE_DIR} ${path})
        # Folders below core/LAYER, widgets, app or tests share batches.
        string(REGEX MATCH "^(core/)?[a-z]+" folder ${relative})
        file(SIZE ${path} size)
        if(NOT folder STREQUAL previous_folder OR bytes GREATER PLATEAU_BATCH_BYTES)
            string(MAKE_C_IDENTIFIER ${relative} batch)
            set(previous_folder ${folder})
            set(bytes 0)
        endif()
        math(EXPR bytes "${bytes} + ${size}")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${batch})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# A static library of every source file in the given folders.
function(plateau_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LINKS")
    plateau_sources(sources ${arg_FOLDERS})
    add_library(${name} STATIC ${sources})
    target_link_libraries(${name} PUBLIC ${arg_LINKS})
    plateau_batch(${name})
endfunction()

# Code in which little time is spent compiles sooner at -O1. A debug build does not optimise it at all.
function(plateau_optimise_lightly target)
    target_compile_options(${target} PRIVATE $<IF:$<CONFIG:Debug>,-O0,-O1>)
endfunction()

set(plateau_standard_headers <algorithm> <array> <cmath> <functional> <map> <memory> <numeric> <optional> <ranges> <set>
    <span> <string> <unordered_map> <variant> <vector>)
set(plateau_qt_core_headers ${plateau_standard_headers} <QCoreApplication> <QDateTime> <QDir> <QJsonArray>
    <QJsonDocument> <QJsonObject> <QLocale> <QRegularExpression> <QTimer>)
set(plateau_qt_widget_headers ${plateau_qt_core_headers} <QApplication> <QComboBox> <QDialog> <QFuture> <QHeaderView>
    <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPainter> <QPushButton> <QTableWidget> <QToolButton> <QVBoxLayout>
    ${PROJECT_SOURCE_DIR}/core/workspace/workspace.h)

# The program only wires the widgets up, and shares their precompiled header.
function(plateau_build_like_widgets target)
    plateau_optimise_lightly(${target})
    target_precompile_headers(${target} REUSE_FROM plateau_widgets)
endfunction()
