// A record reads  Name: 1, "two" { children }  and a semicolon starts a comment.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "phonglab/error.hpp"
#include "phonglab/io/fbx/spellings.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::fbx {
namespace {

class TextRecordReader {
public:
    explicit TextRecordReader(std::string_view text) : text_{text}, rest_{text} {}

    void read_children(Record& parent, std::size_t depth) {
        if (depth > limits::fbx_record_depth) fail("its records nest too deeply");
        while (skip_gaps()) {
            if (skip('}')) {
                if (depth == 0) fail("a \"}\" closes nothing");
                return;
            }
            if (skip('{')) {
                read_children(last_of(parent), depth + 1);
            } else if (skip('"')) {
                last_of(parent).fields.push_back({'S', take_until("\"")});
                skip('"');
            } else {
                read_word(parent);
            }
        }
        if (depth > 0) throw Error{"the file is cut short: a record does not end"};
    }

private:
    [[noreturn]] void fail(std::string_view why) const {
        const auto line =
            1 + std::ranges::count(text_.substr(0, text_.size() - rest_.size()), '\n');
        throw Error{fmt::format("not readable as FBX at line {}: {}", line, why)};
    }

    Record& last_of(Record& parent) const {
        if (parent.children.empty()) fail("expected a name and a colon");
        return parent.children.back();
    }

    bool skip(char mark) {
        const bool there = rest_.starts_with(mark);
        if (there) rest_.remove_prefix(1);
        return there;
    }

    std::string_view take_until(std::string_view marks) {
        const std::string_view taken = rest_.substr(0, rest_.find_first_of(marks));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    // False at the end of the text.
    bool skip_gaps() {
        while (!rest_.empty()) {
            if (skip(';')) {
                take_line(rest_);
            } else if (is_blank(rest_.front()) || rest_.front() == ',') {
                rest_.remove_prefix(1);
            } else {
                return true;
            }
        }
        return false;
    }

    void read_word(Record& parent) {
        const std::string_view word = take_until(" \t\r\n,;:{}\"");
        // That is the length of an array, for which Assimp sets memory aside at once.
        if (word.starts_with('*') &&
            to_number(word.substr(1)).value_or(HUGE_VAL) > static_cast<double>(rest_.size()))
            fail("an array is cut short, or its length is wrong");
        skip_gaps();
        if (!skip(':')) return last_of(parent).fields.push_back({'T', word});
        Record& record = parent.children.emplace_back(Record{word});
        // An array's numbers stay in one piece, since most are never asked for.
        if (word == "a") record.fields.push_back({'T', take_until("}")});
    }

    std::string_view text_;
    std::string_view rest_;
};

}  // namespace

Record text_records(std::string_view text) {
    Record root;
    TextRecordReader{text}.read_children(root, 0);
    return root;
}

}  // namespace phonglab::fbx
