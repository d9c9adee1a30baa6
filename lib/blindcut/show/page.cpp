#include "blindcut/show/page.hpp"

#include "blindcut/show/detail/page/document.hpp"
#include "embedded.hpp"

namespace blindcut::show {

void write_page(std::ostream& stream, const View& view, const PageOptions& options) {
  const std::string result = without_folders(options.result_name);
  write_document(
      stream,
      {.title = result.empty() ? "Blindcut" : "Blindcut: " + result,
       .without_scripts = "This page needs JavaScript. blindcut show also writes tables, as .csv.",
       .body = embedded::page_html,
       .script = std::string(embedded::page_js),
       .data = ScriptJson::object({{"resultName", result},
                                   {"instanceName", without_folders(options.instance_name)},
                                   {"picture", picture({&view, 1})}})});
}

}  // namespace blindcut::show
