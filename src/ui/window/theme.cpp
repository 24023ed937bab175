#include "ui/window/theme.hpp"

#include <array>
#include <cmath>
#include <cstring>

#include "lab/resources.hpp"

namespace phonglab::ui {
namespace {

void add_font(std::string_view name, float pixels) {
    // Latin with its extensions, Greek, Cyrillic and punctuation.
    static constexpr std::array<ImWchar, 9> ranges{0x20,  0x17F,  0x370,  0x3FF, 0x400,
                                                   0x4FF, 0x2010, 0x2027, 0};
    const std::string_view bytes = lab_resource(name);
    void* copy =
        std::memcpy(ImGui::MemAlloc(bytes.size()), bytes.data(), bytes.size());  // ImGui frees it
    ImFontConfig config;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.15F;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(copy, static_cast<int>(bytes.size()),
                                               std::round(pixels), &config, ranges.data());
}

void set_colors(ImGuiStyle& style) {
    const auto paint = [&](unsigned rgb, std::initializer_list<ImGuiCol> slots, float alpha = 1) {
        const auto channel = [rgb](unsigned shift) {
            return static_cast<float>(rgb >> shift & 0xFFU) / 255;
        };
        for (const ImGuiCol slot : slots)
            style.Colors[slot] = {channel(16), channel(8), channel(0), alpha};
    };
    paint(0xE6E8EC, {ImGuiCol_Text});
    paint(0x959BA8, {ImGuiCol_TextDisabled});
    paint(0x22252B, {ImGuiCol_WindowBg, ImGuiCol_Tab, ImGuiCol_ScrollbarBg});
    paint(0x2A2E36, {ImGuiCol_PopupBg});
    paint(0x191B20, {ImGuiCol_MenuBarBg});
    paint(0x3D424D, {ImGuiCol_Border, ImGuiCol_Separator});
    paint(0x15171B, {ImGuiCol_FrameBg});
    paint(0x2F343E, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_Header});
    paint(0x383D48, {ImGuiCol_Button, ImGuiCol_ScrollbarGrab});
    paint(0x485060,
          {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_ScrollbarGrabHovered});
    paint(0x2F66B3, {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TabActive,
                     ImGuiCol_SliderGrab, ImGuiCol_PlotHistogram});
    paint(0x3F7FD9, {ImGuiCol_SliderGrabActive, ImGuiCol_TabHovered});
    paint(0x78B2FF, {ImGuiCol_CheckMark});
    paint(0xFFFFFF, {ImGuiCol_TableRowBgAlt}, 0.035F);
    paint(0x000000, {ImGuiCol_ModalWindowDimBg}, 0.55F);
}

}  // namespace

void apply_theme(float density, float framebuffer_scale) {
    ImGuiStyle& style = ImGui::GetStyle() = {};
    set_colors(style);
    style.WindowPadding = {12, 10};
    style.FramePadding = {6, 4};
    style.ItemSpacing = {8, 5};
    style.ItemInnerSpacing = {3, 4};
    style.WindowRounding = style.PopupRounding = 6;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
    style.WindowBorderSize = 0;
    style.ScrollbarSize = 11;
    style.ScaleAllSizes(density / framebuffer_scale);

    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
#if IMGUI_VERSION_NUM >= 19200
    style.FontScaleMain = 1 / framebuffer_scale;
#else
    io.FontGlobalScale = 1 / framebuffer_scale;
#endif
    add_font("font", 16 * density);
    add_font("code-font", 14 * density);
}

ImFont* code_font() {
    return ImGui::GetIO().Fonts->Fonts.back();
}

}  // namespace phonglab::ui
