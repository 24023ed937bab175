// What the text files that a window may save over held when it last saw them.
#pragma once

#include <optional>
#include <vector>

#include "phonglab/io/disk.hpp"

namespace phonglab {

// What saving over a file would replace: nothing that is news, someone's later changes, or a text
// that was never seen.
enum class OnDisk { as_known, changed, unknown };

class KnownFiles {
public:
    // The window has taken in the file's text.
    void read(const fs::path& file, std::string_view text);

    // The file as it is now is the one to compare with: it has just been opened or saved.
    void settle(const fs::path& file);

    // The window holds texts for this file that do not come from the one on disk.
    void contest(const fs::path& file) { entry_for(file).contested = true; }

    // The window went back or on to another of its texts, which may be one of those.
    void step(const fs::path& file);

    [[nodiscard]] bool has(const fs::path& file) const;
    [[nodiscard]] OnDisk state(const fs::path& file) const;

private:
    struct Entry {
        fs::path file;
        std::optional<std::uint64_t> fingerprint;
        bool contested = false;
        bool outdated = false;  // the window's text is from before the one that was read
    };

    Entry& entry_for(const fs::path& file);
    [[nodiscard]] std::size_t index_of(const fs::path& file) const;

    std::vector<Entry> entries_;
};

}  // namespace phonglab
