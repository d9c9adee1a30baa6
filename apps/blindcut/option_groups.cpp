#include "option_groups.hpp"

#include <cmath>
#include <sstream>
#include <utility>

#include "blindcut/io/read_graph.hpp"
#include "lists.hpp"
#include "text.hpp"

namespace blindcut::app {
namespace {

/// Also takes "1e6".
std::uint64_t whole(const std::string& text, std::uint64_t least) {
  std::optional<std::uint64_t> value = parse_whole(text);
  const double real = parse_real(text).value_or(-1);
  if (!value && text.find_first_of("eE") != std::string::npos && real >= 0 && real <= 1e18 &&
      real == std::floor(real)) {
    value = static_cast<std::uint64_t>(real);
  }
  require(value && *value >= least, "give a whole number of at least {}", least);
  return value.value_or(least);
}

double amount(const std::string& text) {
  const double value = parse_real(text).value_or(-1);
  require(value >= 0 && std::isfinite(value), "give a number of at least 0, without a unit");
  return value;
}

}  // namespace

CLI::Option* OptionGroups::option(const std::string& name, const std::string& value,
                                  const std::string& description,
                                  std::function<void(const std::string&)> take) {
  const auto checked = [name, take = std::move(take),
                        &names = arguments_->given](const std::string& given) {
    names.insert(name);
    try {
      require(!given.empty(), "give a value");
      take(given);
    } catch (const ArgumentError& error) {
      throw ArgumentError(fmt::format("{} cannot be {}; {}", name, cite(given), error.what()));
    }
  };
  return command_->add_option_function<std::string>(name, checked, description)
      ->type_name(value)
      ->group(group_);
}

CLI::Option* OptionGroups::text(const std::string& name, const std::string& value,
                                const std::string& description, std::string& target) {
  return option(name, value, description, [&target](const std::string& given) { target = given; });
}

CLI::Option* OptionGroups::count(const std::string& name, const std::string& description,
                                 std::optional<std::size_t>& target, std::uint64_t least) {
  return option(name, "N", description,
                [&target, least](const std::string& given) { target = whole(given, least); });
}

CLI::Option* OptionGroups::flag(const std::string& name, const std::string& description,
                                bool& target) {
  return command_->add_flag_callback(
                     name, [&target] { target = true; }, description)
      ->group(group_);
}

template <class Enum>
void OptionGroups::choice(const std::string& name, const std::string& choices,
                          const std::string& description, Enum& target,
                          const std::map<std::string, Enum>& meanings) {
  option(name, choices, description, [choices, meanings, &target](const std::string& given) {
    const auto is_offered = [&](const std::string& word) {
      return meanings.contains(word) &&
             ('|' + choices + '|').find('|' + word + '|') != std::string::npos;
    };
    const std::string word = given == "min-cuts" && is_offered("cheapest") ? "cheapest" : given;
    require(is_offered(word), "give one of {}", choices);
    target = meanings.at(word);
  });
}

OptionGroups& OptionGroups::input(const std::string& name, const std::string& description) {
  command_->add_option(name, arguments_->input, description)->type_name("")->required();
  return *this;
}

OptionGroups& OptionGroups::saved_plan() {
  command_->add_option("PLAN", arguments_->plan, "A saved plan")->type_name("")->required();
  return *this;
}

OptionGroups& OptionGroups::shown() {
  command_->add_option("RESULT", arguments_->plan, "A saved plan or solution of any problem")
      ->type_name("")
      ->required();
  command_
      ->add_option("GRAPH", arguments_->input,
                   "The graph, sets, facilities or stations that it was made for")
      ->type_name("");
  group_ = "Output";
  text("--table", "NAME", "edges, nodes or pairs; for a sibling assignments or choices",
       arguments_->table);
  return instance("any");
}

OptionGroups& OptionGroups::words(const std::string& name, const std::string& description) {
  command_->add_option(name, arguments_->words, description)->type_name("");
  return *this;
}

OptionGroups& OptionGroups::inputs(const std::string& name, const std::string& description) {
  command_->add_option(name, arguments_->words, description)->type_name("")->required();
  return *this;
}

OptionGroups& OptionGroups::family() {
  command_->add_option("FAMILY", arguments_->family, "One of " + std::string(family_names))
      ->type_name("")
      ->required();
  group_ = "Size";
  count("-n,--nodes,--elements", "How many; default 100, and 16 for all-subsets", arguments_->size);
  option("--extra", "SHARE", "For near-tree: further edges, as a share of the tree's; default 0.1",
         [&extra = arguments_->extra](const std::string& given) { extra = amount(given); });
  return *this;
}

OptionGroups& OptionGroups::request_count(const std::string& help) {
  group_ = "Requests";
  option("-k", "K", help,
         [&target = arguments_->k](const std::string& given) { target = whole(given, 1); });
  return *this;
}

OptionGroups& OptionGroups::arrivals() {
  request_count("How many random requests to expect");
  flag("--independent", "In place of -k: each weight is that demand's own probability",
       arguments_->independent)
      ->excludes("-k");
  return *this;
}

OptionGroups& OptionGroups::lengths() {
  group_ = "Requests";
  option("-k", "K,K,...", "The numbers of requests; default a range that suits the instance",
         [&lengths = arguments_->lengths](const std::string& given) {
           std::istringstream parts(given);
           for (std::string part; std::getline(parts, part, ',');)
             lengths.push_back(whole(std::string(trimmed(part)), 1));
           sort_unique(lengths);
         });
  return *this;
}

OptionGroups& OptionGroups::instance(std::string_view problem) {
  ReadOptions& reading = arguments_->recipe.reading;
  if (problem == "multicut") {
    pairs();
    cut_rules();
  } else if (problem == "any") {
    cut_rules();
    group_ = "Demands";
    demands("Those that a sibling's solution was made for");
  } else {
    elements(problem == "discs");
  }
  if (problem == "facility" || problem == "any") {
    group_ = "Sites and clients with coordinates";
    CLI::Option* clients =
        text("--clients", "FILE",
             "A table of clients with optional weights; the instance then lists the sites",
             reading.clients);
    option("--distance-price", "P",
           "Of a unit of distance, or of a kilometre on the globe; default 1",
           [&price = reading.distance_price](const std::string& given) { price = amount(given); })
        ->needs(clients);
  }
  group_ = problem == "any" ? "Reading (else as the result was made)" : "Reading (else detected)";
  if (problem == "discs" || problem == "any") {
    option("--radius", "R", "Of every station; metres on the globe",
           [&reading](const std::string& given) { reading.radius = amount(given); });
  }
  if (problem == "any") {
    text("--format", "NAME", "Of the instance", reading.format);
  } else if (problem != "discs") {
    text("--format", "NAME",
         "One of " + (problem == "multicut" ? fmt::to_string(fmt::join(graph_format_names(), ", "))
                      : problem == "setcover" ? "scp, rail, csv"
                                              : "cap, simple, csv"),
         reading.format);
  }
  if (problem == "facility") {
    text("--cost", "NAME", "The column with the connection costs, or the sites' opening costs",
         reading.cost);
  } else {
    text("--cost", "NAME|unit", "The attribute or column with the costs", reading.cost);
  }
  text("--weight", "NAME|unit", "The column with the demands' weights", reading.weight);
  if (problem == "multicut" || problem == "any") graph_reading();
  choice("--decimal", "point|comma", "The decimal mark, for numbers such as 1,234", reading.decimal,
         {{"point", Decimal::point}, {"comma", Decimal::comma}});
  text("--sheet", "NAME|N", "The sheet of each .xlsx file; for one file, write FILE:SHEET",
       reading.sheet);
  return *this;
}

CLI::Option* OptionGroups::demands(const std::string& description) {
  if (command_->get_name() != "compare")
    return text("--demands", "FILE", description, arguments_->demands);
  return command_
      ->add_option("--demands", arguments_->demand_files,
                   description + "; once, or once for each file")
      ->allow_extra_args(false)
      ->type_name("FILE")
      ->group(group_);
}

void OptionGroups::elements(bool points) {
  group_ = command_->get_name() == "evaluate" ? "Demands (else the plan's own)"
           : points                           ? "Demands (else a mesh of 10000)"
                                              : "Demands (else all alike)";
  CLI::Option* file =
      demands(points ? "Points with optional weights" : "Names with optional weights, or a log");
  if (points)
    count("--mesh", "About N points over the covered region", arguments_->mesh)->excludes(file);
}

void OptionGroups::pairs() {
  group_ = command_->get_name() == "evaluate"
               ? "Pairs (else the plan's own)"
               : "Pairs (else the graph file's, else all of the groups, else all)";
  const std::array ways{
      demands("Pairs with optional weights, a traffic matrix or a log"),
      text("--terminals", "FILE", "All pairs of the nodes or groups in this list",
           arguments_->terminals),
      flag("--all-pairs", "All pairs of nodes", arguments_->all_pairs),
      text("--node-weight", "NAME", "All pairs, each as likely as the product of its ends' weights",
           arguments_->recipe.reading.node_weight),
      count("--random-pairs", "N pairs drawn by the seed", arguments_->random_pairs)};
  for (std::size_t a = 0; a < ways.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      // Weights say how likely all pairs are, so those two go together.
      if (a != 3 || b != 2) ways.at(a)->excludes(ways.at(b));
    }
  }
}

void OptionGroups::cut_rules() {
  ReadOptions& reading = arguments_->recipe.reading;
  group_ = "Directions, nodes and groups";
  flag("--directed", "Links are one-way, and a request s t leaves no path from s to t",
       reading.directed);
  choice("--cut", "edges|nodes|both", "What may be removed; default edges", reading.cut,
         {{"edges", Removable::edges}, {"nodes", Removable::nodes}, {"both", Removable::both}});
  flag("--removable-ends", "Even a node that a request names may be removed",
       reading.removable_ends);
  option("--node-table", "FILE", "A table of the nodes: their cost, group or other attributes",
         [&arguments = *arguments_](const std::string& given) {
           arguments.node_table = arguments.recipe.reading.node_table = given;
         });
  text("--node-cost", "NAME|unit", "The nodes' attribute with their costs; default cost, else 1",
       reading.node_cost);
  text("--group", "NAME", "The nodes' attribute that names their groups", reading.group);
}

void OptionGroups::graph_reading() {
  ReadOptions& reading = arguments_->recipe.reading;
  option("--ends", "A,B", "The two columns with an edge's nodes",
         [&reading](const std::string& given) {
           const std::size_t comma = given.find(',');
           require(comma != std::string::npos && comma > 0 && comma + 1 < given.size(),
                   "give two headings or column numbers, as in --ends from,to");
           reading.ends = {given.substr(0, comma), std::string(trimmed(given.substr(comma + 1)))};
         });
  choice("--names", "id|label", "What to call the nodes", reading.names,
         {{"id", NodeNames::id}, {"label", NodeNames::label}});
  choice("--mirrored", "once|twice", "How a link counts that stands in both directions",
         reading.mirrored, {{"once", Mirrored::once}, {"twice", Mirrored::twice}});
}

OptionGroups& OptionGroups::method(const std::string& choices) {
  group_ = "Work";
  choice("--method", choices,
         "Default best; paper is the paper's algorithm alone, and min-cuts or cheapest gives each "
         "request its own cheapest answer",
         arguments_->recipe.method,
         {{"best", Method::best},
          {"paper", Method::paper},
          {"min-cuts", Method::min_cuts},
          {"cheapest", Method::cheapest},
          {"exact-cover", Method::exact_cover},
          {"nets", Method::nets}});
  return *this;
}

OptionGroups& OptionGroups::plan_contents(bool offered) {
  if (!offered) return *this;
  group_ = "The plan";
  text("--from", "OLD",
       "Keep what still serves of this plan; its k, pairs and options are the defaults",
       arguments_->old_plan);
  flag("--listed-only", "Hold only the listed pairs, and nothing else of the network",
       arguments_->recipe.listed_only);
  return *this;
}

OptionGroups& OptionGroups::exact() {
  group_ = "Work";
  flag("--exact", "Go on until the solution is proved optimal, or time is up", arguments_->exact);
  return *this;
}

OptionGroups& OptionGroups::samples() {
  group_ = "Work";
  count("--samples", "Scenarios to solve with hindsight; default up to 100", arguments_->samples,
        2);
  return *this;
}

OptionGroups& OptionGroups::tree_count() {
  group_ = "Work";
  count("--trees", "How many trees; default 8, 32 or 96, by the effort", arguments_->trees);
  return *this;
}

OptionGroups& OptionGroups::work() {
  group_ = "Work";
  choice("--effort", "fast|normal|thorough", "An amount of work; default normal",
         arguments_->recipe.effort,
         {{"fast", Effort::fast}, {"normal", Effort::normal}, {"thorough", Effort::thorough}});
  option("--time-limit", "S", "Stop after S seconds with the best result so far, as Ctrl-C does",
         [&limit = arguments_->time_limit](const std::string& given) { limit = amount(given); });
  option("--threads", "N", "At most N; default all cores. It does not change the result",
         [&threads = arguments_->threads](const std::string& given) {
           threads = static_cast<unsigned>(std::min<std::uint64_t>(whole(given, 1), 4096));
         });
  return seed();
}

OptionGroups& OptionGroups::seed() {
  group_ = "Work";
  option("--seed", "N", "For all random choices; default 1",
         [&seed = arguments_->recipe.seed](const std::string& given) { seed = whole(given, 0); });
  return *this;
}

OptionGroups& OptionGroups::output(const std::string& usual, const std::string& description) {
  group_ = "Output";
  text("-o,--output", "FILE", usual.empty() ? description : description + "; default " + usual,
       arguments_->output);
  command_->preparse_callback(
      [usual, &output = arguments_->output](std::size_t) { output = usual; });
  return reporting();
}

OptionGroups& OptionGroups::reporting() {
  group_ = "Output";
  flag("--json", "Print JSON", arguments_->json);
  flag("-q,--quiet", "No notes and no progress", arguments_->quiet);
  return *this;
}

}  // namespace blindcut::app
