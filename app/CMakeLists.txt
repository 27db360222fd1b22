plateau_library(plateau_app FOLDERS . LINKS plateau_widgets)
set_target_properties(plateau_app PROPERTIES AUTOMOC ON)
target_compile_definitions(plateau_app PRIVATE PLATEAU_VERSION="${PROJECT_VERSION}")
plateau_optimise_less(plateau_app 0)
target_precompile_headers(plateau_app PRIVATE ${plateau_qt_widget_headers})

add_executable(plateau main.cpp)
target_link_libraries(plateau PRIVATE plateau_app)
set_target_properties(plateau PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

