# Plain C++: Qt is not on its include path.
plateau_library(plateau_core FOLDERS data models fitting learning forecast planning document assessment)
target_link_libraries(plateau_core PRIVATE Eigen3::Eigen Boost::headers dlib::dlib Threads::Threads)

# glibc's vector maths, where there is any. Choosing a routine at start-up does not go with the sanitizers.
include(CheckLibraryExists)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT PLATEAU_SANITIZERS)
    check_library_exists(mvec _ZGVeN8v_erfc "" PLATEAU_HAS_LIBMVEC)
endif()
if(PLATEAU_HAS_LIBMVEC)
    target_compile_definitions(plateau_core PUBLIC PLATEAU_HAS_LIBMVEC)
    target_link_libraries(plateau_core PUBLIC mvec)
    # Threading the jumps would put branches back around the calls in the loops.
    set_source_files_properties(fitting/growth_problem.cpp forecast/growth_models.cpp forecast/learned_models.cpp
                                forecast/process_models.cpp learning/perceptron.cpp learning/population.cpp
                                PROPERTIES COMPILE_OPTIONS "-O3;-fno-trapping-math;-fno-thread-jumps")
endif()

plateau_library(plateau_io FOLDERS io LINKS plateau_core Qt6::Core Qt6::Network)
target_link_libraries(plateau_io PRIVATE QuaZip::QuaZip ZLIB::ZLIB LibArchive::LibArchive LibXml2::LibXml2)
target_precompile_headers(plateau_io PRIVATE ${plateau_qt_core_headers})
file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/datasets/*.csv ${PROJECT_SOURCE_DIR}/datasets/scenarios/*.json)
qt_add_resources(plateau_io samples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${samples})
qt_add_resources(plateau_io vocabulary PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${PROJECT_SOURCE_DIR}/resources/vocabulary.json ${PROJECT_SOURCE_DIR}/resources/tracker_words.json
                       ${PROJECT_SOURCE_DIR}/resources/log_layouts.json)
qt_add_resources(plateau_io earlier_vocabulary PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${PROJECT_SOURCE_DIR}/resources/vocabulary-1.json ${PROJECT_SOURCE_DIR}/resources/vocabulary-2.json)
target_link_libraries(plateau_io PRIVATE ${UCHARDET_LIBRARY})
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(plateau_io TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE messages OPTIONS -silent)
qt_add_resources(plateau_io messages PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${messages})

# Qt Gui for QUndoStack only.
plateau_library(plateau_workspace FOLDERS workspace LINKS plateau_io Qt6::Concurrent Qt6::Gui)
target_link_libraries(plateau_workspace PUBLIC qt6keychain)
set_target_properties(plateau_workspace PROPERTIES AUTOMOC ON)
plateau_optimise_lightly(plateau_workspace)
target_precompile_headers(plateau_workspace PRIVATE ${plateau_qt_core_headers} <QFuture> <QUndoStack> document/document.h)

plateau_library(plateau_presentation FOLDERS presentation LINKS plateau_workspace)
plateau_optimise_lightly(plateau_presentation)
target_precompile_headers(plateau_presentation REUSE_FROM plateau_workspace)
