#pragma once

#include <ostream>
#include <string>

#include "blindcut/show/view.hpp"

namespace blindcut::show {

/// File names without their folders, for the heading and the commands that the page suggests.
struct PageOptions {
  std::string result_name{};
  std::string instance_name{};
};

/// One HTML file that needs no network.
void write_page(std::ostream& stream, const View& view, const PageOptions& options = {});

}  // namespace blindcut::show
