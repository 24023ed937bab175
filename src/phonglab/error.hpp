#pragma once

#include <stdexcept>
#include <string>

namespace phonglab {

// What the library throws. The message is for people: where, what, and what to do next.
class Error : public std::runtime_error {
public:
    enum class Cause { bad_input, no_opengl, cancelled };

    explicit Error(const std::string& message, Cause cause = Cause::bad_input)
        : std::runtime_error{message}, cause_{cause} {}

    [[nodiscard]] Cause cause() const { return cause_; }

private:
    Cause cause_;
};

}  // namespace phonglab
