// The lessons and examples that come with the program.
#pragma once

#include "phonglab/io/disk.hpp"

namespace phonglab {

struct Assets {
    fs::path folder;
    std::string absence;  // what to say if they are not there
};

// Beside the program in the Windows download, and under share/ when built or installed.
Assets find_assets(const fs::path& program);

}  // namespace phonglab
