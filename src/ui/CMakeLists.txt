# The panels that a host can embed. Inside another project they are built only if it links them.
file(GLOB sources CONFIGURE_DEPENDS panels/*.cpp)
add_library(phonglab_ui STATIC ${sources} widgets/controls.cpp widgets/gauges.cpp widgets/popups.cpp
            widgets/spotlight.cpp)
add_library(phonglab::ui ALIAS phonglab_ui)
target_link_libraries(phonglab_ui PUBLIC phonglab imgui::imgui PRIVATE fmt::fmt)
target_sources(phonglab_ui PUBLIC FILE_SET HEADERS BASE_DIRS . FILES phonglab/ui.hpp)
set_target_properties(phonglab_ui PROPERTIES EXPORT_NAME ui EXCLUDE_FROM_ALL $<NOT:$<BOOL:${PROJECT_IS_TOP_LEVEL}>>)
phonglab_own_code(phonglab_ui)

if(PHONGLAB_PROGRAM)
  # The code editor's text and keys, which are tested without ImGui.
  file(GLOB sources CONFIGURE_DEPENDS widgets/text/*.cpp)
  add_library(phonglab_text STATIC ${sources})
  target_link_libraries(phonglab_text PUBLIC phonglab)
  phonglab_own_code(phonglab_text)

  # The rest of the program's interface. It knows no GLFW.
  file(GLOB sources CONFIGURE_DEPENDS widgets/*.cpp window/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/widgets/(controls|gauges|popups|spotlight)\\.cpp$")
  add_library(phonglab_window STATIC ${sources})
  target_link_libraries(phonglab_window PUBLIC phonglab_ui phonglab_text phonglab_lab)
  phonglab_own_code(phonglab_window)
endif()
