#pragma once

#include "window/hand.hpp"

namespace phonglab::ui {

// Places in the picture, while it is not a grid and no drawer is open.
inline constexpr Vec2 on_left_ball{0.32, 0.5};
inline constexpr Vec2 on_right_ball{0.68, 0.5};

// Opens a file with a ball of Kd 0.5 and one of Kd 0.9, and these further keys.
inline void open_two_balls(Hand& hand, const std::string& keys = R"("time": 0)") {
    const Scratch folder;
    hand.workspace.document.open(folder.write("balls.json", R"({"phonglab": 1,
        "camera": {"eye": [0, 0.5, 7], "target": [0, 0, 0], "fov_y": 40},
        "objects": [
            {"model": "sphere", "tessellation": 16, "translate": [-1.3, 0, 0], "material": {"kd": 0.5}},
            {"model": "sphere", "tessellation": 16, "translate": [1.3, 0, 0], "material": {"kd": 0.9}}],
        )" + keys + "}"));
    hand.settle();
    REQUIRE(hand.scene.objects.size() == 2);
}

}  // namespace phonglab::ui
