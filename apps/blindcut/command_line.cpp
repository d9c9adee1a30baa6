#include "command_line.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <memory>

#include "blindcut/core/error.hpp"
#include "commands/commands.hpp"
#include "next_step.hpp"
#include "option_groups.hpp"
#include "text.hpp"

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

/// A problem's words in the help.
struct ProblemWords {
  std::string name;
  std::string file;
  std::string file_help;
  std::string decided;  // what a plan decides
  std::string methods;
  std::string sample;   // a file, for the examples
  std::string demands;  // options that go with it
  std::string request;
};

/// The verbs that every problem has.
void add_verbs(CLI::App& parent, Invocation& invocation, const ProblemWords& problem) {
  const bool multicut = problem.name == "multicut";
  const std::string prefix = multicut ? "" : problem.name + ' ';
  const std::string instance = problem.sample + problem.demands;
  const std::string help = problem.file_help + "; - is standard input";
  add_command(parent, invocation, "plan", multicut ? run_plan : run_sibling_plan,
              "Decide beforehand " + problem.decided, prefix + "plan " + instance + " -k 20")
      .input(problem.file, help)
      .arrivals()
      .instance(problem.name)
      .plan_contents(multicut)
      .method(problem.methods)
      .work()
      .output("plan.json", "Where to write the plan");
  add_command(parent, invocation, "lookup", run_lookup, "Print what a plan says for some requests",
              prefix + "lookup plan.json " + problem.request)
      .saved_plan()
      .words("REQUEST",
             "Two nodes or groups, an element or two coordinates for each; with none, standard "
             "input is "
             "answered line by line")
      .reporting();
  add_command(parent, invocation, "solve", multicut ? run_solve : run_sibling_solve,
              "Serve all the demands at once, with a lower bound",
              prefix + "solve " + instance + " --exact -o solution.csv")
      .input(problem.file, help)
      .instance(problem.name)
      .exact()
      .work()
      .output("solution.json", "JSON, or a table if it ends in .csv");
  add_command(parent, invocation, "online", multicut ? run_online : run_sibling_online,
              "Answer requests from standard input as they come",
              prefix + "online " + instance + " < requests.txt")
      .input(problem.file, problem.file_help)
      .request_count("About how many requests to expect, if that is known")
      .instance(problem.name)
      .method(multicut ? problem.methods : "best|paper|cheapest")
      .work()
      .reporting();
  add_command(parent, invocation, "evaluate", multicut ? run_evaluate : run_sibling_evaluate,
              "Check a plan, and measure it against hindsight and a bound",
              prefix + "evaluate plan.json " + problem.sample + " -k 40")
      .saved_plan()
      .input(problem.file, help)
      .arrivals()
      .instance(problem.name)
      .samples()
      .work()
      .reporting();
  add_command(parent, invocation, "compare", run_compare,
              multicut ? "Set the methods side by side, and trees beside general graphs"
                       : "Set the methods side by side",
              prefix + "compare " + instance + " -k 1,10,100 -o report.html")
      .inputs(problem.file, "One or more files")
      .lengths()
      .instance(problem.name)
      .samples()
      .work()
      .output("", "Also write .csv, .json or .html");
}

void add_multicut_commands(CLI::App& app, Invocation& invocation) {
  add_verbs(app, invocation,
            {"multicut", "GRAPH", "A graph file", "which edges or nodes to cut for each pair",
             "best|paper|min-cuts", "graphs/backbone.csv", " --demands graphs/backbone-traffic.csv",
             "Lisbon Warsaw"});
  add_command(app, invocation, "show", run_show,
              "Write a plan or solution as a table, a map or a page",
              "show plan.json graphs/backbone.csv -o links.csv")
      .shown()
      .output("-", ".csv, .geojson, .graphml or .html; - prints the table");
  const std::string graph = "A graph file; - is standard input";
  add_command(app, invocation, "tree", run_tree,
              "Write the decomposition trees, or the set cover instance that they give",
              "tree graphs/backbone.csv --trees 4 -o trees.graphml")
      .input("GRAPH", graph)
      .instance("multicut")
      .tree_count()
      .work()
      .output("", "The trees as .json, .graphml or .dot; the sets as .scp");
  add_command(app, invocation, "info", run_info, "Tell what was read from a graph file, and how",
              "info graphs/backbone.csv")
      .input("GRAPH", graph)
      .instance("multicut")
      .seed()
      .reporting();
  add_command(app, invocation, "generate", run_generate, "Write a seeded instance",
              "generate near-tree --nodes 200 --extra 0.2 -o net.csv")
      .family()
      .seed()
      .output("-", "A graph as .csv, .graphml, .json or .dot; sets as .csv or .scp");
}

void add_sibling(CLI::App& app, Invocation& invocation, const std::string& description,
                 const ProblemWords& problem) {
  CLI::App* sibling = app.add_subcommand(problem.name, description)->require_subcommand(1);
  sibling->footer(fmt::format("Example:\n  blindcut {} plan {}{} -k 20", problem.name,
                              problem.sample, problem.demands));
  sibling->preparse_callback(
      [&invocation, name = problem.name](std::size_t) { invocation.arguments.problem = name; });
  add_verbs(*sibling, invocation, problem);
  add_command(*sibling, invocation, "info", run_sibling_info, "Tell what was read, and how",
              fmt::format("{} info {}{}", problem.name, problem.sample, problem.demands))
      .input(problem.file, problem.file_help + "; - is standard input")
      .instance(problem.name)
      .reporting();
  sibling->group("Sibling problems");
}

void add_siblings(CLI::App& app, Invocation& invocation) {
  add_sibling(app, invocation, "The same verbs for weighted set cover",
              {"setcover", "SETS", "Sets in OR-Library's row or rail format, or a table",
               "which set covers each element", "best|paper|cheapest|exact-cover",
               "graphs/crews.csv", "", "splice"});
  add_sibling(app, invocation, "The same verbs for facility location",
              {"facility", "FACILITIES",
               "Facilities in OR-Library's or UflLib's format, or a table of links or of sites",
               "which facility serves each client", "best|paper|cheapest", "graphs/depots.csv", "",
               "Harbour"});
  add_sibling(
      app, invocation, "The same verbs for covering points with stations",
      {"discs", "STATIONS", "A table of stations", "which station covers each point",
       "best|paper|cheapest|exact-cover|nets", "graphs/masts.csv", " --mesh 2000", "40 35"});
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

/// For a word that is in the wrong place, or lacks its option.
std::optional<std::string> stray_word_advice(const CLI::App& command, const std::string& words,
                                             const std::string& stray) {
  const auto takes = [&](const char* option) {
    return command.get_option_no_throw(option) != nullptr;
  };
  std::error_code ignored;
  const bool is_file = std::filesystem::is_regular_file(stray, ignored);
  const std::string word = shell_word(stray);
  if (!command.get_subcommands({}).empty()) {
    if (!is_file) return std::nullopt;
    return fmt::format("a command is missing before the file; try '{} info {}'", words, word);
  }
  const std::string opening = fmt::format("{} was not expected; ", cite(stray));
  if (is_file && takes("--clients"))
    return opening +
           fmt::format(
               "give clients with coordinates as --clients {0}, or weights as --demands {0}", word);
  if (takes("--demands") && (is_file || std::filesystem::path(stray).extension() == ".csv"))
    return opening + fmt::format("if it has the {}, give --demands {}",
                                 takes("--terminals") ? "pairs" : "demands", word);
  if (command.get_name() == "online")
    return opening + "requests come on standard input, one on each line";
  if (takes("-k") && parse_whole(stray))
    return opening + "if it is the number of requests, give -k " + word;
  return std::nullopt;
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
    if (!is_option) problem = stray_word_advice(*command, words, extra[0]).value_or(problem);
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
  add_siblings(app, invocation);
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
