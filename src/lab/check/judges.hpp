// Each judge looks at one case for one kind of departure, and takes all else as the shader has it.
// So one mistake neither hides another nor passes for one.
#pragma once

#include "lab/check/evidence.hpp"

namespace phonglab::check {

// The spaces and lengths of n, l and v.
void judge_vectors(const Bench& bench, const Case& one, Evidence& evidence);

// What the diffuse term makes of n.l.
void judge_diffuse(Bench& bench, const Case& one, Evidence& evidence);

// What the highlight makes of n, l and v, while the light is in front.
void judge_highlight(const Case& one, Evidence& evidence);

// How bright a highlight is while its light is behind the surface; none if there is none.
// It needs Evidence::diffuse_signs.
std::optional<double> judge_behind(Bench& bench, const Case& one, Evidence& evidence);

// Which terms the surface's colour is a factor of.
void judge_colors(const Bench& bench, const Case& one, Evidence& evidence);

// What the shader does besides: falloff, gamma, fog and further terms.
void note_extras(const Case& one, Evidence& evidence);

// The surface's own colours among a term's factors.
std::vector<const roles::Factor*> surface_colors(const Bench& bench, const roles::Reading& reading,
                                                 const roles::Term& term);

// The space in which a light's leg ends.
roles::Steps space_of_light(const Bench& bench, const roles::Reading& reading,
                            const roles::Term& term);

// Of the terms with the same kind and cosine, whether this is the one that says the most.
bool is_foremost(const roles::Reading& reading, const roles::Term& term);

// Equal but for rounding and `slack`.
bool agree(double yours, double expected, double slack = 0.003);

// What bends or limits a term's cosines.
std::vector<glsl::Source> shading_sources(const roles::Term& term);

// The line of the last thing that was done to the cosines alone.
glsl::Place shading_place(const roles::Reading& reading, const roles::Term& term);

// The product in which two factors of a term first meet, in the Flow.
int meeting_of(const roles::Factor& a, const roles::Factor& b);

// "dot(N, L)", in the user's names.
std::string n_dot_l_called(const roles::Cosine& cosine);

}  // namespace phonglab::check
