#include "lab/inspect/debugger/expression.hpp"

#include <fmt/format.h>

#include <set>

#include "phonglab/io/text.hpp"
#include "phonglab/render/glsl_text.hpp"

namespace phonglab::debug {
namespace {

using Names = std::set<std::string_view>;
using Tokens = std::vector<Token>;

// The expression is pasted into a shader, and must not reach out of its brackets there.
void check_is_expression(std::string_view text) {
    if (text.empty()) throw Error{"there is no expression"};
    if (text.find_first_of(";{}#\\\n\r") != std::string_view::npos || contains(text, "//") ||
        contains(text, "/*"))
        throw Error{"this must be one expression, such as dot(N, L)"};
    int open = 0;
    for (const char sign : text) {
        open += sign == '(' ? 1 : sign == ')' ? -1 : 0;
        if (open < 0) break;
    }
    if (open != 0) throw Error{"the brackets do not match"};
}

Names names_in(std::span<const Token> tokens) {
    Names names;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].is_name() && (i == 0 || tokens[i - 1].text != "."))
            names.insert(tokens[i].text);
    }
    return names;
}

// The tokens between the outermost braces around a line, those included.
std::span<const Token> body_around(const Tokens& tokens, int line) {
    std::size_t first = 0;
    int open = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].text == "{" && open++ == 0) first = i;
        if (tokens[i].text != "}" || --open != 0) continue;
        const bool is_function = first > 0 && tokens[first - 1].text == ")";
        const bool next_shares_line = i + 1 < tokens.size() && tokens[i + 1].line == line;
        if (is_function && tokens[i].line >= line && !next_shares_line)
            return std::span{tokens}.subspan(first, i + 1 - first);
    }
    throw Error{"only variables can be read here"};
}

// The compiler folds a local constant away, so its declaration is taken from the text.
std::string constants_for(Names wanted, std::string_view text, int line) {
    const Tokens tokens = tokens_of(text);
    const std::span<const Token> body = body_around(tokens, line);
    std::string declarations;
    for (auto first = body.rbegin(); first != body.rend(); ++first) {
        if (first->text != "const" || first->line > line) continue;
        const auto start = first.base() - 1;
        const auto end = std::ranges::find(start, body.end(), ";", &Token::text);
        const auto declares = [&](const Token& name, const Token& next) {
            return (next.text == "=" || next.text == "[") && wanted.erase(name.text) > 0;
        };
        if (end == body.end() || std::adjacent_find(start, end, declares) == end) continue;
        wanted.merge(names_in({start, end}));
        for (auto token = start; token != end; ++token) {
            if ((token + 1)->text == "=") wanted.erase(token->text);
        }
        declarations.insert(0, text.substr(start->offset, end->offset + 1 - start->offset));
    }
    return declarations;
}

// A recording knows a struct only by its leaves, so its type is read off the declaration.
std::string struct_type_of(std::string_view variable, const Run& run, const Instant& instant) {
    Names structs;
    for (const glsl::SourceFile& file : run.program->files) {
        const Tokens tokens = tokens_of(file.text);
        for (std::size_t i = 1; i < tokens.size(); ++i) {
            if (tokens[i - 1].text == "struct") structs.insert(tokens[i].text);
        }
    }
    glsl::Place declared;
    for (const Slot& slot : run.slots_of(instant.call)) {
        const glsl::Store& store = item(run.recording.stores, slot.stores.front());
        if (root_of(store.name) == variable && store.declared.line <= instant.place.line)
            declared = store.declared;
    }
    std::string_view type;
    for (const Token& token : tokens_of(item(run.program->files, declared.file).text)) {
        if (token.line >= declared.line && token.text == variable) break;
        if (structs.contains(token.text)) type = token.text;
    }
    return std::string{type};
}

std::string declaration_of(const Node& local, const Run& run, const Instant& instant) {
    std::string sizes;
    const Node* element = &local;
    while (!element->leaf && element->parts.back().label.starts_with('[')) {
        element = &element->parts.back();
        sizes += fmt::format("[{} + 1]", element->label.substr(1, element->label.size() - 2));
    }
    const std::string type = element->leaf ? glsl::name_of(element->leaf->type)
                                           : struct_type_of(local.label, run, instant);
    return fmt::format("{} {}{}; ", type, local.label, sizes);
}

// GLSL has no `auto`. An overload for each type takes the result, and the recording shows which.
std::string result_takers() {
    std::string text;
    for (const std::string_view type :
         words_of("float vec2 vec3 vec4 int ivec2 ivec3 ivec4 uint uvec2 uvec3 uvec4 bool bvec2 "
                  "bvec3 bvec4 mat2 mat3 mat4 mat2x3 mat2x4 mat3x2 mat3x4 mat4x2 mat4x3"))
        text += fmt::format("void phonglab_take({} phonglab_result) {{}} ", type);
    return text;
}

// A main() that evaluates the expression, and the values that it must be given.
struct Question {
    std::string text;
    std::vector<Leaf> given;

    Question(std::string_view expression, const Run& run, const Instant& instant) {
        Names names = names_in(tokens_of(expression));
        const bool may_call = std::ranges::any_of(run.recording.calls, [&](const glsl::Call& call) {
            return names.contains(call.function);
        });
        std::vector<Leaf> globals = globals_at(run, instant);
        std::erase_if(globals, [&](const Leaf& leaf) {
            return !may_call && !names.contains(root_of(leaf.name));
        });
        std::vector<Leaf> locals = locals_at(run, instant);
        std::erase_if(locals, [&](const Leaf& leaf) {
            return !names.contains(root_of(leaf.name)) || leaf.type.scalar == glsl::Scalar::sampler;
        });
        std::string body = assignments(globals);
        for (const Node& local : tree_of(locals)) {
            body += declaration_of(local, run, instant);
            names.erase(local.label);
        }
        body += assignments(locals);
        body += "{ " + constants_for(names, item(run.program->files, instant.place.file).text,
                                     instant.place.line);
        text += fmt::format("{}void main() {{ {} phonglab_take(({})); }} }} ", result_takers(),
                            body, expression);
    }

    static std::string uniform_for(std::size_t index) {
        return fmt::format("phonglab_given{}", index);
    }

private:
    std::string assignments(const std::vector<Leaf>& leaves) {
        std::string statements;
        for (const Leaf& leaf : leaves) {
            const std::string uniform = uniform_for(given.size());
            text += fmt::format("uniform {} {}; ", glsl::name_of(leaf.type), uniform);
            statements += fmt::format("{} = {}; ", leaf.name, uniform);
            given.push_back(leaf);
        }
        return statements;
    }
};

// The run's files with its main() renamed, and `addition` after the function that is running.
std::vector<glsl::SourceFile> files_with(const std::string& addition, const Run& run,
                                         const Instant& instant) {
    std::map<std::pair<int, std::size_t>, std::string> insertions;
    const glsl::Place in_main = run.call_stack(run.stops().back()).back().place;
    const Tokens around_main = tokens_of(item(run.program->files, in_main.file).text);
    std::size_t main_at = 0;
    for (std::size_t i = 1; i < around_main.size() && around_main[i].line <= in_main.line; ++i) {
        if (around_main[i].text == "main" && around_main[i - 1].text == "void")
            main_at = around_main[i].offset;
    }
    insertions[{in_main.file, main_at}] = "phonglab_";
    const Tokens tokens = tokens_of(item(run.program->files, instant.place.file).text);
    insertions[{instant.place.file, body_around(tokens, instant.place.line).back().offset + 1}] =
        " " + addition;

    std::vector<glsl::SourceFile> files = run.program->files;
    for (auto edit = insertions.rbegin(); edit != insertions.rend(); ++edit)
        files.at(static_cast<std::size_t>(edit->first.first))
            .text.insert(edit->first.second, edit->second);
    return files;
}

glsl::Program compile_stage(glsl::Stage stage, const glsl::Sources& original,
                            const std::vector<glsl::SourceFile>& files) {
    const auto edited = [&](const glsl::SourceFile& file) {
        const auto found = std::ranges::find(files, file.name, &glsl::SourceFile::name);
        return found == files.end() || file.text.empty() ? file : *found;
    };
    glsl::Sources sources{.read_include = [&](const std::string& wanted, const std::string& from) {
        return edited(original.read_include(wanted, from));
    }};
    const bool is_vertex = stage == glsl::Stage::vertex;
    // A stage without text is a section of the other's file.
    if (is_vertex || original.fragment.text.empty()) sources.vertex = edited(original.vertex);
    if (!is_vertex || original.vertex.text.empty()) sources.fragment = edited(original.fragment);
    return glsl::compile(sources);
}

Leaf answer_of(const glsl::Program& program, glsl::Machine machine, const Question& question,
               const Run& run, const glsl::TextureReader& textures) {
    std::map<int, int> samplers;  // from this program's to the run's
    for (int i = 0; i < std::ssize(program.variables); ++i) {
        const glsl::Variable& variable = item(program.variables, i);
        const glsl::Variable* own = run.program->find(variable.name);
        if (own && variable.type.scalar == glsl::Scalar::sampler) {
            samplers[i] = static_cast<int>(own - run.program->variables.data());
        } else if (own) {
            machine.set(variable, run.machine.get(*own));
        }
    }
    for (std::size_t i = 0; i < question.given.size(); ++i) {
        if (const glsl::Variable* uniform = program.find(Question::uniform_for(i)))
            machine.set(*uniform, question.given[i].numbers);
    }
    machine.read_textures_with([&](glsl::TextureQuery query) {
        query.variable = samplers.at(query.variable);
        return textures(query);
    });
    glsl::Recording recording;
    const glsl::Outcome outcome = machine.run(&recording);
    const auto result = std::ranges::find(recording.stores, "phonglab_result", &glsl::Store::name);
    if (result != recording.stores.end())
        return {"", result->content.type, result->content.numbers};
    throw Error{outcome.message.empty() ? "it discards the pixel" : outcome.message};
}

std::string plain_cause(const glsl::SourceError& error) {
    std::string cause = error.problems().empty() ? error.what() : error.problems()[0].cause;
    if (contains(cause, "phonglab_take")) return "this is no number, vector or matrix";
    return cause;
}

}  // namespace

const Evaluator::Compiled& Evaluator::compiled(const glsl::Sources& sources, const Run& run,
                                               const Instant& instant,
                                               const std::string& addition) {
    constexpr std::size_t most_kept = 100;
    const auto same = [](const glsl::SourceFile& a, const glsl::SourceFile& b) {
        return a.name == b.name && a.text == b.text;
    };
    if (compiled_.size() > most_kept ||
        !std::ranges::equal(compiled_in_, run.program->files, same)) {
        compiled_.clear();
        compiled_in_ = run.program->files;
    }
    const std::string key =
        fmt::format("{} {} {}", glsl::name_of(run.stage), run.function_of(instant.call), addition);
    if (const auto kept = compiled_.find(key); kept != compiled_.end()) return kept->second;
    Compiled made;
    try {
        made.program = compile_stage(run.stage, sources, files_with(addition, run, instant));
        made.machine.emplace(*made.program, run.stage);
    } catch (const glsl::SourceError& error) {
        made.problem = plain_cause(error);
    }
    return compiled_.emplace(key, std::move(made)).first->second;
}

Evaluation Evaluator::evaluate(std::string_view expression, const Run& run, const Instant& instant,
                               const glsl::Sources& sources, const glsl::TextureReader& textures) {
    expression = trimmed(expression);
    try {
        check_is_expression(expression);
        if (std::vector<Leaf> named = leaves_named(run, instant, expression); !named.empty())
            return {std::move(named)};
        const Question question{expression, run, instant};
        const Compiled& made = compiled(sources, run, instant, question.text);
        if (!made.machine) return {.problem = made.problem};
        Leaf leaf = answer_of(*made.program, *made.machine, question, run, textures);
        leaf.name = expression;
        return {{std::move(leaf)}};
    } catch (const Error& error) {
        return {.problem = error.what()};
    }
}

}  // namespace phonglab::debug
