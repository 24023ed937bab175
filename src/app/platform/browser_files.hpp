// Opening and saving in a page, which sees no folder of the user's. Files come by drop or picker
// into the page's own file system (web/files.js), and whatever is saved there is also downloaded.
#pragma once

#include "ui/window/workspace.hpp"

namespace phonglab {

class BrowserFiles {
public:
    // Takes the place of the window's file dialog, and adds to its File menu.
    explicit BrowserFiles(ui::Workspace& workspace);
    BrowserFiles(const BrowserFiles&) = delete;
    BrowserFiles& operator=(const BrowserFiles&) = delete;
    ~BrowserFiles() = default;

    // Opens what has come since the last call. Says whether anything had.
    bool open_arrivals();

private:
    void ask(ui::FileRequest request, const fs::path& folder);
    void answer(ui::FileRequest request, const fs::path& folder);
    void open_delivery(const fs::path& folder);
    void add_delivery(const fs::path& folder, std::vector<fs::path> files);
    void open_addition(std::vector<fs::path> files, const fs::path& folder);
    [[nodiscard]] fs::path working_folder();

    ui::Workspace& workspace_;
    std::optional<ui::FileRequest> picking_;  // what the picker is for, unless it is like a drop
    fs::path newest_;                         // where the last model went
};

// An empty folder in the page.
fs::path new_page_folder();

}  // namespace phonglab
