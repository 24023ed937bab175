#include "phonglab/io/obj/mtl_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// Takes `count` lines off the text.
MtlStatement take_lines(std::string_view& text, std::size_t count) {
    std::string_view taken = text;
    for (std::size_t i = 0; i < count; ++i) take_line(text);
    taken.remove_suffix(text.size());
    const std::size_t end_size = taken.ends_with("\r\n")                          ? 2
                                 : taken.ends_with('\n') || taken.ends_with('\r') ? 1
                                                                                  : 0;
    const std::size_t size = taken.size() - end_size;
    return {.text = std::string{taken.substr(0, size)},
            .line_end = std::string{taken.substr(size)}};
}

}  // namespace

void MtlStatement::replace(std::string_view old, std::string_view values) {
    arguments.replace(0, old.size(), values);
    const std::size_t keyword_end = lower(text).find(keyword) + keyword.size();
    const std::size_t gap_end = std::min(text.find_first_not_of(" \t", keyword_end), text.size());
    text = text.substr(0, gap_end) + (gap_end == keyword_end ? " " : "") + arguments;
}

std::string MtlStatement::image_name() const {
    if (!keyword.starts_with("map_") &&
        !contains(" bump norm disp decal refl ", " " + keyword + " "))
        return {};
    // Every map takes the same options, so the reader can take any of them for this one.
    const MtlEntry entry = parse_mtl("newmtl m\nmap_Kd " + arguments, {}).at(0);
    return entry.maps.empty() ? "" : entry.maps.begin()->second.name;
}

MtlStatement* MtlBlock::find(std::string_view keyword) {
    const auto found = std::ranges::find(statements.rbegin(), statements.rend(), lower(keyword),
                                         &MtlStatement::keyword);
    return found == statements.rend() ? nullptr : &*found;
}

void MtlBlock::add(std::string_view keyword, std::string_view arguments) {
    // Comments at the end are more likely about the next material, unless they are our own.
    const auto last =
        std::find_if(statements.rbegin(), statements.rend(), [](const MtlStatement& other) {
            return other.keyword == "#" ? other.arguments.starts_with(mtl_extension)
                                        : !other.keyword.empty();
        });
    const std::string indent = last->text.substr(0, last->text.find_first_not_of(" \t"));
    const MtlStatement added{lower(keyword), std::string{arguments},
                             fmt::format("{}{} {}", indent, keyword, arguments), last->line_end};
    if (last->line_end.empty()) last->line_end = line_end;
    statements.insert(last.base(), added);
}

std::vector<MtlBlock> mtl_blocks(std::string_view text) {
    std::string_view first = text;
    std::string line_end = take_lines(first, 1).line_end;
    if (line_end.empty()) line_end = "\n";

    std::vector<MtlBlock> blocks{{.line_end = line_end}};
    std::size_t lines_taken = 0;
    for (Statements statement{text}; statement.next(); lines_taken = statement.lines_read()) {
        while (++lines_taken < statement.line)
            blocks.back().statements.push_back(take_lines(text, 1));
        if (statement.keyword == "newmtl")
            blocks.push_back({material_name(statement.arguments), {}, line_end});
        MtlStatement& taken = blocks.back().statements.emplace_back(
            take_lines(text, statement.lines_read() - statement.line + 1));
        taken.keyword = statement.keyword;
        taken.arguments = statement.arguments;
    }
    while (!text.empty()) blocks.back().statements.push_back(take_lines(text, 1));
    return blocks;
}

std::string mtl_text(const std::vector<MtlBlock>& blocks) {
    std::string text;
    for (const MtlBlock& block : blocks) {
        for (const MtlStatement& statement : block.statements)
            text += statement.text + statement.line_end;
    }
    return text;
}

void add_block(std::vector<MtlBlock>& blocks, std::string_view name) {
    const std::string line_end = blocks.back().line_end;
    std::vector<MtlStatement>& above = blocks.back().statements;
    if (!above.empty() && above.back().line_end.empty()) above.back().line_end = line_end;
    if (!above.empty() && !above.back().text.empty()) above.push_back({.line_end = line_end});
    const std::string written = mtl_name(name);
    blocks.push_back(
        {material_name(written), {{"newmtl", written, "newmtl " + written, line_end}}, line_end});
}

std::string mtl_name(std::string_view name) {
    std::string text{name};
    std::ranges::replace_if(
        text, [](char c) { return c >= 0 && c < ' '; }, '_');
    const bool plain = material_name(trimmed(text)) == text && !text.ends_with('\\') &&
                       !text.starts_with('-') && !contains(text, " -");
    return plain ? text : '"' + text + '"';
}

}  // namespace phonglab
