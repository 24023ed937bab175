// Files that were handed over together, as a web page gets them. It sees nothing that lies beside
// a model, so most of a delivery is there to be found, and not to be opened.
#pragma once

#include <vector>

#include "phonglab/io/disk.hpp"

namespace phonglab {

struct Delivery {
    enum class Kind {
        whole,     // it has a model, and needs no file that came before
        addition,  // a scene, shaders, images or libraries, which go with the earlier files
        several,   // more than one thing could be opened, and the user must say which
    };

    Kind kind = Kind::addition;
    std::vector<fs::path> to_open;  // may be empty
};

// All files in and under a folder, in the order of their names.
std::vector<fs::path> files_under(const fs::path& folder);

Delivery delivery_in(const fs::path& folder);

// Moves every file to the same place under `to`, in the place of any that is there.
void move_files(const fs::path& from, const fs::path& to);

// Takes the page's own folders, such as /files/12/, out of the paths in a message.
std::string without_page_folders(std::string message);

}  // namespace phonglab
