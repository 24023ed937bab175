#include "phonglab/io/finder.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "phonglab/io/code_pages.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/system.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// Models name these too, and a converted copy often lies in their place.
constexpr std::string_view unread_image_extensions =
    ".psd .psb .xcf .exr .gif .avif .heic .jxl .jp2 .ktx .ktx2 .basis .tx .tex .vtf .blp .pcx .iff "
    ".pic .rgb .sgi .ppm .pgm";

constexpr std::array<std::string_view, 14> nearby_folders{".",
                                                          "textures",
                                                          "texture",
                                                          "tex",
                                                          "maps",
                                                          "images",
                                                          "materials",
                                                          "materials/textures",
                                                          "../textures",
                                                          "../texture",
                                                          "../maps",
                                                          "../images",
                                                          "../materials",
                                                          "../materials/textures"};

// Lower case for ASCII, Latin-1, Greek and Cyrillic.
std::u32string folded(std::string_view name) {
    std::u32string codes = code_points(name);
    for (char32_t& c : codes) {
        const bool capital = (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE) ||
                             (c >= 0x391 && c <= 0x3A9) || (c >= 0x410 && c <= 0x42F);
        if (capital) c += 0x20;
    }
    return codes;
}

// What is left of a name whatever the code page, and whether accents are composed (Windows) or
// apart (macOS): its ASCII, with one mark for each run of anything else.
std::u32string skeleton(std::string_view name) {
    std::u32string bones;
    for (const char32_t c : folded(name)) {
        if (c >= 0x300 && c < 0x370 && !bones.empty()) bones.pop_back();
        if (c < 0x80) {
            bones += c;
        } else if (!bones.ends_with(U'\uFFFD')) {
            bones += U'\uFFFD';
        }
    }
    return bones;
}

// Whether two names can be the same one, spelt by different systems. Two names in plain composed
// Unicode that differ are different names.
bool may_be_respelt(std::string_view name) {
    return valid_utf8(name) != name || std::ranges::any_of(code_points(name), [](char32_t c) {
               return c >= 0x300 && c < 0x370;
           });
}

// The paths that a name may stand for, with forward slashes. Code pages are decoded first, since
// half of a Shift JIS letter can be the byte of a backslash.
std::vector<std::string> spellings_of(std::string_view name) {
    std::vector<std::string> spellings = code_page_readings(name);
    // A name that is not UTF-8 is matched loosely, so it comes after its exact readings.
    spellings.emplace(valid_utf8(name) == name ? spellings.begin() : spellings.end(), name);
    if (contains(name, "%")) spellings.push_back(percent_decoded(name));
    for (std::string& spelling : spellings) {
        spelling = replaced(spelling, "\\", "/");
        if (spelling.starts_with("file://")) spelling.erase(0, 7);
    }
    return spellings;
}

bool may_name_an_image(std::string_view extension) {
    return extension.empty() || is_one_of(extension, image_extensions) ||
           is_one_of(extension, unread_image_extensions);
}

std::vector<fs::path> entries_of(const fs::path& folder) {
    std::vector<fs::path> entries;
    std::error_code failure;
    for (fs::directory_iterator at{folder, failure}, end; !failure && at != end;
         at.increment(failure)) {
        entries.push_back(at->path());
    }
    std::sort(entries.begin(), entries.end());
    return entries;
}

}  // namespace

const Finder::Listing& Finder::listing(const fs::path& folder) {
    const auto [known, fresh] = listings_.try_emplace(folder);
    if (fresh) {
        for (const fs::path& entry : entries_of(folder)) {
            // An archive from another country unpacks to names in its code page.
            const std::string name = utf8(entry.filename());
            std::vector<std::string> spellings;
            if (valid_utf8(name) != name) spellings = code_page_readings(name);
            spellings.push_back(name);
            for (const std::string& spelling : spellings)
                known->second.emplace(skeleton(spelling), Entry{spelling, entry});
        }
    }
    return known->second;
}

std::optional<fs::path> Finder::entry_like(const fs::path& folder, std::string_view name) {
    const auto [from, to] = listing(folder).equal_range(skeleton(name));
    const bool only = std::all_of(from, to, [&, first = from](const Listing::value_type& other) {
        return other.second.path == first->second.path;
    });
    std::optional<fs::path> alike;
    for (auto at = from; at != to; ++at) {
        const auto& [spelling, path] = at->second;
        if (spelling == name) return path;
        const bool respelt = only && (may_be_respelt(name) || may_be_respelt(spelling));
        if (!alike && (respelt || folded(spelling) == folded(name))) alike = path;
    }
    return alike;
}

std::optional<fs::path> Finder::follow(fs::path folder, std::string_view relative) {
    for (const std::string_view step : split(relative, '/')) {
        if (step.empty() || step == ".") continue;
        const std::optional<fs::path> next =
            step == ".." ? folder.parent_path() : entry_like(folder, step);
        if (!next) return {};
        folder = *next;
    }
    return folder;
}

// Tries the longest tail of the name first: "C:/art/wood/oak.png" may be "wood/oak.png" here.
std::optional<fs::path> Finder::search(std::string_view name) {
    for (;;) {
        for (const fs::path& folder : folders_) {
            for (const std::string_view nearby : nearby_folders) {
                const std::optional<fs::path> base = follow(folder, nearby);
                std::optional<fs::path> file = base ? follow(*base, name) : std::nullopt;
                if (file && is_file(*file)) return file;
            }
        }
        const std::size_t slash = name.find_first_of("/:");
        if (slash == std::string_view::npos) return {};
        name.remove_prefix(slash + 1);
    }
}

std::optional<fs::path> Finder::as_written(std::string_view name) {
    // On Windows this form would reach out to another machine.
    if (name.starts_with("//") || name.starts_with("\\\\")) return {};
    for (const fs::path& folder : folders_) {
        const fs::path file = folder / path_from_utf8(valid_utf8(name));
        if (is_file(file)) return anchored(file);
    }
    return {};
}

std::optional<Found> Finder::find(std::string_view name) {
    constexpr std::size_t longest_path = 4096;
    if (name.empty() || name.size() > longest_path) return {};
    if (const std::optional<fs::path> file = as_written(name)) return Found{*file};
    const std::vector<std::string> spellings = spellings_of(name);
    for (const std::string& spelling : spellings) {
        if (const std::optional<fs::path> file = as_written(spelling)) return Found{*file};
    }
    for (const std::string& spelling : spellings) {
        if (const std::optional<fs::path> file = search(spelling)) return Found{*file, true};
    }
    // Textures get converted, from PSD say, without the model being told.
    for (const std::string& spelling : spellings) {
        const std::string stem = spelling.substr(0, spelling.rfind('.'));
        if (!may_name_an_image(lower(spelling.substr(stem.size())))) continue;
        for (const std::string_view other : words_of(image_extensions)) {
            if (const std::optional<fs::path> file = search(stem + std::string{other}))
                return Found{*file, true};
        }
    }
    return {};
}

std::string percent_decoded(std::string_view name) {
    std::string plain;
    for (std::size_t at = 0; at < name.size(); ++at) {
        unsigned byte = 0;
        const char* digits = name.data() + at + 1;
        const bool escape = name[at] == '%' && at + 2 < name.size() &&
                            std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        plain += escape ? static_cast<char>(byte) : name[at];
        if (escape) at += 2;
    }
    return plain;
}

bool lies_below(const fs::path& file, const fs::path& folder) {
    const fs::path inside = resolved(file).lexically_relative(resolved(folder));
    return !inside.empty() && *inside.begin() != "..";
}

bool is_image_name(const fs::path& file) {
    return is_one_of(extension_of(file), image_extensions);
}

std::vector<fs::path> sibling_images(const fs::path& file) {
    std::vector<fs::path> siblings = entries_of(file.parent_path());
    std::erase_if(siblings, [&, stem = folded(utf8(file.stem()))](const fs::path& entry) {
        return entry == file || folded(utf8(entry.stem())) != stem || !is_image_name(entry);
    });
    std::ranges::stable_sort(siblings, {}, [](const fs::path& sibling) {
        return image_extensions.find(extension_of(sibling));
    });
    return siblings;
}

std::vector<fs::path> images_near(const fs::path& model) {
    std::vector<fs::path> images;
    for (const std::string_view nearby : {".", "textures", "Textures", "../textures"}) {
        for (const fs::path& entry : entries_of(model.parent_path() / nearby)) {
            if (is_image_name(entry) && is_file(entry)) images.push_back(anchored(entry));
        }
    }
    return images;
}

}  // namespace phonglab
