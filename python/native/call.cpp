#include "call.hpp"

namespace blindcut::python {
namespace {

template <class Value>
void reading_field(nb::class_<Call>& call, const char* name, Value ReadOptions::* field) {
  call.def_prop_rw(
      name, [field](const Call& self) { return self.recipe.reading.*field; },
      [field](Call& self, Value value) { self.recipe.reading.*field = std::move(value); });
}

template <class Value>
void recipe_field(nb::class_<Call>& call, const char* name, Value Recipe::* field) {
  call.def_prop_rw(
      name, [field](const Call& self) { return self.recipe.*field; },
      [field](Call& self, Value value) { self.recipe.*field = value; });
}

template <class Enum>
void bind_enum(nb::module_& module, const char* name,
               std::initializer_list<std::pair<const char*, Enum>> values) {
  nb::enum_<Enum> bound(module, name);
  for (const auto& [word, value] : values) bound.value(word, value);
}

}  // namespace

Control Call::control() {
  const auto report = [this](const Progress& now) {
    const std::scoped_lock lock(mutex_);
    progress_.emplace(now.stage, now.fraction, now.best_cost);
  };
  return {threads, time_limit, report, [this] { return stopped_.load(); }};
}

ReadOptions Call::reading() {
  ReadOptions options = recipe.reading;
  options.probabilities = independent;
  options.on_note = [this](std::string_view note) {
    const std::scoped_lock lock(mutex_);
    notes_.push_back(mend_utf8(note));
  };
  return options;
}

PlanOptions Call::plan_options() {
  return {k, independent, recipe.method, recipe.effort, recipe.seed, control(), recipe.listed_only};
}

SolveOptions Call::solve_options() { return {exact, recipe.effort, recipe.seed, control()}; }

OnlineOptions Call::online_options() {
  return {recipe.method, recipe.effort, recipe.seed, control(), k};
}

EvaluateOptions Call::evaluate_options() {
  return {samples, recipe.effort, recipe.seed, control()};
}

CompareOptions Call::compare_options(std::vector<std::uint64_t> lengths) {
  return {std::move(lengths), samples, recipe.effort, recipe.seed, control()};
}

Arrivals Call::arrivals(const std::optional<Arrivals>& otherwise) const {
  require(!k || !independent, "give either k or independent=True, not both");
  if (k) return Arrivals::draws(*k);
  if (independent) return Arrivals::independent();
  if (otherwise) return *otherwise;
  throw ArgumentError("give k, the number of requests to expect, or independent=True");
}

std::optional<Call::Report> Call::take_progress() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(progress_, std::nullopt);
}

std::vector<std::string> Call::take_notes() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(notes_, {});
}

void bind_call(nb::module_& module) {
  bind_enum<Effort>(
      module, "Effort",
      {{"fast", Effort::fast}, {"normal", Effort::normal}, {"thorough", Effort::thorough}});
  bind_enum<Method>(module, "Method",
                    {{"best", Method::best},
                     {"paper", Method::paper},
                     {"min_cuts", Method::min_cuts},
                     {"cheapest", Method::cheapest},
                     {"exact_cover", Method::exact_cover},
                     {"nets", Method::nets}});
  bind_enum<Removable>(
      module, "Removable",
      {{"edges", Removable::edges}, {"nodes", Removable::nodes}, {"both", Removable::both}});
  bind_enum<NodeNames>(
      module, "NodeNames",
      {{"detect", NodeNames::detect}, {"id", NodeNames::id}, {"label", NodeNames::label}});
  bind_enum<Mirrored>(
      module, "Mirrored",
      {{"detect", Mirrored::detect}, {"once", Mirrored::once}, {"twice", Mirrored::twice}});
  bind_enum<Decimal>(
      module, "Decimal",
      {{"detect", Decimal::detect}, {"point", Decimal::point}, {"comma", Decimal::comma}});

  nb::class_<Call> call(module, "Call");
  call.def(nb::init<>())
      .def_rw("k", &Call::k)
      .def_rw("independent", &Call::independent)
      .def_rw("exact", &Call::exact)
      .def_rw("samples", &Call::samples)
      .def_rw("threads", &Call::threads)
      .def_rw("time_limit", &Call::time_limit)
      .def("stop", &Call::stop)
      .def("take_progress", &Call::take_progress)
      .def("take_notes", &Call::take_notes);
  recipe_field(call, "method", &Recipe::method);
  recipe_field(call, "effort", &Recipe::effort);
  recipe_field(call, "seed", &Recipe::seed);
  recipe_field(call, "listed_only", &Recipe::listed_only);
  reading_field(call, "format", &ReadOptions::format);
  reading_field(call, "cost", &ReadOptions::cost);
  reading_field(call, "weight", &ReadOptions::weight);
  reading_field(call, "ends", &ReadOptions::ends);
  reading_field(call, "names", &ReadOptions::names);
  reading_field(call, "mirrored", &ReadOptions::mirrored);
  reading_field(call, "decimal", &ReadOptions::decimal);
  reading_field(call, "radius", &ReadOptions::radius);
  reading_field(call, "sheet", &ReadOptions::sheet);
  reading_field(call, "node_weight", &ReadOptions::node_weight);
  reading_field(call, "directed", &ReadOptions::directed);
  reading_field(call, "cut", &ReadOptions::cut);
  reading_field(call, "removable_ends", &ReadOptions::removable_ends);
  reading_field(call, "node_table", &ReadOptions::node_table);
  reading_field(call, "node_cost", &ReadOptions::node_cost);
  reading_field(call, "group", &ReadOptions::group);
  reading_field(call, "clients", &ReadOptions::clients);
  reading_field(call, "distance_price", &ReadOptions::distance_price);
}

}  // namespace blindcut::python
