// How slow work is started. A web page that is opened from disk has no threads, so there the work
// is done when its result is asked for.
#pragma once

#include <future>

namespace phonglab {

#ifdef __EMSCRIPTEN__
inline constexpr bool has_threads = false;
#else
inline constexpr bool has_threads = true;
#endif

// The policy to give std::async.
inline constexpr std::launch in_background =
    has_threads ? std::launch::async : std::launch::deferred;

}  // namespace phonglab
