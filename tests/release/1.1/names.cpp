// Uses every public name that is new in release 1.1. The check is that it compiles and links: nothing
// calls these functions, and their external linkage makes the linker look for all that they use.

#include <blindcut/blindcut.hpp>
#include <blindcut/choices/choice_plan.hpp>
#include <blindcut/core/evaluation.hpp>
#include <blindcut/core/options.hpp>
#include <blindcut/core/solution.hpp>
#include <blindcut/graph/boost_graph.hpp>
#include <blindcut/graph/connected.hpp>
#include <blindcut/graph/cut_rules.hpp>
#include <blindcut/graph/lemon_graph.hpp>
#include <blindcut/io/any_plan.hpp>
#include <blindcut/io/any_result.hpp>
#include <blindcut/io/export.hpp>
#include <blindcut/io/link_table.hpp>
#include <blindcut/io/output_file.hpp>
#include <blindcut/io/sibling_files.hpp>
#include <blindcut/multicut/replan.hpp>
#include <blindcut/show/maps.hpp>
#include <blindcut/show/page.hpp>
#include <blindcut/show/report.hpp>
#include <blindcut/show/tables.hpp>
#include <blindcut/show/view.hpp>
#include <blindcut/study/compare.hpp>
#include <blindcut/study/generate.hpp>
#include <blindcut/universal/outlook.hpp>
#include <lemon/list_graph.h>

#include <boost/graph/adjacency_list.hpp>
#include <type_traits>

using namespace blindcut;
using Doubles = std::span<const double>;
using Weights = std::vector<double>;
using Path = std::filesystem::path;
using std::optional, std::size_t, std::string, std::string_view, std::uint64_t, std::vector;

/// Each value converts to the type that the release gave it.
template <class Type, class... Values>
void are(Values&&... values) {
  ([](const Type&) {}(std::forward<Values>(values)), ...);
}

/// Later releases may append alternatives, but each of these keeps its place.
template <class Variant, class... Types>
constexpr bool begins_with = []<size_t... at>(std::index_sequence<at...>) {
  return (std::is_same_v<std::variant_alternative_t<at, Variant>, Types> && ...);
}(std::index_sequence_for<Types...>());

static_assert(std::is_same_v<Surface, discs::Surface>);
static_assert(begins_with<AnyPlan, multicut::SavedPlan, setcover::SavedPlan, facility::SavedPlan,
                          discs::SavedPlan>);
static_assert(begins_with<AnyResult, multicut::SavedPlan, setcover::SavedPlan, facility::SavedPlan,
                          discs::SavedPlan, SolutionFile>);
static_assert(begins_with<show::View, show::Cuts, show::Choices>);
static_assert(begins_with<show::Cell, std::monostate, string_view, bool, std::int64_t, double>);
static_assert(std::is_same_v<show::Positions, vector<optional<Position>>>);

// Designated initialisers hold each field's name and its place among the others. In a struct that has
// grown, they begin at the last field of release 1.0.
void values(NodeId a) {
  are<Surface>(Surface::plane, Surface::globe);
  are<Removable>(Removable::edges, Removable::nodes, Removable::both);
  are<PlanOptions>(PlanOptions{.control = {}, .listed_only = true});
  are<OnlineOptions>(OnlineOptions{.control = {}, .k = 1});
  const ReadOptions reading{.on_note = {}, .sheet = "", .node_weight = "", .directed = true,
                            .cut = Removable::both, .removable_ends = true, .node_table = "",
                            .node_cost = "", .group = "", .clients = "", .distance_price = 0.5};
  are<Recipe>(Recipe{.reading = reading, .listed_only = true});
  are<Solution>(Solution{.optimal = true, .stopped = true, .nodes = {a}});
  are<Evaluation>(Evaluation{.reconnected = {}, .stopped = true, .confident_lower_bound = 0.5});
  are<Decomposition>(Decomposition{.congestion = 0.5, .stopped = true});
  are<GraphFile>(GraphFile{.other_costs = {}, .node_weights = {0.5}});
  const multicut::Origin origin{.method = Method::best, .effort = Effort::fast, .seed = 1};
  are<multicut::Findings>(multicut::Findings{.stopped = true, .origin = origin, .all_pairs_cost = 0.5});
}

void graphs(const Names& names, const vector<Edge>& edges, NodeId a, EdgeId e) {
  const CutRules rules{.cut = Removable::both, .removable_ends = true, .node_costs = {0.5},
                       .groups = {Group{.name = "", .members = {a}}}};
  const Graph graph = Graph::directed(names, edges);
  are<Graph>(Graph::directed(names, edges, vector<bool>{true}), graph.with(rules), Graph().with(rules));
  are<bool>(graph.is_directed(), graph.is_one_way(e), graph.is_plain());
  are<CutRules>(graph.rules());
  are<double>(graph.node_cost(a));
  are<Names>(graph.end_names());
  are<vector<NodeId>>(graph.members(a));
  are<optional<EdgeId>>(graph.find_edge(a, a, true));

  const Demands demands = Demands::by_node_weights(graph, Weights{0.5});
  are<Demands>(Demands::by_node_weights(graph, Weights{0.5}, 1));
  are<Doubles>(demands.node_weights());
  are<size_t>(count_unconnected(graph, demands));

  using Own = Adapted<int, char>;
  const Own own(2, [](const int&) { return Index{0}; }, {'a'}, edges, {0, 1}, true);
  const Own::Rules own_rules{.cut = Removable::both, .removable_ends = true,
                             .node_cost = [](const int&) { return 0.5; },
                             .groups = {Own::Rules::Group{.name = "", .members = {0}}}};
  are<Own>(own.with(own_rules), Own(own).with(own_rules));
  are<Own::End>(1, "group", string(), string_view());
  are<NodeId>(own.group(""));
  are<Demands>(own.group_demands({Own::GroupPair{.source = 1, .target = "group", .weight = 0.5}}));
  are<vector<int>>(own.nodes(vector{a}));
}

using BoostDigraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
                                           boost::no_property,
                                           boost::property<boost::edge_weight_t, double>>;

void adapters(const BoostDigraph& own, const lemon::ListGraph& edges, const lemon::ListDigraph& arcs) {
  const auto costs = get(boost::edge_weight, own);
  are<Graph>(from_boost_digraph(own, costs).graph(),
             from_boost_digraph(own, costs, get(boost::vertex_index, own)).graph(),
             from_lemon_digraph(edges, lemon::ListGraph::ArcMap<double>(edges)).graph(),
             from_lemon_digraph(arcs, lemon::ListDigraph::ArcMap<int>(arcs)).graph());
}

void multicuts(const Graph& graph, const Demands& demands, const multicut::SavedPlan& saved,
               multicut::Online& online, const Path& path, NodeId a, EdgeId e) {
  using namespace multicut;
  const Plan plan(graph, demands, Arrivals::draws(1), {{e}}, Mapping{0}, Findings{}, {{a}});
  are<Cut>(Cut{.edges = {e}, .nodes = {a}}, plan.any_cut(a, a), online.serve(a, a));
  are<std::span<const NodeId>>(plan.node_cut(a, a));
  are<std::span<const vector<NodeId>>>(plan.node_cuts());
  are<Doubles>(plan.node_chances());
  are<bool>(plan.is_listed_only());

  const NetworkChanges changes{.new_nodes = 2, .gone_nodes = 2, .new_edges = 2, .gone_edges = 2,
                               .repriced_edges = 2, .any = true};
  are<Replanned>(Replanned{.plan = plan, .network = changes, .changed_pairs = 2, .changed = 0.5},
                 replan(graph, demands, graph, plan, PlanOptions{}),
                 replan(graph, demands, saved, PlanOptions{}));
  save_plan(path, graph, plan);
  save_solution(path, graph, Multicut{}, ReadOptions{});
}

void schedules() {
  const OnlineSchedule schedule([](uint64_t) { return optional<OnlineSchedule::Candidate>(); }, 2);
  are<uint64_t>(schedule.count());
}

void siblings(const setcover::SetSystem& system) {
  const facility::Places places{.surface = Surface::globe, .sites = {Position{}},
                                .clients = {Position{}}, .distance_price = 0.5};
  const facility::Facilities facilities = facility::Facilities::at_places(Weights{0.5}, places);
  are<const facility::Places*>(facilities.places());
  are<bool>(facilities.has_all_links());
  are<size_t>(facilities.link_count());
  are<Solution>(setcover::solve_for(system, {1, 2}), setcover::solve_for(system, {1, 2}, SolveOptions{}),
                facility::solve_for(facilities, {1, 2}),
                facility::solve_for(facilities, {1, 2}, SolveOptions{}));
}

void reading(const Path& path, const Graph& graph, const Named<facility::Facilities>& facilities,
             NodeId a, EdgeId e) {
  const ReadOptions options;
  LinkTable links{.rows = {LinkTable::Row{.name = "", .source = a, .target = a, .cost = 0.5, .edge = e}},
                  .columns = {LinkTable::Column{.name = "", .cells = {""}}}};
  are<GraphFile>(read_graph_file(path, options, links));
  are<TerminalsFile>(TerminalsFile{.graph = graph, .demands = Demands()},
                     read_terminals_file(path, graph), read_terminals_file(path, graph, options));
  are<FacilitiesFile>(FacilitiesFile{.named = facilities, .weights = {0.5}}, read_facilities_file(path),
                      read_facilities_file(path, options));
  are<vector<string_view>>(graph_format_names());
  are<string>(mend_utf8(""));
}

void writing(const Path& path, const Graph& graph, const Demands& demands,
             const setcover::SetSystem& system, const Decomposition& decomposition) {
  are<Path>(check_writable(path));
  write_file(path, [](std::ostream&) {});
  save_graph(path, "csv", graph);
  save_graph(path, "csv", graph, vector<Position>());
  save_sets(path, "scp", system);
  save_trees(path, "json", graph, decomposition);
  save_reduced_sets(path, graph, demands, decomposition);
}

void result_files(const Path& path, const Named<setcover::SetSystem>& sets,
                  const Named<facility::Facilities>& facilities, const Named<discs::DiscCover>& cover,
                  const discs::DiscCover& bare_cover, const StationsFile& stations,
                  const PointsFile& points, const ChoicePlan& plan, const Solution& solution,
                  const multicut::SavedSolution& saved_multicut) {
  const SavedChoicePlan saved{.choices = Names(), .costs = {0.5}, .elements = Names(),
                              .probabilities = {0.5}, .connection_costs = {0.5}, .plan = plan,
                              .recipe = Recipe{}, .stated_cost = 0.5, .fingerprint = ""};
  const SavedChoiceSolution chosen{.choices = Names(), .solution = solution};
  const setcover::SavedPlan saved_sets{saved};
  const facility::SavedPlan saved_facilities{saved, Surface::globe, {Position{}}, {Position{}}};
  const discs::SavedPlan saved_discs{saved, bare_cover, points};
  are<SavedChoicePlan>(saved_sets, saved_facilities, saved_discs);
  are<Surface>(saved_facilities.surface);
  are<vector<Position>>(saved_facilities.choice_positions, saved_facilities.element_positions);
  are<discs::DiscCover>(saved_discs.cover);
  are<PointsFile>(saved_discs.uncovered);

  setcover::save_plan(path, sets, plan);
  setcover::save_plan(path, sets, plan, Recipe{});
  facility::save_plan(path, facilities, plan);
  facility::save_plan(path, facilities, plan, Recipe{});
  discs::save_plan(path, cover, plan);
  discs::save_plan(path, cover, plan, Recipe{}, points);
  are<setcover::SavedPlan>(setcover::load_plan(path));
  are<facility::SavedPlan>(facility::load_plan(path));
  are<discs::SavedPlan>(discs::load_plan(path));
  are<ChoicePlan>(setcover::attach(saved_sets, sets), facility::attach(saved_facilities, facilities));
  are<discs::AttachedPlan>(discs::AttachedPlan{.cover = bare_cover, .plan = plan},
                           discs::attach(saved_discs, stations));
  are<string>(setcover::fingerprint(sets), facility::fingerprint(facilities), discs::fingerprint(stations));

  setcover::save_solution(path, sets, solution);
  setcover::save_solution(path, sets, solution, ReadOptions{});
  facility::save_solution(path, facilities, solution);
  facility::save_solution(path, facilities, solution, ReadOptions{});
  discs::save_solution(path, cover, solution);
  discs::save_solution(path, cover, solution, ReadOptions{});
  are<SavedChoiceSolution>(setcover::load_solution(path), facility::load_solution(path),
                           discs::load_solution(path));

  are<SolutionFile>(SolutionFile{.problem = "", .saved = chosen, .reading = ReadOptions{},
                                 .links_fingerprint = ""},
                    SolutionFile{.problem = "", .saved = saved_multicut});
  are<AnyPlan>(load_any_plan(path));
  are<AnyResult>(load_any_result(path));
}

void studies(const Graph& graph, const Demands& demands, const setcover::SetSystem& system,
             const facility::Facilities& facilities, const discs::DiscCover& cover,
             const Weights& weights, const ChoicePlan& plan) {
  const CompareOptions options{.lengths = {1}, .samples = 2, .effort = Effort::fast, .seed = 1,
                               .control = Control{}};
  const Standing standing{.method = "", .cost = 0.5, .ratio = 0.5, .low = 0.5, .high = 0.5, .seconds = 0.5};
  const Round round{.k = 2, .standings = {standing}, .samples = 2, .exact = true, .congestion = 0.5};
  are<Standing>(round.of("best"));
  are<Comparison<multicut::Plan>>(multicut::compare(graph, demands),
                                  multicut::compare(graph, demands, options));
  are<Comparison<ChoicePlan>>(
      Comparison<ChoicePlan>{.rounds = {round}, .plans = {plan}, .tree_rounds = {round}, .stopped = true,
                             .left_out = {""}},
      setcover::compare(system, weights), setcover::compare(system, weights, options),
      facility::compare(facilities, weights), facility::compare(facilities, weights, options),
      discs::compare(cover, weights), discs::compare(cover, weights, options));

  are<GraphFamily>(GraphFamily::tree, GraphFamily::access, GraphFamily::grid, GraphFamily::geometric,
                   GraphFamily::expander, GraphFamily::near_tree);
  are<GeneratedGraph>(GeneratedGraph{.graph = graph, .positions = {Position{}}},
                      generate_graph(GraphFamily::tree),
                      generate_graph(GraphFamily::tree, GenerateOptions{.nodes = 2, .extra = 0.5, .seed = 1}));
  are<setcover::SetSystem>(big_set_system(4), all_subsets_system(4));
}

void views(const Path& path, const AnyResult& saved, const Graph& graph, const multicut::Plan& cut_plan,
           const Named<setcover::SetSystem>& sets, const Named<facility::Facilities>& facilities,
           const Named<discs::DiscCover>& cover, const ChoicePlan& plan, const Solution& solution) {
  const show::Positions positions;
  const show::Cuts cuts{.graph = graph, .result = cut_plan, .positions = positions, .links = LinkTable{},
                        .whole = true};
  const show::Choices choices{.problem = "", .result = plan, .choices = Names(), .costs = {0.5},
                              .elements = Names(), .assigned = Mapping{1}, .connection_costs = {0.5},
                              .surface = Surface::globe, .choice_positions = positions,
                              .element_positions = positions, .radii = {0.5}};
  are<show::Cuts>(show::Cuts{.graph = graph, .result = multicut::Multicut{}});
  are<show::Choices>(show::Choices{.problem = "", .result = solution}, show::choices(sets, plan),
                     show::choices(sets, solution), show::choices(facilities, plan),
                     show::choices(facilities, solution), show::choices(cover, plan),
                     show::choices(cover, solution));
  are<show::View>(cuts, choices, show::view(saved), show::view(saved, ReadOptions{}),
                  show::view(saved, path), show::view(saved, path, ReadOptions{}, path));
  are<vector<Index>>(show::parts(cuts));
}

void tables_and_pages(std::ostream& stream, const show::View& view, const Round& round) {
  using Type = show::Column::Type;
  are<Type>(Type::text, Type::flag, Type::whole, Type::real);
  are<show::Table::Visitor>([](std::span<const show::Cell>) {});
  are<show::Table>(show::Table{.columns = {show::Column{.name = "", .type = Type::text}},
                               .for_each_row = [](const show::Table::Visitor&) {}},
                   show::table(view), show::table(view, "edges"));
  are<vector<string_view>>(show::table_names(view));
  const show::TableOptions options{.table = "", .on_note = [](string_view) {}};
  are<size_t>(show::write_csv(stream, view), show::write_csv(stream, view, options),
              show::write_geojson(stream, view), show::write_geojson(stream, view, options));
  show::write_graphml(stream, view);
  show::write_page(stream, view);
  show::write_page(stream, view, show::PageOptions{.result_name = "", .instance_name = ""});

  const show::Compared compared{.name = "", .description = "", .rounds = {round}, .tree_rounds = {round},
                                .left_out = {""}, .plans = {view}};
  are<string>(show::finding(compared));
  show::write_report(stream, {compared});
  show::write_report(stream, {compared}, true);
}

int main() {}
