// Checks a whole class: a folder with one folder for each student.
#pragma once

#include "lab/check/check.hpp"

namespace phonglab {

struct Submission {
    std::string name;      // of the student's folder, or of a loose fragment shader
    std::string vertex;    // from the class's folder; empty if there is none
    std::string fragment;  // the same file again if it holds both stages
    CheckReport report;
};

struct ClassReport {
    std::vector<Submission> submissions;  // by name; one for each pair that does lighting
    std::vector<std::string> skipped;     // the fragment shaders that do none
};

// Whatever goes wrong with one pair is a finding in its own report. Nothing outside a student's
// folder is read for it, but for a vertex shader that is given to the whole class.
// Throws Error if the folder cannot be read, or the options are not valid.
ClassReport check_class(const fs::path& folder, CheckOptions options);

// With a heading row. A cell that a spreadsheet would take for a formula or a number starts with '.
std::string csv_of(const std::vector<Submission>& submissions);

// The ids of one severity, each once, with blanks between.
std::string ids_of(const CheckReport& report, Finding::Severity severity);

// "file:line", or as much of it as the finding has.
std::string where(const Finding& finding);

}  // namespace phonglab
