#include <regex>

#include "phonglab/io/encoding.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {

TEST_CASE("the references include nothing of the product but its public header") {
    const std::regex include{R"(#\s*include\s*(\S+))"};
    // Their own headers, the public one, GLM, OpenGL and the standard library, which has no
    // folders.
    const std::regex allowed{
        R"re("reference/(?!proof_)\w+\.hpp"|"phonglab/phonglab\.hpp"|<(glm|GL)/[\w/]+\.\w+>|<\w+>)re"};
    const std::regex user_of_references{R"(proof_.*|.*_test\.cpp)"};
    int includes = 0;
    for (const auto& entry : fs::directory_iterator{fs::path{SOURCE_FOLDER} / "tests/reference"}) {
        if (std::regex_match(entry.path().filename().string(), user_of_references)) continue;
        const std::string text = read_text(entry.path());
        for (std::sregex_iterator match{text.begin(), text.end(), include}, end; match != end;
             ++match, ++includes) {
            const std::string header = match->str(1);
            CAPTURE(entry.path(), header);
            CHECK(std::regex_match(header, allowed));
        }
    }
    CHECK(includes > 20);
}

}  // namespace phonglab
