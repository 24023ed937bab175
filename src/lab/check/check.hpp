// Tests someone's own shaders against the equation. It runs them on the CPU, multiplies the
// colour out into terms, and judges each term and each of its vectors on its own.
#pragma once

#include <set>

#include "lab/roles/roles.hpp"
#include "phonglab/scene/material.hpp"

namespace phonglab {

struct Finding {
    enum class Severity { mistake, remark };

    std::string id;
    std::string message;  // without file and line
    Severity severity = Severity::mistake;
    std::string file;
    int line = 0;  // in the user's own file; 0 if it concerns no line
};

struct MappedInput {
    std::string name;
    std::string role;
    std::string told_by;
};

enum class Verdict { pass, fail, unsure };

std::string_view name_of(Finding::Severity severity);
std::string_view name_of(Verdict verdict);

struct CheckReport {
    Verdict verdict = Verdict::pass;
    std::vector<Finding> findings;  // the mistakes first
    std::vector<MappedInput> inputs;
    std::string light;               // how the shader takes its first light
    bool lights = true;              // false for a shader that does no lighting at all
    std::vector<std::string> files;  // all that were read, includes too
    std::optional<Image> picture;    // yours, expected and their difference

    [[nodiscard]] bool passed() const { return verdict == Verdict::pass; }
};

struct CheckOptions {
    roles::Choices bindings;
    std::set<std::string> allowed;  // the ids of mistakes that are to count as remarks
    bool with_picture = false;
    bool ignores_unknown_names = false;  // among `bindings`, as when they are for a whole class
};

// Every id that a finding can have.
const std::vector<std::string_view>& finding_ids();

// Throws Error for an id or a role that does not exist.
void validate(const CheckOptions& options);

// Throws Error for options that are not valid, a name that is no input, or a missing stage.
CheckReport check_shader(const glsl::Sources& sources, const CheckOptions& options = {});

}  // namespace phonglab
