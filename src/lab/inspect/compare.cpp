#include "lab/inspect/compare.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lab/inspect/lettering.hpp"
#include "lab/inspect/sweep_words.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

constexpr int most_cells = 256;

std::string subject(Medium medium) {
    return medium == Medium::file ? "compare:" : "The comparison:";
}

int steps(const Sweep& sweep) {
    return sweep.path.empty() ? 1 : std::max(static_cast<int>(sweep.values.size()), 1);
}

// Columns and rows. A split and a difference take the first two columns.
glm::ivec2 shape_of(const Compare& compare, Medium medium) {
    if (compare.layout == Layout::grid) return {steps(compare.columns), steps(compare.rows)};
    if (steps(compare.columns) >= 2) return {2, 1};
    throw Error{medium == Medium::window
                    ? "A split or a difference needs two values. Choose them in the View tab."
                    : "compare.columns: a split or a difference needs a path and two values"};
}

// The columns and rows that a grid's cells are drawn in.
glm::ivec2 arrangement(const Compare& compare, glm::ivec2 size, Medium medium) {
    glm::ivec2 best = shape_of(compare, medium);
    const int count = std::max(best.x, best.y);
    if (medium == Medium::file || std::min(best.x, best.y) > 1 || count < 4 || count > most_cells)
        return best;
    // The height of the largest thing, a little wider than high, that a cell holds.
    const auto room = [&](glm::ivec2 shape) {
        return std::min(size.x / 1.2 / shape.x, double(size.y) / shape.y);
    };
    double to_beat = room(best) * 1.15;
    for (int columns = count; columns > 0; --columns) {
        const glm::ivec2 shape{columns, (count + columns - 1) / columns};
        if (room(shape) < to_beat) continue;
        best = shape;
        to_beat = room(shape);
    }
    return best;
}

std::string label_of(const std::string& path, const std::string& value) {
    for (const Mode& mode : modes) {
        if (path == "shading.mode" && mode.key == value) return std::string{mode.label};
    }
    if (path == "shader.enabled" && (value == "true" || value == "false"))
        return value == "true" ? "your shader" : "reference";
    if (takes_file(path)) return value.substr(value.rfind('/') + 1);
    if (path == "view.show" || path == "shading.model" || path.ends_with(".preset")) return value;
    const std::vector<std::string_view> keys = split(path, '.');
    if (value == "true" || value == "false")
        return fmt::format("{} {}", replaced(keys.back(), "_", " "),
                           value == "true" ? "on" : "off");
    const bool component = keys.size() > 1 && keys.back().size() == 1;
    return fmt::format("{} = {}", fmt::join(keys.end() - (component ? 2 : 1), keys.end(), "."),
                       value);
}

// An error of --set starts with as much of the path as it could follow.
std::string_view without_path(std::string_view message, std::string_view path) {
    const std::size_t end = message.find(": ");
    const bool has_it = end != std::string_view::npos && path.starts_with(message.substr(0, end));
    return has_it ? message.substr(end + 2) : message;
}

void take_step(Cell& cell, const Sweep& sweep, int step, Medium medium) {
    if (sweep.path.empty() || sweep.values.empty()) return;
    const std::string& value = sweep.values.at(static_cast<std::size_t>(step));
    try {
        set_parameter(cell.scene, sweep.path, value);
    } catch (const Error& error) {
        if (medium == Medium::file) throw Error{fmt::format("compare: {}", error.what())};
        throw Error{fmt::format("The comparison cannot set {} to \"{}\": {}",
                                plain_name(sweep.path), excerpt(value),
                                without_path(error.what(), sweep.path))};
    }
    cell.label += cell.label.empty() ? "" : ",  ";
    cell.label += medium == Medium::file ? label_of(sweep.path, value)
                                         : plain_label(cell.scene, sweep.path, value);
}

// In a grid of several rows the cells are small, so each label gets room of its own above its cell.
int label_strip(glm::ivec2 shape, glm::ivec2 size) {
    return shape.y > 1 ? std::min(label_height(size.x), size.y / shape.y / 4) : 0;
}

int split_column(const Compare& compare, int width) {
    return static_cast<int>(std::lround(compare.split * width));
}

void join_at_split(Image& left, const Image& right, int column) {
    for (int y = 0; y < left.height; ++y) {
        std::copy(pixel_at(right, column, y), pixel_at(right, right.width, y),
                  pixel_at(left, column, y));
        if (column > 0 && column < left.width) set_color(left, column, y, Color{1});
    }
}

}  // namespace

void Comparison::sweep(const Scene& scene, double aspect) {
    // Moving the camera, the clock or the line changes no version, unless that is what is swept.
    const Compare& compare = scene.compare;
    const auto sweeps = [&](std::string_view key) {
        return compare.columns.path.starts_with(key) || compare.rows.path.starts_with(key);
    };
    Scene key = scene;
    key.camera = sweeps("camera") ? std::optional{camera_of(scene, aspect)} : std::nullopt;
    key.time = key.compare.split = 0;
    if (swept_ != key) {
        const glm::ivec2 shape = shape_of(compare, medium_);
        if (std::int64_t{shape.x} * shape.y > most_cells)
            throw Error{fmt::format("{} over the limit of {} cells", subject(medium_), most_cells)};
        std::vector<Cell> versions(
            static_cast<std::size_t>(shape.x) * static_cast<std::size_t>(shape.y), Cell{key});
        for (int i = 0; i < shape.x * shape.y; ++i) {
            Cell& cell = versions[static_cast<std::size_t>(i)];
            take_step(cell, compare.columns, i % shape.x, medium_);
            if (compare.layout == Layout::grid) take_step(cell, compare.rows, i / shape.x, medium_);
        }
        versions_ = std::move(versions);
        swept_ = std::move(key);
    }
    for (Cell& cell : versions_) {
        if (!sweeps("camera")) cell.scene.camera = camera_of(scene, aspect);
        if (!sweeps("time")) cell.scene.time = scene.time;
    }
}

std::vector<Cell> Comparison::cells(const Scene& scene, glm::ivec2 size) {
    if (scene.compare.layout == Layout::off) {
        *this = Comparison{medium_};
        return {{scene, "", {0, 0}, size}};
    }
    const glm::ivec2 shape = scene.compare.layout == Layout::grid
                                 ? arrangement(scene.compare, size, medium_)
                                 : glm::ivec2{1};
    const glm::ivec2 pitch = size / shape;
    const glm::ivec2 strip{0, label_strip(shape, size)};
    const glm::ivec2 each = pitch - strip;
    if (each.x < 1 || each.y < 1)
        throw Error{subject(medium_) + " the picture has fewer pixels than the grid has cells"};
    const double aspect = double(each.x) / each.y;
    sweep(scene, aspect);
    std::vector<Cell> placed = versions_;
    for (int i = 0; i < std::ssize(placed); ++i) {
        Cell& cell = placed[static_cast<std::size_t>(i)];
        cell.corner = glm::ivec2{i % shape.x, i / shape.x % shape.y} * pitch + strip;
        cell.size = each;
        cell.number = static_cast<std::size_t>(i);
        // A cell narrower than the whole picture widens its view, so that the sides stay in sight.
        const double narrowing = std::min(double(size.x) / size.y, 1.0) / aspect;
        if (scene.camera && narrowing > 1) {
            double& fov = cell.scene.camera->fov_y;
            fov = glm::degrees(2 * std::atan(std::tan(glm::radians(fov) / 2) * narrowing));
        }
    }
    return placed;
}

Cell Comparison::cell_at(const Scene& scene, glm::ivec2 size, glm::ivec2 pixel) {
    std::vector<Cell> all = cells(scene, size);
    if (scene.compare.layout == Layout::split)
        return all[pixel.x < split_column(scene.compare, size.x) ? 0 : 1];
    if (scene.compare.layout != Layout::grid) return all.front();
    return *std::find_if(all.rbegin(), all.rend(), [&](const Cell& cell) {
        return cell.corner.x <= std::max(pixel.x, 0) &&
               cell.corner.y <= std::max(pixel.y, all[0].corner.y);
    });
}

Image Comparison::picture(Renderer& renderer, const Scene& scene, glm::ivec2 size, int samples) {
    return picture(scene, size, [&](const Cell& cell) {
        return renderer.picture(cell.scene, cell.size.x, cell.size.y, samples);
    });
}

Image Comparison::picture(const Scene& scene, glm::ivec2 size,
                          const std::function<Image(const Cell&)>& drawn) {
    const std::vector<Cell> all = cells(scene, size);
    const int margin = size.y / 60;
    Image image = scene.compare.layout == Layout::grid
                      ? filled_image(size.x, size.y, scene.background)
                      : drawn(all[0]);
    if (scene.compare.layout == Layout::split) {
        const int column = split_column(scene.compare, size.x);
        join_at_split(image, drawn(all[1]), column);
        draw_label(image, all[0].label, {column / 2, margin}, column);
        draw_label(image, all[1].label, {(column + size.x) / 2, margin}, size.x - column);
    } else if (scene.compare.layout == Layout::difference) {
        image = difference(image, drawn(all[1]), scene.compare.gain);
        draw_label(
            image,
            fmt::format("| {}  -  {} |  x {:.3g}", all[0].label, all[1].label, scene.compare.gain),
            {size.x / 2, margin}, size.x);
    } else if (scene.compare.layout == Layout::grid) {
        for (const Cell& cell : all) {
            paste(image, drawn(cell), cell.corner.x, size.y - cell.corner.y - cell.size.y);
            const int strip = label_strip(arrangement(scene.compare, size, medium_), size);
            draw_label(image, cell.label,
                       cell.corner + glm::ivec2{cell.size.x / 2, strip > 0 ? 2 - strip : margin},
                       cell.size.x);
        }
    }
    return image;
}

}  // namespace phonglab
