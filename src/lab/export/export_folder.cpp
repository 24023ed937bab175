#include "lab/export/export_folder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>

#include "phonglab/error.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/system.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

using NamedFiles = std::map<std::string, std::string>;

constexpr const char* record_name = ".phonglab-export";
constexpr std::string_view record_heading =
    "# What phonglab exported here, so that it can tell which files have been edited since.";

std::string printed_fingerprint(std::string_view bytes) {
    return fmt::format("{:016x}", fingerprint(bytes));
}

std::string contents_of(const fs::path& file) {
    return read_file(file, limits::model_bytes);
}

// Each file's fingerprint, by its name. Empty if the folder has no record.
NamedFiles read_record(const fs::path& file) {
    NamedFiles record;
    if (!is_file(file)) return record;
    const std::string whole = contents_of(file);
    std::string_view text = whole;
    if (take_line(text) != record_heading)
        throw Error{utf8(file) +
                    ": not written: it is no record of an export; choose another folder"};
    while (!text.empty()) {
        std::string_view line = take_line(text);
        const std::string_view print = take_word(line);
        if (!print.empty()) record[std::string{trimmed(line)}] = print;
    }
    return record;
}

std::string record_text(NamedFiles record, const NamedFiles& files) {
    for (const auto& [name, bytes] : files) record[name] = printed_fingerprint(bytes);
    std::string text = fmt::format("{}\n", record_heading);
    for (const auto& [name, print] : record) text += fmt::format("{} {}\n", print, name);
    return text;
}

// Without a record there are only times to go by. An export writes its files within moments, in
// the order of their names, so a file that is newer than one after it has been edited.
bool looks_exported(const fs::path& folder, const std::string& name) {
    constexpr std::chrono::seconds moments{5};
    const fs::path header = folder / "lighting.hpp";
    if (!is_file(header) || !contents_of(header).starts_with("// The values tuned in phonglab"))
        return false;
    std::error_code failure;
    const fs::file_time_type written = fs::last_write_time(folder / name, failure);
    fs::file_time_type earliest = fs::file_time_type::max();
    for (const char* other : {"lighting.hpp", "lighting.sprj", "lighting.vert", "model.obj"}) {
        const fs::file_time_type other_written = fs::last_write_time(folder / other, failure);
        if (failure) continue;
        if (name < other && written > other_written) return false;
        earliest = std::min(earliest, other_written);
    }
    return std::chrono::abs(written - earliest) <= moments;
}

// Where each file goes. Makes the folders for them.
std::map<fs::path, std::string_view> placed_in(const fs::path& folder, const NamedFiles& files) {
    std::map<fs::path, std::string_view> placed;
    for (const auto& [name, bytes] : files) {
        const fs::path parent = (folder / name).parent_path();
        std::error_code failure;
        fs::create_directories(parent, failure);
        if (failure)
            throw Error{
                fmt::format("{}: cannot make the folder: {}", utf8(parent), failure.message())};
        placed[folder / name] = bytes;
    }
    return placed;
}

fs::path keep_copies(const fs::path& folder, const NamedFiles& files) {
    if (files.empty()) return {};
    fs::path copies = folder / "earlier";
    std::error_code ignored;
    for (int n = 2; fs::exists(copies, ignored); ++n)
        copies = folder / fmt::format("earlier_{}", n);
    write_files(placed_in(copies, files));
    return copies;
}

}  // namespace

fs::path write_export(const fs::path& folder, const NamedFiles& files, const Inputs& inputs) {
    // "new/.." means nothing until "new" is made, and then it may hold the scene's own files.
    const fs::path place = resolved(folder / ".");

    inputs.check_target(place / record_name);
    const NamedFiles record = read_record(place / record_name);
    NamedFiles unrecorded;
    std::vector<std::string> refused;
    for (const auto& [name, bytes] : files) {
        inputs.check_target(place / name);
        if (!is_file(place / name)) continue;
        std::string present = contents_of(place / name);
        const auto recorded = record.find(name);
        if (present == bytes ||
            (recorded != record.end() && recorded->second == printed_fingerprint(present)))
            continue;
        if (record.empty() && looks_exported(place, name)) {
            unrecorded[name] = std::move(present);
        } else {
            refused.push_back(name + (recorded == record.end()
                                          ? " (not an untouched export)"
                                          : " (edited since the last export)"));
        }
    }
    if (!refused.empty()) {
        throw Error{fmt::format("{}: nothing was exported, since it would replace {}. Move {} "
                                "away, or choose another folder",
                                utf8(folder), fmt::join(refused, ", "),
                                refused.size() == 1 ? "it" : "them")};
    }
    fs::path copies = keep_copies(place, unrecorded);
    const std::string next_record = record_text(record, files);
    std::map<fs::path, std::string_view> placed = placed_in(place, files);
    placed[place / record_name] = next_record;
    write_files(placed);
    return copies;
}

std::string note_on_copies(const fs::path& copies) {
    return "the earlier export may have had edits, so the files that changed were first copied "
           "to " +
           utf8(copies);
}

}  // namespace phonglab
