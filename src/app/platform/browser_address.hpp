// The end of the page's address: following a link, making one, and keeping it true to what is open.
#pragma once

#include "ui/window/workspace.hpp"

namespace phonglab {

class BrowserAddress {
public:
    // Adds "Copy link" to the File menu.
    explicit BrowserAddress(ui::Workspace& workspace);
    BrowserAddress(const BrowserAddress&) = delete;
    BrowserAddress& operator=(const BrowserAddress&) = delete;
    ~BrowserAddress() = default;

    // Opens what the address names. Without a link, or with a bad one, that is the opening scene.
    void follow();

    // The same if the user has changed the address. Says whether they had.
    bool follow_if_changed();

    // Makes it name the lesson that is open, and no link that has been left.
    void rewrite();

private:
    void open_link(const std::string& fragment);
    void copy_link();

    ui::Workspace& workspace_;
    std::string known_;  // the address's fragment, as last seen or set
    std::string link_;   // of the last scene that came from one
};

}  // namespace phonglab
