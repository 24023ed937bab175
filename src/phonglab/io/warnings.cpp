#include "phonglab/io/warnings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// The warning without what it quotes, and without the 12 of "house.mtl:12: ".
std::string wording_of(std::string_view warning) {
    std::string wording;
    const std::vector<std::string_view> pieces = split(warning, '"');
    for (std::size_t i = 0; i < pieces.size(); i += 2) wording.append(pieces[i]) += '"';
    const std::size_t end = wording.find(": ");
    if (end == std::string::npos || end == 0) return wording;
    const std::size_t colon = wording.find_last_not_of("0123456789", end - 1);
    if (colon != std::string::npos && wording[colon] == ':') wording.erase(colon, end - colon);
    return wording;
}

std::string_view first_quoted(std::string_view warning) {
    const std::vector<std::string_view> pieces = split(warning, '"');
    return pieces.size() > 2 ? pieces[1] : "";
}

std::string with_count(const std::vector<std::string_view>& alike) {
    std::string warning{alike.front()};
    if (alike.size() == 1) return warning;
    std::set<std::string_view> seen{first_quoted(alike.front())};
    std::vector<std::string_view> names;
    for (const std::string_view other : alike) {
        if (seen.insert(first_quoted(other)).second) names.push_back(first_quoted(other));
    }
    warning += fmt::format(" ({} times", alike.size());
    const std::size_t shown = std::min<std::size_t>(names.size(), 8);
    for (std::size_t i = 0; i < shown; ++i)
        warning += fmt::format("{} \"{}\"", i == 0 ? ": also" : ",", names[i]);
    if (names.size() > shown) warning += fmt::format(" and {} more", names.size() - shown);
    return warning + ")";
}

}  // namespace

std::vector<std::string> without_repeats(const std::vector<std::string>& warnings) {
    std::set<std::string_view> seen;
    std::map<std::string, std::size_t> numbers;
    std::vector<std::vector<std::string_view>> kinds;
    for (const std::string& warning : warnings) {
        if (!seen.insert(warning).second) continue;
        const auto [number, fresh] = numbers.try_emplace(wording_of(warning), kinds.size());
        if (fresh) kinds.emplace_back();
        kinds[number->second].emplace_back(warning);
    }
    std::vector<std::string> counted(kinds.size());
    std::ranges::transform(kinds, counted.begin(), with_count);
    return counted;
}

}  // namespace phonglab
