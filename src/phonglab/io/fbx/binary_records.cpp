#include <fmt/format.h>

#include <limits>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/fbx/spellings.hpp"
#include "phonglab/io/limits.hpp"

namespace phonglab::fbx {
namespace {

class BinaryRecordReader {
public:
    BinaryRecordReader(std::string_view bytes, std::size_t width) : bytes_{bytes}, width_{width} {}

    // A record is the offset of its end, the count and length of its fields, its name, its fields
    // and its children. One that is all zeros ends a list.
    void read_children(Record& parent, std::uint64_t parent_end, std::size_t depth) {
        if (depth > limits::fbx_record_depth) fail("its records nest too deeply");
        do {
            const std::uint64_t end = take_integer(width_);
            if (end == 0) return;
            need(end);
            const std::uint64_t count = take_integer(width_);
            take(width_);
            Record& record = parent.children.emplace_back(Record{take(take_integer(1))});
            for (std::uint64_t i = 0; i < count; ++i) record.fields.push_back(take_field());
            if (at_ > end || end > parent_end) fail("a record runs past its end");
            if (at_ < end) read_children(record, end, depth + 1);
            at_ = static_cast<std::size_t>(end);
        } while (at_ < parent_end);
    }

private:
    [[noreturn]] void fail(std::string_view why) const {
        throw Error{fmt::format("it is damaged at byte {}: {}", at_, why)};
    }

    void need(std::uint64_t size) const {
        if (size <= bytes_.size()) return;
        throw Error{fmt::format("the file is cut short: it has {} bytes and needs {}",
                                bytes_.size(), size)};
    }

    std::string_view take(std::uint64_t size) {
        need(at_ + size);
        const std::string_view taken = bytes_.substr(at_, static_cast<std::size_t>(size));
        at_ += taken.size();
        return taken;
    }

    std::uint64_t take_integer(std::size_t size) { return little_endian(take(size), 0, size); }

    Field take_field() {
        const char type = take(1).front();
        if (type == 'S' || type == 'R') return {type, take(take_integer(4))};
        if (is_array_type(type)) return {type, take(12 + little_endian(bytes_, at_ + 8, 4))};
        if (size_of_type(type) == 0) fail("a value is of no known type");
        return {type, take(size_of_type(type))};
    }

    std::string_view bytes_;
    std::size_t width_;
    std::size_t at_ = 27;  // past the file's header
};

}  // namespace

std::size_t size_of_type(char type) {
    switch (type) {
        case 'B':
        case 'C': return 1;
        case 'Y': return 2;
        case 'I':
        case 'F': return 4;
        case 'L':
        case 'D': return 8;
        default: return 0;
    }
}

bool is_array_type(char type) {
    return std::string_view{"bcifld"}.find(type) != std::string_view::npos;
}

Record binary_records(std::string_view bytes, std::size_t width) {
    Record root;
    BinaryRecordReader{bytes, width}.read_children(root, std::numeric_limits<std::uint64_t>::max(),
                                                   0);
    return root;
}

}  // namespace phonglab::fbx
