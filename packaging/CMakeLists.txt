include(GNUInstallDirs)
set(PLATEAU_MAINTAINER "Plateau project <plateau@example.org>" CACHE STRING "The package's contact; set it to your own")

install(TARGETS plateau)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/datasets/ DESTINATION ${CMAKE_INSTALL_DATADIR}/plateau/datasets
        FILES_MATCHING PATTERN *.csv PATTERN *.json PATTERN README.md)
set(doc_dir ${CMAKE_INSTALL_DATADIR}/doc/plateau)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md DESTINATION ${doc_dir})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_dir})

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES linux/plateau.desktop DESTINATION ${share}/applications)
install(FILES linux/plateau-mime.xml DESTINATION ${share}/mime/packages RENAME plateau.xml)
install(FILES linux/org.example.plateau.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/plateau.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES linux/completion.bash DESTINATION ${share}/bash-completion/completions RENAME plateau)
install(FILES linux/completion.zsh DESTINATION ${share}/zsh/vendor-completions RENAME _plateau)
install(FILES linux/copyright DESTINATION ${doc_dir})

# Debian wants these two compressed, and without a time stamp.
function(install_compressed template name destination)
    configure_file(${template} ${name} @ONLY)
    execute_process(COMMAND gzip -9nkf ${CMAKE_CURRENT_BINARY_DIR}/${name} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
endfunction()
string(TIMESTAMP PLATEAU_DATE "%a, %d %b %Y %H:%M:%S +0000" UTC)
install_compressed(linux/plateau.1.in plateau.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(linux/changelog.in changelog ${doc_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME plateau)
set(CPACK_PACKAGE_CONTACT ${PLATEAU_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for software reliability")
set(CPACK_PACKAGE_DESCRIPTION "Plateau reads a failure log or a tracker export, compares reliability growth
models, forecasts the failures to come, plans the release and the team, and
writes a PDF report. It has a window and a command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes the scan of the program: the group [run] of the list.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS debian-packages.txt)
file(READ debian-packages.txt packages)
string(REGEX MATCH "\\[run\\]\n([^\n]+\n)+" run_group "${packages}")
string(REGEX MATCHALL "\n[a-z][^\n]*" run_packages "${run_group}")
list(TRANSFORM run_packages STRIP)
list(JOIN run_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS qt6-wayland)
include(CPack)
