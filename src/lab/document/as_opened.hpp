// What each object and light was when the scene was opened, or when it was added to it.
#pragma once

#include <algorithm>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Items have no identity, so a list is followed from one look to the next.
template <class Item>
class Lineage {
public:
    void start(const std::vector<Item>& opened) {
        *this = {};
        for (const Item& item : opened) present_.push_back({item, item, present_.size()});
    }

    void follow(const std::vector<Item>& items) {
        std::vector<Line> next;
        std::size_t old = 0;
        for (std::size_t i = 0; i < items.size(); ++i) {
            const auto surplus = [&] {
                return std::ssize(present_) - std::ptrdiff_t(old + items.size() - i);
            };
            while (surplus() > 0 && !continues(old, items[i])) removed_.push_back(present_[old++]);
            const bool is_new = old == present_.size() ||
                                (surplus() < 0 && present_[old].last != items[i] &&
                                 i + 1 < items.size() && present_[old].last == items[i + 1]);
            next.push_back(is_new ? line_for(items[i]) : present_[old++]);
            next.back().last = items[i];
        }
        for (; old < present_.size(); ++old) removed_.push_back(present_[old]);
        present_ = std::move(next);
    }

    // `opened` is asked each time, since reloading a file changes it.
    [[nodiscard]] std::vector<Item> origins(const std::vector<Item>& opened) const {
        std::vector<Item> items;
        items.reserve(present_.size());
        for (const Line& line : present_)
            items.push_back(line.place && *line.place < opened.size() ? opened[*line.place]
                                                                      : line.first);
        return items;
    }

private:
    struct Line {
        Item first;
        Item last;
        std::optional<std::size_t> place;  // in the opened list
    };

    // In a list that has shrunk, an item that matches no later one is this one, edited.
    [[nodiscard]] bool continues(std::size_t old, const Item& item) const {
        const auto is_it = [&](const Line& line) { return line.last == item; };
        return is_it(present_[old]) ||
               std::none_of(present_.begin() + std::ptrdiff_t(old), present_.end(), is_it);
    }

    // Undo brings back one that was removed.
    [[nodiscard]] Line line_for(const Item& item) const {
        const auto found = std::ranges::find(removed_, item, &Line::last);
        return found == removed_.end() ? Line{item, item} : *found;
    }

    std::vector<Line> present_;
    std::vector<Line> removed_;
};

// The baseline is the scene as it was opened or last saved, which for recovered work is none.
class AsOpened {
public:
    // Call it before a scene without a camera is given one.
    void start(const Scene& scene, const std::optional<Scene>& saved);

    // The baseline, with an object and a light for each that `scene` has now. Its camera is none if
    // the file had none, and the objects have moved since they were framed. Call it every frame.
    Scene beside(const Scene& scene, const std::optional<Scene>& saved);

private:
    Lineage<Object> objects_;
    Lineage<Light> lights_;
    Scene recovered_;
    bool had_camera_ = false;
};

}  // namespace phonglab
