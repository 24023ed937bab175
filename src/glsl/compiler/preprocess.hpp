// From a file to the tokens of one stage, with includes, conditions and macros resolved.
#pragma once

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

// Thrown by the parts of the compiler; compile() turns it into a SourceError.
struct Refusal {
    Place place;
    std::string cause;
};

struct Preprocessed {
    Tokens tokens;
    int version = 110;  // what a driver assumes without #version
};

// Gives the index of the file, which is decoded and added unless it is there.
int add_file(std::vector<SourceFile>& files, const SourceFile& file);

// Whether a file without a guard is taken again when it is included again.
enum class Repeats { included, left_out };

// Adds what files[file] includes to `files`.
Preprocessed preprocess(std::vector<SourceFile>& files, int file, Stage stage,
                        const IncludeReader& read_include, Repeats repeats = Repeats::included);

}  // namespace phonglab::glsl
