// GLSL's operators and standard functions.
#pragma once

#include <cstdint>

#include "glsl/program.hpp"

namespace phonglab::glsl {

using Numbers = std::span<const double>;

struct Inputs {
    std::array<Numbers, 4> of;
    Type result;
};

struct Operation {
    unsigned code;  // an opcode of SPIR-V, or a number in its GLSL.std.450 set
    std::string_view name;
    void (*compute)(const Inputs& in, std::span<double> out);  // before rounding
};

// Null for one that is not known. Some give two results, and `second` asks for the other.
const Operation* core_operation(unsigned opcode, bool second = false);
const Operation* standard_function(unsigned number, bool second = false);
const Operation* operation_in(std::span<const Operation> table, unsigned code, bool second);

// Keeps the bits and changes the type.
const Operation* reinterpretation(Scalar from, Scalar to);

// The nearest number that the type holds. Whole numbers wrap around, as GLSL's do.
double rounded(double number, Scalar scalar);

// A whole number's 32 bits.
std::uint32_t bits_of(double number);

// Applies a function of one, two or three numbers to each component. A scalar serves them all.
template <auto function>
void each(const Inputs& in, std::span<double> out) {
    for (std::size_t i = 0; i < out.size(); ++i) {
        const auto at = [&](std::size_t n) { return in.of[n][in.of[n].size() == 1 ? 0 : i]; };
        if constexpr (std::is_invocable_v<decltype(function), double>)
            out[i] = static_cast<double>(function(at(0)));
        else if constexpr (std::is_invocable_v<decltype(function), double, double>)
            out[i] = static_cast<double>(function(at(0), at(1)));
        else
            out[i] = static_cast<double>(function(at(0), at(1), at(2)));
    }
}

double dot_product(Numbers a, Numbers b);

}  // namespace phonglab::glsl
