// Tells what each input of an unknown shader is for, from what the shader does with it.
// Names only break ties, and no binding makes up for a mistake.
#pragma once

#include <map>

#include "lab/roles/situation.hpp"

namespace phonglab::roles {

enum class ToldBy {
    use,
    name,    // its use left a choice
    trial,   // of the values tried, this one lights best
    choice,  // the user's
    idle,    // it was not seen to change the picture
};

std::string_view name_of(ToldBy told_by);

struct BoundInput {
    int variable = 0;  // in Program::variables
    Binding binding;
    ToldBy told_by = ToldBy::idle;
};

// The user's own bindings: an input's name, or the end of it, and a text for binding_from().
// A role that comes without a space, sign or order takes them from the input's use.
using Choices = std::map<std::string, std::string>;

// One for each attribute, uniform and sampler that the shader uses, in the program's order.
// Throws Error for a choice that is no binding. One that names no input is passed over.
std::vector<BoundInput> bind_inputs(const glsl::Program& program, const Choices& choices = {});

// The inputs, in Program::variables, that a name in Choices stands for.
std::vector<int> inputs_named(const glsl::Program& program, std::string_view name);

// Deals a scene's lights to the shader's seats: to one of their own kind where there is one, else
// to any that is free. The result is for Situation::lamps; lights that find no seat are left out.
std::vector<Lamp> seated(const std::vector<BoundInput>& inputs, const std::vector<Lamp>& lamps);

}  // namespace phonglab::roles
