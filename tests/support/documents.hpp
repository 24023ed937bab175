#pragma once

#include <thread>

#include "lab/document/document.hpp"
#include "support/files.hpp"

namespace phonglab {

inline void finish(Document& document) {
    while (document.job()) {
        if (!document.finish_job()) std::this_thread::yield();
    }
}

// A change on disk counts once it has held still from one poll to the next.
inline void notice_disk(Document& document) {
    document.poll();
    document.poll();
}

}  // namespace phonglab
