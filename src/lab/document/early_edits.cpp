#include "lab/document/early_edits.hpp"

#include "phonglab/scene/parameter.hpp"

namespace phonglab {
namespace {

template <class Owner>
void carry_parameters(Owner& to, const Owner& edited) {
    for (const Parameter<Owner>& parameter : parameters<Owner>()) {
        const Value value = parameter.get(edited);
        if (value != parameter.get(Owner{})) parameter.set(to, value);
    }
}

template <class Part>
void carry_whole(Part& to, const Part& edited) {
    if (edited != Part{}) to = edited;
}

}  // namespace

Scene with_early_edits(Scene loaded, const Scene& edited) {
    carry_parameters(loaded, edited);
    carry_parameters(loaded.shading, edited.shading);
    carry_parameters(loaded.view, edited.view);
    carry_whole(loaded.fog, edited.fog);
    carry_whole(loaded.ground, edited.ground);
    carry_whole(loaded.environment, edited.environment);
    carry_whole(loaded.shader, edited.shader);
    carry_whole(loaded.compare, edited.compare);
    loaded.lights.insert(loaded.lights.end(), edited.lights.begin(), edited.lights.end());
    loaded.objects.insert(loaded.objects.end(), edited.objects.begin(), edited.objects.end());
    return loaded;
}

}  // namespace phonglab
