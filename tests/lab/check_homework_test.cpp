#include "lab/check/submissions.hpp"
#include "phonglab/io/text.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"
#include "support/students.hpp"

namespace phonglab {
namespace {

// PHONGLAB_SEEDS=1000 tries many more.
unsigned homework_seeds(unsigned usual) {
    const char* wanted = std::getenv("PHONGLAB_SEEDS");
    return wanted ? static_cast<unsigned>(to_number(wanted).value_or(usual)) : usual;
}

void expect_findings(unsigned seed, const std::set<std::string>& planted) {
    const Homework work = homework(seed, planted);
    const CheckReport report = check_shader(work.sources);
    INFO("seed " << seed << "\n"
                 << work.sources.vertex.text << work.sources.fragment.text
                 << csv_of({{.report = report}}));
    std::set<std::string> mistakes;
    std::set<std::string> remarks;
    for (const Finding& finding : report.findings) {
        (finding.severity == Finding::Severity::mistake ? mistakes : remarks).insert(finding.id);
        if (!planted.contains(finding.id) || finding.id.starts_with("no-")) continue;
        const std::string& text =
            (finding.file == "my.vert" ? work.sources.vertex : work.sources.fragment).text;
        CHECK_THAT(std::string{split(text, '\n').at(finding.line - 1)},
                   ContainsSubstring("@" + finding.id));
    }
    CHECK(mistakes == planted);
    CHECK(remarks == work.remarks);
    CHECK(report.verdict == (planted.empty() ? Verdict::pass : Verdict::fail));
}

}  // namespace

TEST_CASE("a right shader passes in any style") {
    for (unsigned seed = 0; seed < homework_seeds(20); ++seed) expect_findings(seed, {});
}

TEST_CASE("a planted mistake is named alone, at its line") {
    const std::vector<std::string>& ids = plantable_mistakes();
    for (unsigned seed = 0; seed < homework_seeds(22); ++seed)
        expect_findings(10'000 + seed, {ids[seed % ids.size()]});
}

TEST_CASE("one mistake neither hides nor invents another") {
    const std::vector<std::string>& ids = plantable_mistakes();
    for (unsigned seed = 0; seed < homework_seeds(12); ++seed) {
        Chance chance{seed};
        std::set<std::string> planted;
        for (int i = 0; i < 4; ++i) planted.insert(ids[chance.below(ids.size() - 2)]);
        if (planted.contains("normal-space")) planted.erase("normal-matrix");
        expect_findings(20'000 + seed, planted);
    }
}

}  // namespace phonglab
