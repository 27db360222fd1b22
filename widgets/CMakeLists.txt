plateau_library(plateau_widgets FOLDERS . LINKS plateau_presentation Qt6::Widgets Qt6::PrintSupport Qt6::Charts Qt6::Svg)
set_target_properties(plateau_widgets PROPERTIES AUTOMOC ON)
plateau_optimise_lightly(plateau_widgets)
target_precompile_headers(plateau_widgets PRIVATE ${plateau_qt_widget_headers})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(plateau_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(plateau_widgets manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
