// The bar under the picture. It opens a drawer, and dragging it resizes that drawer.
#pragma once

#include <map>

namespace phonglab::ui {

enum class Drawer { closed, probe, plots, shader };

struct DrawerBar {
    Drawer open = Drawer::closed;
    // Of the height that the picture and the drawer have together.
    std::map<Drawer, float> share{{Drawer::closed, 0.0F},
                                  {Drawer::probe, 0.4F},
                                  {Drawer::plots, 0.42F},
                                  {Drawer::shader, 0.45F}};

    void toggle(Drawer drawer) { open = open == drawer ? Drawer::closed : drawer; }
};

void drawer_bar(DrawerBar& state, float whole_height);

}  // namespace phonglab::ui
