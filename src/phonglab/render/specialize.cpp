#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

#include "phonglab/embedded.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/variant.hpp"

namespace phonglab {
namespace {

class Specializer {
public:
    explicit Specializer(const Features& features) : features_{features} {}

    void include(std::string_view name) {
        if (!included_.insert(name).second) return;
        std::string_view rest = embedded_file(fmt::format("shaders/{}", name));
        if (rest.empty()) throw std::logic_error{fmt::format("there is no shaders/{}", name)};
        std::vector<Branch> open;
        while (!rest.empty()) {
            const std::string_view line = take_line(rest);
            std::string_view arguments = line;
            const std::string_view directive = take_word(arguments);
            if (follow(directive, arguments, open) || !std::ranges::all_of(open, &Branch::active))
                continue;
            if (directive == "#include") {
                include(unquoted(trimmed(arguments)));
            } else if (!line.empty() || !text.ends_with("\n\n")) {
                text += with_counts(line) + '\n';
            }
        }
    }

    std::string text;

private:
    struct Branch {
        bool active = false;
        bool taken = false;
    };

    // Whether the line was one of the conditional directives.
    bool follow(std::string_view directive, std::string_view condition,
                std::vector<Branch>& open) const {
        if (directive == "#if") open.emplace_back();
        if (directive == "#endif") {
            open.pop_back();
        } else if (directive == "#if" || directive == "#elif" || directive == "#else") {
            Branch& branch = open.back();
            branch.active = !branch.taken && holds(condition);
            branch.taken |= branch.active;
        } else {
            return false;
        }
        return true;
    }

    [[nodiscard]] bool holds(std::string_view condition) const {
        bool any = false;
        bool all = true;
        for (std::string_view word : words_of(condition)) {
            if (word == "||") any |= std::exchange(all, true);
            if (word == "||" || word == "&&") continue;
            const bool negated = word.starts_with('!');
            word.remove_prefix(negated ? 1 : 0);
            if (!features_.contains(word))
                throw std::logic_error{fmt::format("no shader feature {}", word)};
            all &= (features_.at(word) != 0) != negated;
        }
        return any || all;
    }

    [[nodiscard]] std::string with_counts(std::string_view line) const {
        const auto in_name = [](char c) { return (c >= 'A' && c <= 'Z') || c == '_'; };
        std::string result;
        while (!line.empty()) {
            const std::string_view word{
                line.begin(), std::max(std::ranges::find_if_not(line, in_name), line.begin() + 1)};
            const auto feature = word.size() > 1 ? features_.find(word) : features_.end();
            result +=
                feature == features_.end() ? std::string{word} : std::to_string(feature->second);
            line.remove_prefix(word.size());
        }
        return result;
    }

    const Features& features_;
    std::set<std::string_view> included_;
};

}  // namespace

std::string specialize(std::string_view entry, const Features& features) {
    Specializer specializer{features};
    if (!entry.empty()) specializer.include(entry);
    return specializer.text;
}

ProgramSource specialize(const Entries& entries, const Features& features) {
    return {specialize(entries.vertex, features), specialize(entries.geometry, features),
            specialize(entries.fragment, features)};
}

}  // namespace phonglab
