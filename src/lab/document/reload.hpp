// Following the files behind a scene as they change on disk.
#pragma once

#include <functional>
#include <set>

#include "phonglab/io/files.hpp"
#include "phonglab/io/system.hpp"

namespace phonglab {

// Polls by name, which also sees editors that save by renaming a new file over the old.
class FileWatch {
public:
    // The scene's files that differ from when they were last reported, and have held still since
    // the poll before, so that none is read half written. A locked one waits for its release.
    std::set<fs::path> poll(const Scene& scene);

private:
    using Stamp = std::optional<FileStamp>;
    struct Seen {
        Stamp reported;
        Stamp latest;
    };

    std::map<fs::path, Seen> seen_;
};

// Puts what was read into a scene, leaving the user's tweaks as they are.
using SceneChange = std::function<void(Scene&)>;

// Reads again the models and images of `scene` that depend on `files`. Throws if one cannot be.
SceneChange reread(const Scene& scene, const std::set<fs::path>& files, const Listener& listener);

}  // namespace phonglab
