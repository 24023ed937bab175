// Joins the parsed chunks of an OBJ file into one model, checking every index on the way.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "phonglab/error.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/obj/materials.hpp"
#include "phonglab/io/obj/stream.hpp"
#include "phonglab/io/obj/vertex_colors.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

class ObjJoiner {
public:
    ObjJoiner(const fs::path& file, Model& model) : materials{file}, file_{file}, model_{model} {}

    Soup join(std::vector<ObjChunk> chunks) {
        std::vector<glm::ivec3> starts;
        std::size_t triangles = 0;
        reserve_vertices(chunks);
        for (ObjChunk& chunk : chunks) {
            starts.push_back(totals());
            take_vertices(chunk);
            triangles += chunk.triangles;
            lines_before_ += chunk.lines;
        }
        if (triangles == 0) refuse_faceless(chunks);
        std::vector<std::string> guesses;
        soup_.colors = colors_.finish(soup_.positions.size(), guesses);
        for (const std::string& guess : guesses) warn(guess, 0, guess);

        soup_.triangles.reserve(triangles);
        lines_before_ = 0;
        for (std::size_t i = 0; i < chunks.size(); ++i) {
            take_faces(chunks[i], starts[i]);
            lines_before_ += chunks[i].lines;
            chunks[i] = {};
        }
        unusable_.finish(soup_, file_, model_.warnings);
        return std::move(soup_);
    }

    ObjMaterials materials;

private:
    [[nodiscard]] glm::ivec3 totals() const {
        return {soup_.positions.size(), soup_.uvs.size(), soup_.normals.size()};
    }

    // Says each kind of thing once, at its first line.
    void warn(const std::string& kind, std::size_t line, std::string_view what) {
        if (!said_.insert(kind).second) return;
        const std::string place = line > 0 ? fmt::format(":{}", lines_before_ + line) : "";
        model_.warnings.push_back(fmt::format("{}{}: {}", utf8(file_.filename()), place, what));
    }

    void reserve_vertices(const std::vector<ObjChunk>& chunks) {
        using Counts = glm::vec<3, std::size_t>;
        Counts counts{0};
        for (const ObjChunk& chunk : chunks)
            counts += Counts{chunk.positions.size(), chunk.uvs.size(), chunk.normals.size()};
        soup_.positions.reserve(counts.x);
        soup_.uvs.reserve(counts.y);
        soup_.normals.reserve(counts.z);
    }

    void take_vertices(ObjChunk& chunk) {
        const auto move_over = [](auto& from, auto& to) {
            to.insert(to.end(), from.begin(), from.end());
            std::remove_reference_t<decltype(from)>{}.swap(from);
        };
        const std::size_t start = soup_.positions.size();
        move_over(chunk.positions, soup_.positions);
        move_over(chunk.uvs, soup_.uvs);
        move_over(chunk.normals, soup_.normals);
        colors_.add(chunk, start);
        for (const auto& [position, line, word] : chunk.unusable) {
            unusable_.add(static_cast<std::uint32_t>(start + position),
                          fmt::format(":{}: \"{}\" is not a usable number", lines_before_ + line,
                                      excerpt(word)));
        }
    }

    [[noreturn]] void refuse_faceless(const std::vector<ObjChunk>& chunks) const {
        if (soup_.positions.empty())
            throw Error{utf8(file_) + ": not a model: it has no vertices or faces"};
        for (const ObjChunk& chunk : chunks) {
            if (!chunk.undrawn.empty()) throw no_faces(file_, chunk.undrawn);
        }
        throw Error{fmt::format("{}. If not, it is cut short", no_faces(file_, "points").what())};
    }

    void apply(const ObjChunk::Switch& change) {
        if (change.keyword == "mtllib") {
            materials.add_library(change.arguments, lines_before_ + change.line);
        } else if (change.keyword == "usemtl") {
            material_name_ = material_name(change.arguments);
            material_line_ = lines_before_ + change.line;
            material_ = no_index;
        } else {
            std::string_view arguments = change.arguments;
            const std::string word = lower(take_word(arguments));
            group_ = word == "off" || word == "0"
                         ? faceted
                         : groups_.try_emplace(word, static_cast<std::uint32_t>(groups_.size() + 1))
                               .first->second;
        }
    }

    Corner resolve(glm::ivec3 written, glm::ivec3 seen, std::size_t line) {
        const glm::ivec3 total = totals();
        glm::uvec3 index{no_index};
        for (int list = 0; list < 3; ++list) {
            const int at = written[list] < 0 ? seen[list] + written[list] : written[list] - 1;
            if (at >= 0 && at < total[list]) {
                index[list] = static_cast<std::uint32_t>(at);
            } else if (list == 0 || written[list] != 0) {
                complain(list, written[list], written[list] < 0 ? seen[list] : total[list], line);
            }
        }
        return {index[0], index[1], index[2]};
    }

    void complain(int list, int written, int count, std::size_t line) {
        const std::string what = list == 0 ? "vertex" : list == 1 ? "UV" : "normal";
        if (said_.contains(what)) return;
        const std::string why = written == 0
                                    ? "face uses vertex 0, but OBJ counts from 1"
                                    : fmt::format("face uses {} {}, but the file has {}{}", what,
                                                  written, count, written < 0 ? " before it" : "");
        if (list == 0)
            throw Error{fmt::format("{}:{}: {}", utf8(file_), lines_before_ + line, why)};
        warn(what, line, why + "; took it as absent");
    }

    void take_faces(const ObjChunk& chunk, glm::ivec3 start) {
        for (const auto& [kind, remark] : chunk.warnings) warn(kind, remark.line, remark.text);
        auto change = chunk.switches.begin();
        auto seen = chunk.seen.begin();
        auto written = chunk.corners.begin();
        for (std::size_t i = 0; i < chunk.faces.size(); ++i) {
            for (; change != chunk.switches.end() && change->face == i; ++change) apply(*change);
            if (std::next(seen) != chunk.seen.end() && std::next(seen)->face == i) ++seen;
            const ObjChunk::Face& face = chunk.faces[i];
            corners_.resize(face.corners);
            for (Corner& corner : corners_) {
                corner = resolve(*written++, start + seen->counts, face.line);
            }
            if (unusable_.spoil(corners_)) continue;
            if (material_ == no_index) {
                material_ = materials.use(
                    material_name_, material_name_ ? material_line_ : lines_before_ + face.line);
            }
            cutter_.add(soup_, corners_, material_, group_);
        }
        for (; change != chunk.switches.end(); ++change) apply(*change);
    }

    fs::path file_;
    Model& model_;
    Soup soup_;
    VertexColors colors_;
    UnusableVertices unusable_;
    FaceCutter cutter_;
    std::vector<Corner> corners_;
    std::set<std::string> said_;
    std::size_t lines_before_ = 0;
    std::optional<std::string> material_name_;
    std::size_t material_line_ = 0;
    std::uint32_t material_ = no_index;  // until a face uses it
    std::map<std::string, std::uint32_t> groups_;
    std::uint32_t group_ = smooth_by_angle;
};

}  // namespace

void read_obj(const fs::path& file, Model& model, const Listener& listener) {
    ObjJoiner joiner{file, model};
    Soup soup = joiner.join(parse_obj_file(file, listener));
    joiner.materials.request_images();  // they decode while the mesh is built
    report_progress(listener, 0.85);
    build_mesh(std::move(soup), model, utf8(file.filename()));
    report_progress(listener, 0.95);
    joiner.materials.finish(model);
}

}  // namespace phonglab
