#include "command_line.hpp"

#include <fmt/core.h>

#include <memory>

#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/core/error.hpp"
#include "commands/commands.hpp"
#include "option_groups.hpp"

namespace blindcut::app {
namespace {

using Command = std::function<Status(const Arguments&, Console&)>;

/// Shows an option as its name and value, without its relations to the others.
class PlainHelp : public CLI::Formatter {
 public:
  PlainHelp() { column_width(34); }

  std::string make_option_opts(const CLI::Option* option) const override {
    const bool has_value = option->get_type_size() != 0 && !option->get_type_name().empty();
    return has_value ? ' ' + option->get_type_name() : "";
  }
};

OptionGroups add_command(CLI::App& parent, Invocation& invocation, const std::string& name,
                         const Command& command, const std::string& description,
                         const std::string& example) {
  CLI::App* added = parent.add_subcommand(name, description);
  added->footer("Example:\n  blindcut " + example);
  added->callback([&invocation, command] { invocation.command = command; });
  return {*added, invocation.arguments};
}

void add_multicut_commands(CLI::App& app, Invocation& invocation) {
  const std::string graph = "A graph file; - is standard input";
  add_command(app, invocation, "plan", run_plan,
              "Decide beforehand which edges to cut for each pair",
              "plan graphs/backbone.csv --demands graphs/backbone-traffic.csv -k 20")
      .input("GRAPH", graph)
      .arrivals()
      .pairs()
      .graph_reading()
      .method("best|paper|min-cuts")
      .work()
      .output("plan.json", "Where to write the plan");
  add_command(app, invocation, "lookup", run_lookup, "Print what a plan says for some requests",
              "lookup plan.json Lisbon Warsaw")
      .saved_plan()
      .words("REQUEST",
             "Two nodes for each pair; with none, standard input is answered line by line")
      .reporting();
  add_command(app, invocation, "solve", run_solve,
              "Find one multicut for all the pairs, with a lower bound",
              "solve graphs/backbone.csv --random-pairs 12 --exact -o cut.csv")
      .input("GRAPH", graph)
      .pairs()
      .graph_reading()
      .exact()
      .work()
      .output("solution.json", "JSON, or a table if it ends in .csv");
  add_command(app, invocation, "evaluate", run_evaluate,
              "Check a plan, and measure it against hindsight and a bound",
              "evaluate plan.json graphs/backbone.csv -k 40")
      .saved_plan()
      .input("GRAPH", graph)
      .arrivals()
      .pairs()
      .graph_reading()
      .samples()
      .work()
      .reporting();
  add_command(app, invocation, "info", run_info, "Tell what was read from a graph file, and how",
              "info graphs/backbone.csv")
      .input("GRAPH", graph)
      .pairs()
      .graph_reading()
      .seed()
      .reporting();
}

/// The command that was reached, and its words on the command line.
std::pair<const CLI::App*, std::string> innermost(const CLI::App& app) {
  std::pair reached(&app, app.get_name());
  while (!reached.first->get_subcommands().empty()) {
    reached.first = reached.first->get_subcommands().front();
    reached.second += ' ' + reached.first->get_name();
  }
  return reached;
}

[[noreturn]] void refuse_usage(const CLI::App& app, std::string problem) {
  const auto [command, words] = innermost(app);
  Names known;
  for (const CLI::App* sub : command->get_subcommands({})) known.add(sub->get_name());
  const bool wants_command = known.size() > 0;
  for (const CLI::Option* option : command->get_options()) {
    for (const std::string& name : option->get_lnames()) known.add("--" + name);
  }
  if (const auto extra = command->remaining(); !extra.empty()) {
    const bool is_option = extra[0].starts_with('-');
    if (is_option || wants_command)
      problem = unknown_name(is_option ? "option" : "command", extra[0], known);
  }
  throw ArgumentError(fmt::format("{}\nSee '{} --help'.", problem, words));
}

}  // namespace

std::optional<Invocation> parse_command_line(int argc, const char* const* argv) {
  CLI::App app(
      "Blindcut decides beforehand which edges to cut for each pair of nodes, so that the "
      "cuts\nfor k random requests together cost little.",
      "blindcut");
  app.formatter(std::make_shared<PlainHelp>());
  app.set_version_flag("--version", "blindcut " BLINDCUT_VERSION);
  app.require_subcommand(1);
  app.group("Commands");
  Invocation invocation;
  add_multicut_commands(app, invocation);
  app.footer(
      "Example:\n  blindcut plan graphs/backbone.csv -k 20\n  blindcut lookup plan.json Lisbon "
      "Warsaw");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    refuse_usage(app, argc == 1 ? "a command is missing\n\n" + app.help() : error.what());
  }
  return invocation;
}

}  // namespace blindcut::app
