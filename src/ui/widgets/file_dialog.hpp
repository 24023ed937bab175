#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "phonglab/io/disk.hpp"
#include "ui/widgets/place.hpp"

namespace phonglab::ui {

struct FileRequest {
    enum class Kind { open, save, folder };

    std::string title;
    Kind kind = Kind::open;
    std::string extensions;  // blank-separated; a saved name without one gets the first
    std::string name;        // to start with
    std::function<void(const fs::path&)> chosen;
    std::function<void()> options;               // draws more controls above the buttons
    std::function<void(const fs::path&)> check;  // throws Error to refuse a name and say why
    bool name_only = false;                      // the folder is neither shown nor chosen
    bool takes_anything = false;                 // choosing files is the same as dropping them
};

class FileDialog {
public:
    // `folder` is where it starts; empty is where it was last.
    void ask(FileRequest request, const fs::path& folder);
    void cancel() { request_.reset(); }
    void show();

    [[nodiscard]] bool is_open() const { return request_.has_value(); }

    std::function<std::vector<Place>()> find_places;  // asked each time, as drives come and go

private:
    struct Entry {
        std::string name;
        bool is_folder = false;
    };

    void enter(const fs::path& folder);
    void show_places(float height);
    bool show_list();
    std::optional<fs::path> accepted();

    std::optional<FileRequest> request_;
    fs::path folder_;
    std::string typed_folder_;
    std::vector<Place> places_;
    std::vector<Entry> entries_;
    std::string problem_;
    fs::path confirmed_;  // the existing file that the user was told about
    bool focus_name_ = false;
};

}  // namespace phonglab::ui
