#include "lab/check/evidence.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab::check {
namespace {

bool is_before(glsl::Place a, glsl::Place b) {
    return std::tuple{a.line == 0, a.file, a.line} < std::tuple{b.line == 0, b.file, b.line};
}

}  // namespace

void Evidence::add(Sighting sighting) {
    const auto known = std::ranges::find_if(sightings_, [&](const Sighting& one) {
        return one.id == sighting.id && one.topic == sighting.topic && one.place == sighting.place;
    });
    if (known == sightings_.end()) {
        sightings_.push_back(std::move(sighting));
    } else if (sighting.strength > known->strength) {
        *known = std::move(sighting);
    }
}

void Evidence::add_departure(Sighting sighting, const roles::Reading& reading,
                             std::span<const glsl::Source> sources) {
    for (const roles::Slot& slot : reading.flow.slots_behind(sources)) {
        const glsl::Variable& variable = roles::item(bench_.program.variables, slot.variable);
        const auto input =
            std::ranges::find(bench_.inputs, slot.variable, &roles::BoundInput::variable);
        if (input == bench_.inputs.end() || input->told_by != roles::ToldBy::trial ||
            input->binding.role != roles::Role::constant ||
            variable.type.scalar != glsl::Scalar::real)
            continue;
        return add(
            {"unbound", variable.place,
             fmt::format(
                 "The role of {0} could not be told, and with {1} for it the shader departs "
                 "from the equation. Give its usual value or its role with --bind {0}=VALUE.",
                 variable.written, text_of(input->binding))});
    }
    add(std::move(sighting));
}

bool Evidence::has(std::string_view id) const {
    return std::ranges::count(sightings_, id, &Sighting::id) > 0;
}

std::vector<Finding> Evidence::findings() const {
    std::vector<Finding> all;
    for (const Sighting& first : sightings_) {
        const auto is_alike = [&](const Sighting& one) {
            return one.id == first.id && one.topic == first.topic;
        };
        if (std::ranges::any_of(sightings_, [&](const Sighting& one) {
                return is_alike(one) && is_before(one.place, first.place);
            }))
            continue;
        std::vector<std::string> elsewhere;
        for (const Sighting& other : sightings_) {
            if (is_alike(other) && &other != &first && other.place.line > 0)
                elsewhere.push_back(other.place.file == first.place.file
                                        ? fmt::format("line {}", other.place.line)
                                        : bench_.program.where(other.place));
        }
        Finding finding{.id = std::string{first.id},
                        .message = first.message,
                        .file = roles::item(bench_.program.files, first.place.file).name,
                        .line = first.place.line};
        if (is_one_of(first.id, "unbound blinn attenuation gamma fog distant-viewer "
                                "specular-scaled extra-term undefined"))
            finding.severity = Finding::Severity::remark;
        if (!elsewhere.empty())
            finding.message += fmt::format(" Also at {}.", fmt::join(elsewhere, ", "));
        all.push_back(std::move(finding));
    }
    return all;
}

std::pair<bool, int> instruction_of(const roles::Flow& flow, int value) {
    return {value >= flow.first_fragment_value, flow.value(value).at.instruction};
}

std::string shown(double number) {
    if (std::isnan(number)) return "not a number";
    return fmt::format("{:.3g}", std::abs(number) < 5e-7 ? 0.0 : number);
}

std::string shown(Vec3 numbers) {
    const auto rounded = [](double x) {
        return std::isnan(x) ? "NaN" : shown(std::round(x * 1000) / 1000);
    };
    return fmt::format("({}, {}, {})", rounded(numbers.x), rounded(numbers.y), rounded(numbers.z));
}

std::string called(const roles::Leg& leg, std::string_view letter) {
    return leg.name.empty() ? std::string{letter} : leg.name;
}

std::string called(const roles::Flow& flow, int value, std::string_view otherwise) {
    for (const glsl::Store& store : flow.recording.stores) {
        if (!store.content.sources.empty() && store.content.sources[0].value == value)
            return store.name;
    }
    return std::string{otherwise};
}

std::string_view space_called(roles::Steps space) {
    if ((space & roles::by_projection) != 0) return "clip space";
    if (space == roles::by_view) return "a space that has the view but not the model's place";
    if (space == 0) return "the model's own space";
    return space == roles::by_model ? "world space" : "view space";
}

}  // namespace phonglab::check
