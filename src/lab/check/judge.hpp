#pragma once

#include "lab/check/reading.hpp"

namespace phonglab {

// Where a search gives up: a few seconds, counted so that every machine gives the same answer.
inline constexpr std::size_t most_work = 25'000'000;

struct Verdict {
    Reading reading;
    std::vector<Finding> findings;
    bool explained = true;           // the reading predicts every drawing
    bool diffuse_explained = false;  // or at least their ambient and diffuse terms
    std::size_t work = 0;            // pixels drawn and compared
};

// Runs the experiments and finds the reading with the fewest mistakes that predicts them.
class Judge {
public:
    // `constants` are the numbers that the shader may use in place of a uniform that it lacks.
    Judge(Rig& rig, std::vector<double> constants);

    // Whether the shape lands on the right pixels.
    bool places_shape(const Wiring& wiring);

    // `thorough` goes on past a term that nothing explains, to name the mistakes in the others.
    Verdict judge(const Wiring& wiring, bool thorough);

    static constexpr int side = 36;

private:
    Rig& rig_;
    std::vector<double> constants_;
    std::vector<std::vector<Sample>> samples_;  // for each setup
};

}  // namespace phonglab
