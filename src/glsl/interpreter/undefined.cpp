#include "glsl/interpreter/undefined.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {
namespace {

// For one component, where x, y and z are the arguments. Null if all is well.
const char* function_fault(std::string_view name, std::size_t count, double x, double y, double z) {
    if (name == "pow" && x < 0) return "of a negative number";
    if (name == "pow" && x == 0 && y <= 0) return "of zero, with an exponent that is not positive";
    if (name == "sqrt" && x < 0) return "of a negative number";
    if (x <= 0 && is_among(name, "log log2 inversesqrt")) return "of a number that is not positive";
    if (std::abs(x) > 1 && is_among(name, "asin acos atanh")) return "of a number beyond -1 to 1";
    if (name == "acosh" && x < 1) return "of a number below 1";
    if (name == "atan" && count == 2 && x == 0 && y == 0) return "of two zeros";
    if (name == "clamp" && y > z) return "with its minimum above its maximum";
    if (name == "smoothstep" && x >= y) return "with its first edge not below its second";
    return nullptr;
}

const char* integer_fault(std::string_view name, double x, double y) {
    if (y == 0 && (name == "/" || name == "%")) return "of a whole number by zero";
    if (name == "%" && (x < 0 || y < 0)) return "with a negative number";
    if ((y < 0 || y > 31) && (name == "<<" || name == ">>"))
        return "by less than 0 or more than 31";
    if ((name == "int" || name == "uint") && !(std::abs(x) < 4294967296.0))
        return "of a number that does not fit";
    return nullptr;
}

bool all_finite(const std::vector<double>& numbers) {
    return std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); });
}

}  // namespace

std::optional<std::string> why_undefined(const Value& value) {
    const std::size_t count = value.arguments.size();
    for (std::size_t i = 0; i < value.numbers.size(); ++i) {
        std::array<double, 3> x{};
        const std::size_t shown = std::min(count, x.size());
        for (std::size_t n = 0; n < shown; ++n) {
            const std::vector<double>& numbers = value.arguments[n].numbers;
            x[n] = numbers[std::min(i, numbers.size() - 1)];
        }
        const char* fault = function_fault(value.operation, count, x[0], x[1], x[2]);
        if (fault == nullptr && value.type.scalar != Scalar::real)
            fault = integer_fault(value.operation, x[0], x[1]);
        if (fault != nullptr)
            return fmt::format("{} {} is undefined, and here it gets {:.6g}", value.operation,
                               fault, fmt::join(std::span{x}.first(shown), ", "));
    }
    return std::nullopt;
}

std::optional<std::string> why_not_finite(const Value& value) {
    if (all_finite(value.numbers) ||
        !std::ranges::all_of(value.arguments, all_finite, &Argument::numbers))
        return std::nullopt;
    const bool nan = std::ranges::any_of(value.numbers, [](double x) { return std::isnan(x); });
    std::string_view cause = value.operation;
    if (cause == "normalize") cause = "normalize of a vector without length";
    if (cause == "inverse") cause = "inverse of a singular matrix";
    if ((cause == "/" || cause == "mod") && std::ranges::count(value.arguments[1].numbers, 0.0) > 0)
        cause = "division by zero";
    return fmt::format("{} gives {}", cause, nan ? "NaN" : "infinity");
}

}  // namespace phonglab::glsl
