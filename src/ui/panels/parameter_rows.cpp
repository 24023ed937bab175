#include "ui/panels/parameter_rows.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/json/typed_value.hpp"
#include "phonglab/io/text.hpp"
#include "ui/panels/value_widgets.hpp"
#include "ui/widgets/gauges.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

// For a host without a file dialog. A failure shows in a pop-up.
bool path_box(Texture& texture) {
    std::string path = utf8(texture.file);
    static std::string failure;  // only one pop-up is open at a time
    bool loaded = false;
    if (text_box("##path", path, ImGuiInputTextFlags_EnterReturnsTrue, "an image's path")) {
        try {
            texture = path.empty() ? Texture{} : load_texture(path_from_utf8(path));
            loaded = true;
        } catch (const Error& error) {
            failure = error.what();
            ImGui::OpenPopup("failure");
        }
    }
    if (ImGui::BeginPopup("failure")) {
        label(failure);
        ImGui::EndPopup();
    }
    return loaded;
}

std::string texture_caption(const Texture& texture) {
    if (!texture.file.empty())
        return utf8(texture.file.filename()) + (texture.image ? "" : " (missing)");
    return texture.image ? "inside the model" : "Choose...";
}

std::string tooltip_of(const Description& description, const Standing& standing) {
    std::string text{description.meaning};
    if (standing.obstacle) {
        text += "\n\n" + explanation(*standing.obstacle);
    } else if (standing.swept) {
        text += "\n\nThis is the value in the framed picture. Click another picture to change "
                "that one.";
    }
    if (ImGui::GetIO().KeyCtrl) text += fmt::format("\n\nIn a scene file: {}", description.key);
    return text;
}

// `own` with what the comparison puts into it. A text that cannot be read leaves it as it is.
Value with_swept(const Description& description, Value own, const std::string& text,
                 std::optional<int> component) {
    if (component) {
        const double number = to_number(trimmed(text)).value_or(0);
        if (auto* triple = std::get_if<Vec3>(&own)) (*triple)[*component] = number;
        if (auto* pair = std::get_if<Vec2>(&own)) (*pair)[*component % 2] = number;
        return own;
    }
    const bool is_list = text.starts_with('[') && text.ends_with(']');
    try {
        return checked(description,
                       typed_value(description, is_list ? text.substr(1, text.size() - 2) : text));
    } catch (const Error&) {
        return own;
    }
}

// As it would be typed after --set.
std::string typed_text(const Description& description, const Value& value,
                       std::optional<int> component) {
    if (const auto* text = std::get_if<std::string>(&value)) return *text;
    if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
    std::vector<double> numbers;
    if (const auto* number = std::get_if<double>(&value)) numbers = {*number};
    if (const auto* pair = std::get_if<Vec2>(&value)) numbers = {pair->x, pair->y};
    if (const auto* curve = std::get_if<std::vector<double>>(&value)) numbers = *curve;
    if (const auto* v = std::get_if<Vec3>(&value)) {
        numbers = {v->x, v->y, v->z};
        const bool may_be_one =
            description.kind != Kind::vector && description.kind != Kind::direction;
        if (may_be_one && *v == Vec3{v->x} && !component) numbers.resize(1);
    }
    if (component && !numbers.empty())
        numbers = {numbers.at(static_cast<std::size_t>(*component) % numbers.size())};
    return fmt::format("{:.6g}", fmt::join(numbers, ","));
}

// The row's own label, widget and arrow.
Edit bare_row(const Description& description, Value& value, const Value& initial,
              const RowStyle& style, const Standing& standing,
              const std::function<bool(Value&)>& widget) {
    begin_row(description.label, standing.swept ? ImGuiCol_CheckMark : ImGuiCol_Text);
    bool changed = false;
    unless_blocked(standing.obstacle, description.label, style.control(description.key),
                   style.context, [&] { changed = widget(value); });
    const bool resettable = value != initial && !standing.obstacle;
    const bool reset = end_row(tooltip_of(description, standing), resettable);
    if (resettable) name_control(std::string{description.label} + "/Reset");
    if (!reset) return changed ? Edit::changed : Edit::none;
    value = initial;
    return Edit::reset;
}

bool texture_widget(Texture& texture, const std::function<void()>& browse) {
    float width = ImGui::CalcItemWidth();
    if (texture.image) {
        const float side = 2 * ImGui::GetFrameHeight() + ImGui::GetStyle().ItemSpacing.y;
        thumbnail(*texture.image, side);
        ImGui::SameLine();
        width -= side + ImGui::GetStyle().ItemSpacing.x;
    }
    ImGui::BeginGroup();
    ImGui::SetNextItemWidth(width);
    bool changed = !browse && path_box(texture);
    if (browse && button(texture_caption(texture), "", false, width)) browse();
    if (texture.image && button("Remove", "", false, width)) {
        texture = {};
        changed = true;
    }
    ImGui::EndGroup();
    return changed;
}

}  // namespace

std::string explanation(const Obstacle& obstacle) {
    return fmt::format("{}, so this has no effect.{}", obstacle.reason,
                       obstacle.remedy.empty() ? "" : " Enable " + obstacle.remedy + ".");
}

void unless_blocked(const std::optional<Obstacle>& obstacle, std::string_view name,
                    const std::string& control, PanelContext* context,
                    const std::function<void()>& widget) {
    if (!obstacle || !context) return widget();
    const bool has_remedy = obstacle->remove || (!obstacle->wanted_map.empty() && context->chooser);
    if (blocked(name, obstacle->reason, has_remedy, widget)) context->to_enable = control;
}

Edit custom_row(const Description& description, Value& value, const Value& initial,
                const RowStyle& style, const std::function<bool(Value&)>& widget, bool applies) {
    const Standing standing = style.standing(description.key);
    if (!standing.offered.value_or(applies)) return Edit::none;
    if (!standing.swept) return bare_row(description, value, initial, style, standing, widget);

    const SweptValue& swept = *standing.swept;
    Value shown = with_swept(description, value, *swept.text, swept.component);
    const Value opened = with_swept(description, initial, swept.as_opened, swept.component);
    const Edit edit = bare_row(description, shown, opened, style, standing, widget);
    if (edit == Edit::none) return edit;
    *swept.text =
        edit == Edit::reset ? swept.as_opened : typed_text(description, shown, swept.component);
    if (!swept.component) return Edit::none;
    const Value& own = edit == Edit::reset ? initial : value;
    value = with_swept(description, shown, typed_text(description, own, swept.component),
                       swept.component);
    return edit;
}

Edit parameter_row(const Description& description, Value& value, const Value& initial,
                   const RowStyle& style, bool applies) {
    if (description.kind == Kind::texture) return Edit::none;
    return custom_row(
        description, value, initial, style,
        [&](Value& shown) { return value_widget(description, shown, style); }, applies);
}

Edit texture_row(const Description& description, Texture& texture, const Texture& initial,
                 const std::function<void()>& browse, const RowStyle& style) {
    Value value = texture;
    const Edit edit =
        bare_row(description, value, initial, style, style.standing(description.key),
                 [&](Value& shown) { return texture_widget(std::get<Texture>(shown), browse); });
    texture = std::get<Texture>(value);
    // An image from inside a model has no name that a scene file could hold its placement under.
    if (edit != Edit::none || !texture.image || texture.file.empty() ||
        !find_parameter<Material>(description.key))
        return edit;
    const RowStyle placement{.context = style.context,
                             .owner = style.control(description.key) + '.'};
    ImGui::PushID(description.key.data());
    bool changed = parameter_rows(texture, "scale offset", placement, initial);
    if (ImGui::TreeNode("Turn, wrap and filter")) {
        changed |= parameter_rows(texture, "rotate repeat wrap_u wrap_v nearest uv_set", placement,
                                  initial);
        ImGui::TreePop();
    }
    ImGui::PopID();
    return changed ? Edit::changed : Edit::none;
}

}  // namespace phonglab::ui
