#include "blindcut/io/detail/xml.hpp"

#include <algorithm>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/text/decode.hpp"

namespace blindcut {
namespace {

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

/// Counts the open tags before a tree of them is built.
void check_tag_nesting(const Text& text) {
  const std::string_view xml = text.content();
  std::size_t depth = 0;
  for (std::size_t at = xml.find('<'); at < xml.size() - 1; at = xml.find('<', at + 1)) {
    if (xml.substr(at).starts_with("<!--") || xml.substr(at).starts_with("<![CDATA[")) {
      at = std::min(xml.find(xml[at + 2] == '-' ? "-->" : "]]>", at), xml.size());
    } else if (xml[at + 1] == '/') {
      depth -= depth > 0 ? 1 : 0;
    } else if (xml[at + 1] != '!' && xml[at + 1] != '?') {
      const std::string_view tag = xml.substr(at, xml.find('<', at + 1) - at);
      if (!has(tag, "/>") && ++depth > limits::nesting) {
        text.check_limit(text.line_at(at), depth, limits::nesting, "levels of nesting");
      }
    }
  }
}

}  // namespace

Xml::Xml(const Text& text) : text_(&text) {
  check_tag_nesting(text);
  const std::string_view xml = text.content();
  const pugi::xml_parse_result result =
      document_.load_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    const std::size_t line =
        std::min(text.line_at(static_cast<std::size_t>(result.offset)), text.last_line());
    text.fail(
        line, "this is not well-formed XML ({}); {}", lowered(result.description()),
        line == text.last_line() ? "the file may be cut short: get it again" : "mend the file");
  }
  if (const pugi::xml_node second = root().next_sibling(); second.type() == pugi::node_element) {
    text.fail(line(second), "a second document starts here; keep one graph in a file");
  }
}

std::size_t Xml::line(pugi::xml_node element) {
  const auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(element.offset_debug(), 0));
  const auto [low, high] = std::minmax(offset, offset_);
  const auto between =
      static_cast<std::size_t>(std::ranges::count(text_->content().substr(low, high - low), '\n'));
  line_ = offset > offset_ ? line_ + between : line_ - between;
  offset_ = offset;
  return line_;
}

std::string_view local_name(pugi::xml_node element) { return without_prefix(element.name()); }

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return local_name(child) == name; });
}

std::string_view xml_root_name(const Text& text) {
  std::string_view rest = trimmed(text.content());
  while (rest.starts_with("<?") || rest.starts_with("<!")) {
    const std::size_t end = rest.starts_with("<!--") ? rest.find("-->") : 1;
    rest.remove_prefix(std::min(rest.find('<', end), rest.size()));
  }
  if (!rest.starts_with('<')) return "";
  return without_prefix(rest.substr(1, rest.find_first_of(" \t\n/>") - 1));
}

std::string unescape_entities(std::string_view text) {
  if (!has(text, "&") || has(text, "<")) return std::string(text);
  pugi::xml_document wrapper;
  wrapper.load_string(fmt::format("<a>{}</a>", text).c_str());
  return mend_utf8(wrapper.first_child().child_value());
}

}  // namespace blindcut
