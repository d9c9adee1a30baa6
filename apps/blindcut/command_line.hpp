#pragma once

#include <functional>
#include <optional>

#include "arguments.hpp"
#include "console.hpp"

namespace blindcut::app {

struct Invocation {
  std::function<Status(const Arguments&, Console&)> command;
  Arguments arguments;
};

/// Empty once it has printed the help or the version. Throws `ArgumentError` for bad usage.
std::optional<Invocation> parse_command_line(int argc, const char* const* argv);

}  // namespace blindcut::app
