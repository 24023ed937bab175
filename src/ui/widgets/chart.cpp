#include "ui/widgets/chart.hpp"

#include <fmt/format.h>

namespace phonglab::ui {
namespace {

void stroke(const Curve& curve, const std::function<Vec2(Vec2)>& to_screen) {
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    for (std::size_t i = 1; i < curve.points.size(); ++i) {
        draw.AddLine(to_imgui(to_screen(curve.points[i - 1])), to_imgui(to_screen(curve.points[i])),
                     packed(curve.color), em(curve.bold ? 0.16F : 0.09F));
    }
}

void legend(const std::vector<Curve>& curves, Vec2 top_right) {
    for (const Curve& curve : curves) {
        draw_text(top_right - Vec2{ImGui::CalcTextSize(curve.name.c_str()).x + em(0.4F), 0},
                  packed(curve.color), curve.name);
        top_right.y += em(1.1F);
    }
}

}  // namespace

std::vector<Vec2> sampled(double last, const std::function<double(double)>& function) {
    constexpr int steps = 360;
    std::vector<Vec2> points;
    for (int i = 0; i <= steps; ++i)
        points.emplace_back(last * i / steps, function(last * i / steps));
    return points;
}

void line_chart(const std::vector<Curve>& curves, Vec2 top_right, std::string_view x_label,
                Vec2 size) {
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    ImGui::Dummy(to_imgui(size));
    const Vec2 origin = corner + Vec2{em(2.4F), size.y - em(2.4F)};
    const Vec2 span{size.x - em(3.6F), em(3) - size.y};
    const auto to_screen = [&](Vec2 point) {
        return origin + glm::clamp(point / top_right, 0.0, 1.0) * span;
    };
    const ImU32 grid = ImGui::GetColorU32(ImGuiCol_Border);
    const ImU32 dim = ImGui::GetColorU32(ImGuiCol_TextDisabled);
    const auto centred = [&](Vec2 at, const std::string& text) {
        draw_text(at - Vec2{ImGui::CalcTextSize(text.c_str()).x / 2, 0}, dim, text);
    };
    for (int i = 0; i <= 6; ++i) {
        const double x = top_right.x * i / 6;
        ImGui::GetWindowDrawList()->AddLine(to_imgui(to_screen({x, 0})),
                                            to_imgui(to_screen({x, top_right.y})), grid);
        centred(to_screen({x, 0}) + Vec2{0, em(0.2F)}, fmt::format("{:.{}g}", x, x >= 100 ? 4 : 2));
    }
    for (int i = 0; i <= 4; ++i) {
        const double y = top_right.y * i / 4;
        ImGui::GetWindowDrawList()->AddLine(to_imgui(to_screen({0, y})),
                                            to_imgui(to_screen({top_right.x, y})), grid);
        centred(to_screen({0, y}) - Vec2{em(1.3F), em(0.5F)}, fmt::format("{:.2g}", y));
    }
    centred(origin + Vec2{span.x / 2, em(1.3F)}, std::string{x_label});
    for (const Curve& curve : curves) stroke(curve, to_screen);
    legend(curves, origin + span);
}

void polar_chart(const std::vector<Curve>& curves, double incidence, Vec2 size) {
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    ImGui::Dummy(to_imgui(size));
    const Vec2 origin = corner + Vec2{size.x * 0.42, size.y - em(0.3F)};
    const double radius = std::min(size.x * 0.38, size.y - em(1.7F));
    double longest = 1e-6;
    for (const Curve& curve : curves) {
        for (const Vec2& point : curve.points) longest = std::max(longest, point.y);
    }
    const auto to_screen = [&](Vec2 point) {
        return origin + Vec2{std::sin(glm::radians(point.x)), -std::cos(glm::radians(point.x))} *
                            radius * point.y / longest;
    };
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    for (const double ring : {0.5, 1.0}) {
        draw.PathArcTo(to_imgui(origin), static_cast<float>(radius * ring), -3.1416F, 0, 64);
        draw.PathStroke(ImGui::GetColorU32(ImGuiCol_Border));
    }
    draw.AddLine(to_imgui(to_screen({-90, longest})), to_imgui(to_screen({90, longest})),
                 ImGui::GetColorU32(ImGuiCol_TextDisabled), em(0.12F));
    draw_text(to_screen({90, longest}) + Vec2{em(0.3F), -em()},
              ImGui::GetColorU32(ImGuiCol_TextDisabled), fmt::format("{:.2f}", longest));
    for (const auto& [name, angle] : {std::pair{'l', -incidence}, {'n', 0.0}, {'r', incidence}}) {
        draw.AddLine(to_imgui(origin), to_imgui(to_screen({angle, longest})),
                     packed(vector_color(name), 0.55));
        draw_text(to_screen({angle, longest * (1 + em(0.7F) / radius)}) - Vec2{em(0.2F), em(0.5F)},
                  packed(vector_color(name)), {&name, 1});
    }
    for (const Curve& curve : curves) stroke(curve, to_screen);
    legend(curves, corner + Vec2{size.x, 0});
}

}  // namespace phonglab::ui
