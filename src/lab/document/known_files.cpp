#include "lab/document/known_files.hpp"

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"

namespace phonglab {
namespace {

std::optional<std::uint64_t> present_fingerprint(const fs::path& file) {
    try {
        return fingerprint(read_text(file));
    } catch (const Error&) {
        return {};
    }
}

}  // namespace

void KnownFiles::read(const fs::path& file, std::string_view text) {
    Entry& entry = entry_for(file);
    entry.contested |= entry.fingerprint && entry.fingerprint != fingerprint(text);
    entry.fingerprint = fingerprint(text);
    entry.outdated = false;
}

void KnownFiles::settle(const fs::path& file) {
    Entry& entry = entry_for(file);
    entry.fingerprint = present_fingerprint(file);
    entry.outdated = false;
}

void KnownFiles::step(const fs::path& file) {
    Entry& entry = entry_for(file);
    entry.outdated = entry.contested;
}

bool KnownFiles::has(const fs::path& file) const {
    return index_of(file) < entries_.size();
}

OnDisk KnownFiles::state(const fs::path& file) const {
    if (!is_file(file)) return OnDisk::as_known;
    const Entry entry = has(file) ? entries_[index_of(file)] : Entry{};
    if (!entry.fingerprint) return OnDisk::unknown;
    return entry.outdated || entry.fingerprint != present_fingerprint(file) ? OnDisk::changed
                                                                            : OnDisk::as_known;
}

KnownFiles::Entry& KnownFiles::entry_for(const fs::path& file) {
    return has(file) ? entries_[index_of(file)] : entries_.emplace_back(Entry{anchored(file)});
}

std::size_t KnownFiles::index_of(const fs::path& file) const {
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.file == file || same_file(entry.file, file);
    });
    return static_cast<std::size_t>(found - entries_.begin());
}

}  // namespace phonglab
