plateau_library(plateau_app FOLDERS . LINKS plateau_widgets)
set_target_properties(plateau_app PROPERTIES AUTOMOC ON)
target_compile_definitions(plateau_app PRIVATE PLATEAU_VERSION="${PROJECT_VERSION}")
plateau_build_like_widgets(plateau_app)

add_executable(plateau main.cpp)
target_link_libraries(plateau PRIVATE plateau_app)
plateau_build_like_widgets(plateau)
set_target_properties(plateau PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

