#pragma once

#include <filesystem>
#include <string>

namespace phonglab::ui {

// A folder or a drive that the file dialog reaches with one click.
struct Place {
    std::string name;
    std::filesystem::path folder;
};

}  // namespace phonglab::ui
