// Writing an export into a folder that may hold an earlier one, and other people's files.
#pragma once

#include "phonglab/io/inputs.hpp"

namespace phonglab {

// Writes `files`, by their names in `folder`, and a record of them. It replaces only what the
// record knows to be an unedited export; otherwise it throws, naming the files, and writes nothing.
//
// An export without a record may hide edits. Those of its files that differ are copied into a
// folder first, which is returned; otherwise the result is empty.
fs::path write_export(const fs::path& folder, const std::map<std::string, std::string>& files,
                      const Inputs& inputs);

// What to tell the user about such a folder.
std::string note_on_copies(const fs::path& copies);

}  // namespace phonglab
