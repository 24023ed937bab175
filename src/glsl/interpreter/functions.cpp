// The standard functions, by the formulas in chapter 8 of the GLSL specification. Where that leaves
// a result undefined, they give what graphics cards mostly do.
#include <spirv/unified1/GLSL.std.450.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/gtc/type_ptr.hpp>
#include <glm/matrix.hpp>
#include <glm/packing.hpp>
#include <limits>
#include <numbers>

#include "glsl/interpreter/operations.hpp"

namespace phonglab::glsl {
namespace {

double round_even(double x) {
    return std::nearbyint(x);
}
double truncated(double x) {
    return std::trunc(x);
}
double absolute(double x) {
    return std::abs(x);
}
int sign_of(double x) {
    return static_cast<int>(x > 0) - static_cast<int>(x < 0);
}
double floor_of(double x) {
    return std::floor(x);
}
double ceiling(double x) {
    return std::ceil(x);
}
double fraction(double x) {
    return x - std::floor(x);
}
double signed_fraction(double x) {
    return x - std::trunc(x);
}
double in_radians(double x) {
    return x * std::numbers::pi / 180;
}
double in_degrees(double x) {
    return x * 180 / std::numbers::pi;
}
double sine(double x) {
    return std::sin(x);
}
double cosine(double x) {
    return std::cos(x);
}
double tangent(double x) {
    return std::tan(x);
}
double arc_sine(double x) {
    return std::asin(x);
}
double arc_cosine(double x) {
    return std::acos(x);
}
double arc_tangent(double x) {
    return std::atan(x);
}
double angle_of(double y, double x) {
    return std::atan2(y, x);
}
double hyperbolic_sine(double x) {
    return std::sinh(x);
}
double hyperbolic_cosine(double x) {
    return std::cosh(x);
}
double hyperbolic_tangent(double x) {
    return std::tanh(x);
}
double area_sine(double x) {
    return std::asinh(x);
}
double area_cosine(double x) {
    return std::acosh(x);
}
double area_tangent(double x) {
    return std::atanh(x);
}
double exponential(double x) {
    return std::exp(x);
}
double logarithm(double x) {
    return std::log(x);
}
double power_of_two(double x) {
    return std::exp2(x);
}
double binary_logarithm(double x) {
    return std::log2(x);
}
double root(double x) {
    return std::sqrt(x);
}
double inverse_root(double x) {
    return 1 / std::sqrt(x);
}

// Cards compute exp2(y * log2(x)), so a negative x has no power, not even a square.
double power(double x, double y) {
    return x < 0 ? std::numeric_limits<double>::quiet_NaN() : std::pow(x, y);
}

// Of a NaN and a number, both give the number.
double least(double a, double b) {
    return a < b || std::isnan(b) ? a : b;
}
double most(double a, double b) {
    return a > b || std::isnan(b) ? a : b;
}
double clamped(double x, double low, double high) {
    return least(most(x, low), high);
}
double mixed(double a, double b, double t) {
    return a * (1 - t) + b * t;
}
bool stepped(double edge, double x) {
    return x >= edge;
}
double smoothly_stepped(double low, double high, double x) {
    const double t = clamped((x - low) / (high - low), 0, 1);
    return t * t * (3 - 2 * t);
}
double multiply_add(double a, double b, double c) {
    return a * b + c;
}

double scaled(double x, double exponent) {
    return x * std::exp2(exponent);
}
double significand_of(double x) {
    int exponent = 0;
    return std::frexp(x, &exponent);
}
int exponent_of(double x) {
    int exponent = 0;
    std::frexp(x, &exponent);
    return exponent;
}
int lowest_bit(double x) {
    return x == 0 ? -1 : std::countr_zero(bits_of(x));
}
int highest_bit(double x) {
    return 31 - std::countl_zero(x < 0 ? ~bits_of(x) : bits_of(x));
}

void length_of(const Inputs& in, std::span<double> out) {
    out[0] = std::sqrt(dot_product(in.of[0], in.of[0]));
}
void distance_of(const Inputs& in, std::span<double> out) {
    double sum = 0;
    for (std::size_t i = 0; i < in.of[0].size(); ++i)
        sum += (in.of[0][i] - in.of[1][i]) * (in.of[0][i] - in.of[1][i]);
    out[0] = std::sqrt(sum);
}
void cross_of(const Inputs& in, std::span<double> out) {
    const Numbers a = in.of[0];
    const Numbers b = in.of[1];
    for (std::size_t i = 0; i < 3; ++i)
        out[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
}
void normalized(const Inputs& in, std::span<double> out) {
    const double length = std::sqrt(dot_product(in.of[0], in.of[0]));
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = in.of[0][i] / length;
}
void faced_forward(const Inputs& in, std::span<double> out) {
    const double sign = dot_product(in.of[2], in.of[1]) < 0 ? 1 : -1;
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = sign * in.of[0][i];
}
void reflected(const Inputs& in, std::span<double> out) {
    const double n_dot_i = dot_product(in.of[1], in.of[0]);
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = in.of[0][i] - 2 * n_dot_i * in.of[1][i];
}
void refracted(const Inputs& in, std::span<double> out) {
    const double n_dot_i = dot_product(in.of[1], in.of[0]);
    const double eta = in.of[2][0];
    const double k = 1 - eta * eta * (1 - n_dot_i * n_dot_i);
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = k < 0 ? 0 : eta * in.of[0][i] - (eta * n_dot_i + std::sqrt(k)) * in.of[1][i];
}

glm::dmat4 padded(Numbers matrix) {
    if (matrix.size() == 4) return glm::dmat4{glm::make_mat2(matrix.data())};
    if (matrix.size() == 9) return glm::dmat4{glm::make_mat3(matrix.data())};
    return glm::make_mat4(matrix.data());
}
void determinant_of(const Inputs& in, std::span<double> out) {
    out[0] = glm::determinant(padded(in.of[0]));
}
void inverse_of(const Inputs& in, std::span<double> out) {
    const glm::dmat4 inverse = glm::inverse(padded(in.of[0]));
    const int size = in.result.rows;
    for (int i = 0; i < size * size; ++i)
        out[static_cast<std::size_t>(i)] = inverse[i / size][i % size];
}

template <typename Vector, glm::uint (*pack)(const Vector&)>
void packed(const Inputs& in, std::span<double> out) {
    Vector vector{};
    for (int i = 0; i < Vector::length(); ++i)
        vector[i] = static_cast<float>(most(in.of[0][static_cast<std::size_t>(i)], -1e30));
    out[0] = pack(vector);
}
template <typename Vector, Vector (*unpack)(glm::uint)>
void unpacked(const Inputs& in, std::span<double> out) {
    const Vector vector = unpack(bits_of(in.of[0][0]));
    for (int i = 0; i < Vector::length(); ++i) out[static_cast<std::size_t>(i)] = vector[i];
}

constexpr auto standard_functions = std::to_array<Operation>({
    {GLSLstd450Round, "round", each<round_even>},
    {GLSLstd450RoundEven, "roundEven", each<round_even>},
    {GLSLstd450Trunc, "trunc", each<truncated>},
    {GLSLstd450FAbs, "abs", each<absolute>},
    {GLSLstd450SAbs, "abs", each<absolute>},
    {GLSLstd450FSign, "sign", each<sign_of>},
    {GLSLstd450SSign, "sign", each<sign_of>},
    {GLSLstd450Floor, "floor", each<floor_of>},
    {GLSLstd450Ceil, "ceil", each<ceiling>},
    {GLSLstd450Fract, "fract", each<fraction>},
    {GLSLstd450Radians, "radians", each<in_radians>},
    {GLSLstd450Degrees, "degrees", each<in_degrees>},
    {GLSLstd450Sin, "sin", each<sine>},
    {GLSLstd450Cos, "cos", each<cosine>},
    {GLSLstd450Tan, "tan", each<tangent>},
    {GLSLstd450Asin, "asin", each<arc_sine>},
    {GLSLstd450Acos, "acos", each<arc_cosine>},
    {GLSLstd450Atan, "atan", each<arc_tangent>},
    {GLSLstd450Atan2, "atan", each<angle_of>},
    {GLSLstd450Sinh, "sinh", each<hyperbolic_sine>},
    {GLSLstd450Cosh, "cosh", each<hyperbolic_cosine>},
    {GLSLstd450Tanh, "tanh", each<hyperbolic_tangent>},
    {GLSLstd450Asinh, "asinh", each<area_sine>},
    {GLSLstd450Acosh, "acosh", each<area_cosine>},
    {GLSLstd450Atanh, "atanh", each<area_tangent>},
    {GLSLstd450Pow, "pow", each<power>},
    {GLSLstd450Exp, "exp", each<exponential>},
    {GLSLstd450Log, "log", each<logarithm>},
    {GLSLstd450Exp2, "exp2", each<power_of_two>},
    {GLSLstd450Log2, "log2", each<binary_logarithm>},
    {GLSLstd450Sqrt, "sqrt", each<root>},
    {GLSLstd450InverseSqrt, "inversesqrt", each<inverse_root>},
    {GLSLstd450Determinant, "determinant", determinant_of},
    {GLSLstd450MatrixInverse, "inverse", inverse_of},
    {GLSLstd450Modf, "modf", each<signed_fraction>},
    {GLSLstd450Modf, "modf", each<truncated>},
    {GLSLstd450ModfStruct, "modf", each<signed_fraction>},
    {GLSLstd450ModfStruct, "modf", each<truncated>},
    {GLSLstd450FrexpStruct, "frexp", each<significand_of>},
    {GLSLstd450FrexpStruct, "frexp", each<exponent_of>},
    {GLSLstd450Ldexp, "ldexp", each<scaled>},
    {GLSLstd450FMin, "min", each<least>},
    {GLSLstd450UMin, "min", each<least>},
    {GLSLstd450SMin, "min", each<least>},
    {GLSLstd450FMax, "max", each<most>},
    {GLSLstd450UMax, "max", each<most>},
    {GLSLstd450SMax, "max", each<most>},
    {GLSLstd450FClamp, "clamp", each<clamped>},
    {GLSLstd450UClamp, "clamp", each<clamped>},
    {GLSLstd450SClamp, "clamp", each<clamped>},
    {GLSLstd450FMix, "mix", each<mixed>},
    {GLSLstd450Step, "step", each<stepped>},
    {GLSLstd450SmoothStep, "smoothstep", each<smoothly_stepped>},
    {GLSLstd450Fma, "fma", each<multiply_add>},
    {GLSLstd450Length, "length", length_of},
    {GLSLstd450Distance, "distance", distance_of},
    {GLSLstd450Cross, "cross", cross_of},
    {GLSLstd450Normalize, "normalize", normalized},
    {GLSLstd450FaceForward, "faceforward", faced_forward},
    {GLSLstd450Reflect, "reflect", reflected},
    {GLSLstd450Refract, "refract", refracted},
    {GLSLstd450FindILsb, "findLSB", each<lowest_bit>},
    {GLSLstd450FindSMsb, "findMSB", each<highest_bit>},
    {GLSLstd450FindUMsb, "findMSB", each<highest_bit>},
    {GLSLstd450PackSnorm4x8, "packSnorm4x8", packed<glm::vec4, glm::packSnorm4x8>},
    {GLSLstd450PackUnorm4x8, "packUnorm4x8", packed<glm::vec4, glm::packUnorm4x8>},
    {GLSLstd450PackSnorm2x16, "packSnorm2x16", packed<glm::vec2, glm::packSnorm2x16>},
    {GLSLstd450PackUnorm2x16, "packUnorm2x16", packed<glm::vec2, glm::packUnorm2x16>},
    {GLSLstd450PackHalf2x16, "packHalf2x16", packed<glm::vec2, glm::packHalf2x16>},
    {GLSLstd450UnpackSnorm4x8, "unpackSnorm4x8", unpacked<glm::vec4, glm::unpackSnorm4x8>},
    {GLSLstd450UnpackUnorm4x8, "unpackUnorm4x8", unpacked<glm::vec4, glm::unpackUnorm4x8>},
    {GLSLstd450UnpackSnorm2x16, "unpackSnorm2x16", unpacked<glm::vec2, glm::unpackSnorm2x16>},
    {GLSLstd450UnpackUnorm2x16, "unpackUnorm2x16", unpacked<glm::vec2, glm::unpackUnorm2x16>},
    {GLSLstd450UnpackHalf2x16, "unpackHalf2x16", unpacked<glm::vec2, glm::unpackHalf2x16>},
});

}  // namespace

const Operation* standard_function(unsigned number, bool second) {
    return operation_in(standard_functions, number, second);
}

}  // namespace phonglab::glsl
