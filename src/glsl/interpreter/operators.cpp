// What SPIR-V has instructions for. Its specification, section 3, defines each.
#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <spirv/unified1/spirv.hpp>
#include <utility>

#include "glsl/interpreter/operations.hpp"

namespace phonglab::glsl {
namespace {

double plus(double a, double b) {
    return a + b;
}
double minus(double a, double b) {
    return a - b;
}
double times(double a, double b) {
    return a * b;
}
double over(double a, double b) {
    return a / b;
}
double negated(double a) {
    return -a;
}
double itself(double a) {
    return a;
}
double modulo(double a, double b) {
    const double whole = std::floor(rounded(a / b, Scalar::real));
    return a - rounded(b * whole, Scalar::real);
}
double chosen(double condition, double a, double b) {
    return condition != 0 ? a : b;
}

std::uint64_t wide_product(double a, double b) {
    return std::uint64_t{bits_of(a)} * bits_of(b);
}
std::uint32_t low_product(double a, double b) {
    return bits_of(a) * bits_of(b);
}
std::uint64_t high_product(double a, double b) {
    return wide_product(a, b) >> 32U;
}
std::int64_t high_signed_product(double a, double b) {
    return (static_cast<std::int64_t>(a) * static_cast<std::int64_t>(b)) >> 32;
}
bool carry(double a, double b) {
    return a + b > std::numeric_limits<std::uint32_t>::max();
}
double quotient(double a, double b) {
    return b == 0 ? 0 : std::trunc(a / b);
}
double remainder_of(double a, double b) {
    return b == 0 ? 0 : std::fmod(a, b);
}

bool equal(double a, double b) {
    return a == b;
}
bool unequal(double a, double b) {
    return a != b;
}
bool less(double a, double b) {
    return a < b;
}
bool greater(double a, double b) {
    return a > b;
}
bool at_most(double a, double b) {
    return a <= b;
}
bool at_least(double a, double b) {
    return a >= b;
}
bool is_zero(double a) {
    return a == 0;
}
bool is_nan(double a) {
    return std::isnan(a);
}
bool is_infinite(double a) {
    return std::isinf(a);
}

std::uint32_t bits_and(double a, double b) {
    return bits_of(a) & bits_of(b);
}
std::uint32_t bits_or(double a, double b) {
    return bits_of(a) | bits_of(b);
}
std::uint32_t bits_xor(double a, double b) {
    return bits_of(a) ^ bits_of(b);
}
std::uint32_t bits_not(double a) {
    return ~bits_of(a);
}
std::uint32_t shifted_left(double a, double b) {
    return bits_of(a) << (bits_of(b) % 32);
}
double shifted_right(double a, double b) {
    return std::floor(std::ldexp(a, -static_cast<int>(bits_of(b) % 32)));
}
int bit_count(double a) {
    return std::popcount(bits_of(a));
}
std::uint32_t bits_reversed(double a) {
    std::uint32_t reversed = 0;
    for (unsigned bit = 0; bit < 32; ++bit) reversed |= (bits_of(a) >> bit & 1U) << (31 - bit);
    return reversed;
}
std::uint32_t low_bits(double count) {
    return count >= 32 ? ~0U : (1U << bits_of(count) % 32) - 1;
}
std::uint32_t bit_field(double a, double offset, double count) {
    return bits_of(a) >> bits_of(offset) % 32 & low_bits(count);
}
double signed_bit_field(double a, double offset, double count) {
    const double field = bit_field(a, offset, count);
    return field >= std::exp2(count - 1) ? field - std::exp2(count) : field;
}
void insert_bit_field(const Inputs& in, std::span<double> out) {
    const std::uint32_t offset = bits_of(in.of[2][0]) % 32;
    const std::uint32_t mask = low_bits(in.of[3][0]) << offset;
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = (bits_of(in.of[0][i]) & ~mask) | (bits_of(in.of[1][i]) << offset & mask);
}
std::uint32_t float_bits(double a) {
    return std::bit_cast<std::uint32_t>(static_cast<float>(a));
}
float bits_float(double a) {
    return std::bit_cast<float>(bits_of(a));
}

void any_true(const Inputs& in, std::span<double> out) {
    out[0] = std::ranges::all_of(in.of[0], is_zero) ? 0 : 1;
}
void all_true(const Inputs& in, std::span<double> out) {
    out[0] = std::ranges::any_of(in.of[0], is_zero) ? 0 : 1;
}
void dot_of(const Inputs& in, std::span<double> out) {
    out[0] = dot_product(in.of[0], in.of[1]);
}

// Matrices go column by column. A vector on the left is one row, and on the right one column.
void multiply(Numbers left, Numbers right, std::size_t rows, std::span<double> out) {
    const std::size_t inner = left.size() / rows;
    for (std::size_t column = 0; column * rows < out.size(); ++column) {
        for (std::size_t row = 0; row < rows; ++row) {
            double sum = 0;
            for (std::size_t k = 0; k < inner; ++k)
                sum += left[k * rows + row] * right[column * inner + k];
            out[column * rows + row] = sum;
        }
    }
}
void matrix_product(const Inputs& in, std::span<double> out) {
    multiply(in.of[0], in.of[1], static_cast<std::size_t>(in.result.rows), out);
}
void row_product(const Inputs& in, std::span<double> out) {
    multiply(in.of[0], in.of[1], 1, out);
}
void transposed(const Inputs& in, std::span<double> out) {
    const auto rows = static_cast<std::size_t>(in.result.rows);
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = in.of[0][i % rows * (out.size() / rows) + i / rows];
}

constexpr auto operators = std::to_array<Operation>({
    {spv::OpFAdd, "+", each<plus>},
    {spv::OpIAdd, "+", each<plus>},
    {spv::OpFSub, "-", each<minus>},
    {spv::OpISub, "-", each<minus>},
    {spv::OpFMul, "*", each<times>},
    {spv::OpIMul, "*", each<low_product>},
    {spv::OpVectorTimesScalar, "*", each<times>},
    {spv::OpMatrixTimesScalar, "*", each<times>},
    {spv::OpMatrixTimesVector, "*", matrix_product},
    {spv::OpMatrixTimesMatrix, "*", matrix_product},
    {spv::OpVectorTimesMatrix, "*", row_product},
    {spv::OpOuterProduct, "outerProduct", matrix_product},
    {spv::OpTranspose, "transpose", transposed},
    {spv::OpDot, "dot", dot_of},
    {spv::OpFDiv, "/", each<over>},
    {spv::OpSDiv, "/", each<quotient>},
    {spv::OpUDiv, "/", each<quotient>},
    {spv::OpFMod, "mod", each<modulo>},
    {spv::OpSMod, "%", each<remainder_of>},
    {spv::OpSRem, "%", each<remainder_of>},
    {spv::OpUMod, "%", each<remainder_of>},
    {spv::OpFNegate, "negate", each<negated>},
    {spv::OpSNegate, "negate", each<negated>},
    {spv::OpSelect, "select", each<chosen>},
    {spv::OpConvertFToS, "int", each<itself>},
    {spv::OpConvertFToU, "uint", each<itself>},
    {spv::OpConvertSToF, "float", each<itself>},
    {spv::OpConvertUToF, "float", each<itself>},
    {spv::OpFConvert, "float", each<itself>},
    {spv::OpFOrdEqual, "==", each<equal>},
    {spv::OpIEqual, "==", each<equal>},
    {spv::OpLogicalEqual, "==", each<equal>},
    {spv::OpFUnordNotEqual, "!=", each<unequal>},
    {spv::OpFOrdNotEqual, "!=", each<unequal>},
    {spv::OpINotEqual, "!=", each<unequal>},
    {spv::OpLogicalNotEqual, "!=", each<unequal>},
    {spv::OpFOrdLessThan, "<", each<less>},
    {spv::OpSLessThan, "<", each<less>},
    {spv::OpULessThan, "<", each<less>},
    {spv::OpFOrdGreaterThan, ">", each<greater>},
    {spv::OpSGreaterThan, ">", each<greater>},
    {spv::OpUGreaterThan, ">", each<greater>},
    {spv::OpFOrdLessThanEqual, "<=", each<at_most>},
    {spv::OpSLessThanEqual, "<=", each<at_most>},
    {spv::OpULessThanEqual, "<=", each<at_most>},
    {spv::OpFOrdGreaterThanEqual, ">=", each<at_least>},
    {spv::OpSGreaterThanEqual, ">=", each<at_least>},
    {spv::OpUGreaterThanEqual, ">=", each<at_least>},
    {spv::OpLogicalAnd, "&&", each<bits_and>},
    {spv::OpLogicalOr, "||", each<bits_or>},
    {spv::OpLogicalNot, "!", each<is_zero>},
    {spv::OpAny, "any", any_true},
    {spv::OpAll, "all", all_true},
    {spv::OpIsNan, "isnan", each<is_nan>},
    {spv::OpIsInf, "isinf", each<is_infinite>},
    {spv::OpBitwiseAnd, "&", each<bits_and>},
    {spv::OpBitwiseOr, "|", each<bits_or>},
    {spv::OpBitwiseXor, "^", each<bits_xor>},
    {spv::OpNot, "~", each<bits_not>},
    {spv::OpShiftLeftLogical, "<<", each<shifted_left>},
    {spv::OpShiftRightLogical, ">>", each<shifted_right>},
    {spv::OpShiftRightArithmetic, ">>", each<shifted_right>},
    {spv::OpBitCount, "bitCount", each<bit_count>},
    {spv::OpBitReverse, "bitfieldReverse", each<bits_reversed>},
    {spv::OpBitFieldUExtract, "bitfieldExtract", each<bit_field>},
    {spv::OpBitFieldSExtract, "bitfieldExtract", each<signed_bit_field>},
    {spv::OpBitFieldInsert, "bitfieldInsert", insert_bit_field},
    {spv::OpIAddCarry, "uaddCarry", each<plus>},
    {spv::OpIAddCarry, "uaddCarry", each<carry>},
    {spv::OpISubBorrow, "usubBorrow", each<minus>},
    {spv::OpISubBorrow, "usubBorrow", each<less>},
    {spv::OpUMulExtended, "umulExtended", each<low_product>},
    {spv::OpUMulExtended, "umulExtended", each<high_product>},
    {spv::OpSMulExtended, "imulExtended", each<low_product>},
    {spv::OpSMulExtended, "imulExtended", each<high_signed_product>},
});

}  // namespace

std::uint32_t bits_of(double number) {
    return std::abs(number) < 9e18 ? static_cast<std::uint32_t>(static_cast<std::int64_t>(number))
                                   : 0;
}

double rounded(double number, Scalar scalar) {
    if (scalar == Scalar::real) return static_cast<float>(number);
    if (scalar == Scalar::boolean) return number != 0 ? 1 : 0;
    if (scalar == Scalar::natural) return bits_of(number);
    return static_cast<std::int32_t>(bits_of(number));
}

double dot_product(Numbers a, Numbers b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
    return sum;
}

const Operation* operation_in(std::span<const Operation> table, unsigned code, bool second) {
    for (const Operation& operation : table)
        if (operation.code == code && !std::exchange(second, false)) return &operation;
    return nullptr;
}

const Operation* core_operation(unsigned opcode, bool second) {
    return operation_in(operators, opcode, second);
}

const Operation* reinterpretation(Scalar from, Scalar to) {
    static constexpr auto casts = std::to_array<Operation>({
        {spv::OpBitcast, "int", each<itself>},
        {spv::OpBitcast, "uint", each<itself>},
        {spv::OpBitcast, "floatBitsToInt", each<float_bits>},
        {spv::OpBitcast, "floatBitsToUint", each<float_bits>},
        {spv::OpBitcast, "intBitsToFloat", each<bits_float>},
        {spv::OpBitcast, "uintBitsToFloat", each<bits_float>},
    });
    if (to == Scalar::real) return &casts[from == Scalar::integer ? 4 : 5];
    if (from == Scalar::real) return &casts[to == Scalar::integer ? 2 : 3];
    return &casts[to == Scalar::integer ? 0 : 1];
}

}  // namespace phonglab::glsl
