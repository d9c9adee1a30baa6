#pragma once

#include <ostream>
#include <span>
#include <string>
#include <string_view>

#include "blindcut/show/detail/page/script_json.hpp"
#include "blindcut/show/view.hpp"

// What the page of a result and the report of a comparison share.

namespace blindcut::show {

struct Document {
  std::string title;
  std::string without_scripts;  ///< The text for a reader that runs none.
  std::string_view body;        ///< Markup.
  std::string script;           ///< It runs after those that all pages have.
  ScriptJson data;
};

void write_document(std::ostream& stream, const Document& document);

/// Results on one instance; null for none. Throws `ArgumentError` if their lists do not fit it.
ScriptJson picture(std::span<const View> results);

/// Pages are passed on, and a path tells more than its owner may wish.
std::string without_folders(const std::string& path);

}  // namespace blindcut::show
