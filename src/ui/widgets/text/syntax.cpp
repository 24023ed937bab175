#include "ui/widgets/text/syntax.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"
#include "ui/widgets/text/glsl_words.hpp"

namespace phonglab::ui {
namespace {

bool is_name_byte(char byte) {
    return is_word_byte(byte) && static_cast<unsigned char>(byte) < 0x80;
}

std::size_t end_of_name(std::string_view text, std::size_t at) {
    while (at < text.size() && is_name_byte(text[at])) ++at;
    return at;
}

std::size_t end_of_number(std::string_view text, std::size_t at) {
    const bool hexadecimal = text.substr(at, 2) == "0x";
    for (++at; at < text.size(); ++at) {
        const bool exponent_sign = !hexadecimal && (text[at] == '-' || text[at] == '+') &&
                                   (text[at - 1] == 'e' || text[at - 1] == 'E');
        if (!is_name_byte(text[at]) && text[at] != '.' && !exponent_sign) break;
    }
    return at;
}

Lexeme lexeme_from(std::string_view text, std::size_t at) {
    using Kind = Lexeme::Kind;
    const auto up_to = [&](std::size_t end, Kind kind) {
        return Lexeme{{at, std::min(end, text.size())}, kind};
    };
    const char first = text[at];
    const char second = at + 1 < text.size() ? text[at + 1] : ' ';
    if (is_digit(first) || (first == '.' && is_digit(second)))
        return up_to(end_of_number(text, at), Kind::number);
    if (is_name_byte(first)) return up_to(end_of_name(text, at), Kind::name);
    if (first == '/' && second == '/') return up_to(text.find_first_of("\r\n", at), Kind::comment);
    if (first == '/' && second == '*')
        return up_to(std::min(text.find("*/", at + 2), text.size()) + 2, Kind::comment);
    if (first == '"') {
        const std::size_t end = std::min(text.find_first_of("\"\r\n", at + 1), text.size());
        return up_to(text.substr(end, 1) == "\"" ? end + 1 : end, Kind::quoted);
    }
    if (first == '#')
        return up_to(end_of_name(text, text.find_first_not_of(" \t", at + 1)), Kind::directive);
    const Character character = character_at(text, at);
    const bool plain = character.code > ' ' && character.code <= '~';
    return up_to(at + character.bytes, plain ? Kind::symbol : Kind::stray);
}

constexpr std::string_view bracket_pairs = "()[]{}";

// Walks from a bracket, forward from an opening one and back from a closing one.
std::optional<std::size_t> partner_index(std::string_view text, std::span<const Lexeme> lexemes,
                                         std::size_t index) {
    const char own = text[lexemes[index].range.begin];
    const std::size_t place = bracket_pairs.find(own);
    const char other = bracket_pairs[place ^ 1U];
    int depth = 0;
    // Going back past the first wraps round, which ends the loop too.
    for (std::size_t i = index; i < lexemes.size(); place % 2 == 0 ? ++i : --i) {
        const char symbol = text[lexemes[i].range.begin];
        if (symbol == own) ++depth;
        if (symbol == other && --depth == 0) return i;
    }
    return {};
}

}  // namespace

std::vector<Lexeme> lexemes_of(std::string_view text) {
    std::vector<Lexeme> lexemes;
    bool in_directive = false;
    for (std::size_t at = 0; at < text.size();) {
        const char byte = text[at];
        if (byte == '\n' || byte == '\r') {
            in_directive = in_directive && text[at - 1] == '\\';
            at += text.substr(at, 2) == "\r\n" ? 2U : 1U;
        } else if (byte == ' ' || byte == '\t') {
            ++at;
        } else {
            in_directive |= byte == '#';
            lexemes.push_back(lexeme_from(text, at));
            lexemes.back().in_directive = in_directive;
            at = lexemes.back().range.end;
        }
    }
    return lexemes;
}

std::size_t lexeme_index(std::span<const Lexeme> lexemes, std::size_t offset) {
    const auto is_past = [offset](const Lexeme& lexeme) { return lexeme.range.end <= offset; };
    return static_cast<std::size_t>(std::ranges::partition_point(lexemes, is_past) -
                                    lexemes.begin());
}

std::optional<BracketPair> brackets_at(std::string_view text, std::span<const Lexeme> lexemes,
                                       std::size_t cursor) {
    for (const std::size_t at : {cursor, cursor - 1}) {
        const std::size_t index = lexeme_index(lexemes, at);
        if (index == lexemes.size() || lexemes[index].range.begin != at ||
            bracket_pairs.find(text[at]) == std::string_view::npos)
            continue;
        const std::optional<std::size_t> partner = partner_index(text, lexemes, index);
        return partner ? BracketPair{at, lexemes[*partner].range.begin} : BracketPair{at};
    }
    return {};
}

TextRange expression_at(std::string_view text, std::span<const Lexeme> lexemes,
                        std::size_t offset) {
    const auto word = [&](std::size_t i) {
        return i < lexemes.size() ? lexemes[i].range.in(text) : "";
    };
    std::size_t last = lexeme_index(lexemes, offset);
    if (last == lexemes.size() || !lexemes[last].range.holds(offset)) return {};
    if (word(last) == "[") last = partner_index(text, lexemes, last).value_or(last);
    if (word(last + 1) == "(") return {};

    std::size_t first = last;
    while (first < lexemes.size()) {
        if (word(first) == "]") {
            first = partner_index(text, lexemes, first).value_or(0) - 1;
        } else if (lexemes[first].kind != Lexeme::Kind::name) {
            return {};
        } else if (word(first - 1) == ".") {
            first -= 2;
        } else {
            const WordKind kind = kind_of_word(word(first));
            if (kind == WordKind::keyword || kind == WordKind::type) return {};
            return {lexemes[first].range.begin, lexemes[last].range.end};
        }
    }
    return {};
}

}  // namespace phonglab::ui
