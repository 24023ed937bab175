#include "ui/widgets/text/scope.hpp"

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/glsl_words.hpp"

namespace phonglab::ui {
namespace {

class ScopeReader {
public:
    void read_name(std::string_view name) {
        const WordKind kind = kind_of_word(name);
        if (kind == WordKind::keyword || kind == WordKind::type) {
            type_ = kind == WordKind::type || name == "struct" ? name : "";
        } else if (!type_.empty()) {
            declare(name, type_);
        } else if (last_ == "," && !list_type_.empty() && depth_ == list_depth_) {
            declare(name, list_type_);
        } else {
            type_ = name;  // if another name follows, this one is a struct's
        }
        advance(name);
    }

    void read_symbol(std::string_view symbol) {
        const std::string_view closed_type = symbol == "}" ? close_block() : "";
        if (symbol == "{") open_block();
        if (symbol == "(" || symbol == "[") {
            if (depth_++ == 0 && !header_) header_ = scope_.names.size();
        }
        if ((symbol == ")" || symbol == "]") && depth_ > 0) --depth_;
        if (symbol == ";") end_statement();
        type_ = closed_type;
        advance(symbol);
    }

    void define(std::string_view macro) { macros_.push_back({macro, "macro"}); }

    NamesInScope finish() {
        scope_.names.insert(scope_.names.begin(), macros_.begin(), macros_.end());
        return std::move(scope_);
    }

private:
    struct Block {
        std::size_t first_name = 0;
        std::string_view type;  // empty for a block of statements
        bool is_struct = false;
    };

    void advance(std::string_view word) {
        before_last_ = last_;
        last_ = word;
    }

    void declare(std::string_view name, std::string_view type) {
        scope_.names.push_back({name, type});
        list_type_ = type;
        list_depth_ = depth_;
        type_ = {};
        if (depth_ == 0) header_.reset();
    }

    void open_block() {
        const bool has_members = is_one_of(before_last_, "struct uniform in out buffer");
        blocks_.push_back(
            {has_members ? scope_.names.size() : header_.value_or(scope_.names.size()),
             has_members ? last_ : "", before_last_ == "struct"});
        header_.reset();
        list_type_ = {};
        depth_ = 0;
    }

    // Returns the type that a name after the brace would have.
    std::string_view close_block() {
        header_.reset();
        depth_ = 0;
        if (blocks_.empty()) return {};
        closed_ = blocks_.back();
        blocks_.pop_back();
        if (!closed_.type.empty()) {
            const auto members = std::span{scope_.names}.subspan(closed_.first_name);
            scope_.members[closed_.type].assign(members.begin(), members.end());
        }
        scope_.names.resize(closed_.first_name);
        return closed_.type;
    }

    void end_statement() {
        list_type_ = {};
        if (depth_ > 0) return;
        if (header_) scope_.names.resize(*header_);
        header_.reset();
        // The members of an interface block that has no name of its own are global.
        if (last_ == "}" && !closed_.is_struct && !closed_.type.empty()) {
            const std::vector<DeclaredName>& members = scope_.members[closed_.type];
            scope_.names.insert(scope_.names.end(), members.begin(), members.end());
        }
    }

    NamesInScope scope_;
    std::vector<DeclaredName> macros_;
    std::vector<Block> blocks_;
    Block closed_;
    // Where the names start that parentheses declare for the block or statement after them.
    std::optional<std::size_t> header_;
    int depth_ = 0;               // of parentheses and square brackets
    std::string_view type_;       // the word before, if it can be a type
    std::string_view list_type_;  // for the b of `vec3 a, b`
    int list_depth_ = 0;
    std::string_view last_;
    std::string_view before_last_;
};

}  // namespace

NamesInScope names_in_scope(std::string_view text, std::span<const Lexeme> lexemes) {
    ScopeReader reader;
    bool after_define = false;
    for (const Lexeme& lexeme : lexemes) {
        const std::string_view word = lexeme.range.in(text);
        if (lexeme.in_directive) {
            if (after_define && lexeme.kind == Lexeme::Kind::name) reader.define(word);
        } else if (lexeme.kind == Lexeme::Kind::name) {
            reader.read_name(word);
        } else if (lexeme.kind != Lexeme::Kind::comment) {
            reader.read_symbol(word);
        }
        after_define = lexeme.kind == Lexeme::Kind::directive && word.ends_with("define");
    }
    return reader.finish();
}

}  // namespace phonglab::ui
