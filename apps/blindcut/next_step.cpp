#include "next_step.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <filesystem>

#include "text.hpp"

namespace blindcut::app {
namespace {

std::string ending_of(const std::string& path) {
  return boost::to_lower_copy(std::filesystem::path(path).extension().string());
}

bool can_be_read_again(const std::string& path) {
  std::error_code ignored;
  return path != "-" && std::filesystem::is_regular_file(path, ignored);
}

std::string show_command(const Arguments& arguments, const std::string& result,
                         const std::string& output, bool needs_demands = false) {
  std::string files = shell_word(result);
  const auto add = [&](std::string_view option, const std::string& path) {
    if (can_be_read_again(arguments.input) && can_be_read_again(path))
      files += fmt::format(" {}{}", option, shell_word(path));
  };
  add("", arguments.input);
  add("--clients ", arguments.recipe.reading.clients);
  add("--node-table ", arguments.node_table);
  if (needs_demands) add("--demands ", arguments.demands);
  return fmt::format("blindcut show {} -o {}", files, shell_word(output));
}

/// A page beside the result, under another name than that.
std::string page_command(const Arguments& arguments, bool needs_demands = false) {
  const std::string ending = ending_of(arguments.output) == ".html" ? ".page.html" : ".html";
  return show_command(arguments, arguments.output,
                      std::filesystem::path(arguments.output).replace_extension(ending).string(),
                      needs_demands);
}

}  // namespace

std::string shell_word(std::string_view text) {
  const auto is_plain = [](char letter) {
    return static_cast<unsigned char>(letter) > 127 || boost::is_alnum()(letter) ||
           boost::is_any_of("_-+./:,@%=")(letter);
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  return "'" + boost::replace_all_copy(std::string(text), "'", R"('\'')") + "'";
}

void note_json_output(const Arguments& arguments, Console& console, bool writes_csv) {
  const std::string ending = ending_of(arguments.output);
  const bool can_be_shown = ending == ".html" || ending == ".htm" || ending == ".geojson" ||
                            ending == ".graphml" || (ending == ".csv" && !writes_csv);
  if (!can_be_shown && ending != ".xlsx" && ending != ".tsv" && ending != ".pdf" &&
      ending != ".png" && ending != ".svg")
    return;
  const auto renamed = [&](const char* other) {
    return std::filesystem::path(arguments.output).replace_extension(other).string();
  };
  const char* nearest = ending == ".xlsx" || ending == ".tsv" ? ".csv" : ".html";
  console.note(fmt::format("{} gets JSON, whatever its name; give -o {}, and then run: {}",
                           arguments.output, shell_word(renamed(".json")),
                           show_command(arguments, renamed(".json"),
                                        can_be_shown ? arguments.output : renamed(nearest))));
}

void suggest_after_plan(const Arguments& arguments, Console& console, std::string_view request) {
  if (!can_be_read_again(arguments.output)) return;
  const bool looks_like_option =
      request.starts_with('-') || request.find(" -") != std::string_view::npos;
  console.suggest(fmt::format("blindcut lookup {} {}{}   or   {}", shell_word(arguments.output),
                              looks_like_option ? "-- " : "", request, page_command(arguments)));
}

void suggest_after_solve(const Arguments& arguments, Console& console) {
  if (can_be_read_again(arguments.output) && ending_of(arguments.output) != ".csv")
    console.suggest(page_command(arguments, arguments.problem != "multicut"));
}

void suggest_after_generate(const Arguments& arguments, Console& console,
                            std::string_view problem) {
  if (!can_be_read_again(arguments.output)) return;
  console.suggest(fmt::format("blindcut {}{}plan {} -k 20", problem, problem.empty() ? "" : " ",
                              shell_word(arguments.output)));
}

}  // namespace blindcut::app
