#include "blindcut/io/detail/result_file.hpp"

#include <exception>

#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/enum_names.hpp"

namespace blindcut {
namespace {

using JsonKind = JsonValue::Kind;

void require_json(const Text& text, std::string_view kind) {
  if (trimmed(text.content()).starts_with('{')) return;
  text.fail(1, "this is not a Blindcut {0}; give the JSON file that was written as the {0}", kind);
}

void check_identity(const Text& text, const Record& head, std::string_view kind) {
  const std::string format = head.word("format");
  if (format != fmt::format("blindcut-{}", kind)) {
    text.fail(1, "this is {0}not a Blindcut {1}; give the JSON file that was written as the {1}",
              format.empty() ? "" : "a " + cite(format) + " file, ", kind);
  }
  const Index version = head.index("version");
  const Index newest = head.word("problem") == "multicut" ? 2 : 1;
  if (version > newest) {
    text.fail(1, "the {} has version {}, and this Blindcut reads up to version {}; use a newer one",
              kind, version, newest);
  }
  if (version == 0) head.damaged("there is no version 0");
}

}  // namespace

ResultWriter::ResultWriter(std::ostream& stream, std::string_view kind, std::string_view problem,
                           int version)
    : stream_(&stream) {
  print(R"({{"format": "blindcut-{}", "version": {}, "problem": "{}")", kind, version, problem);
}

void ResultWriter::arrivals(const Arrivals& arrivals) {
  const auto k = arrivals.k();
  field("k", k ? std::to_string(*k) : "null");
}

void ResultWriter::recipe(const Recipe& recipe) {
  field("method", json_string(word_for(recipe.method)));
  field("effort", json_string(word_for(recipe.effort)));
  field("seed", recipe.seed);
  if (recipe.listed_only) field("listed_only", true);
  reading(recipe.reading);
}

void ResultWriter::reading(const ReadOptions& reading) {
  Json given = Json::object();
  const auto record = [&](const char* key, std::string_view value) {
    if (!value.empty()) given[key] = value;
  };
  record("format", reading.format);
  record("cost", reading.cost);
  record("weight", reading.weight);
  record("source", reading.ends[0]);
  record("target", reading.ends[1]);
  record("names", word_for(reading.names));
  record("mirrored", word_for(reading.mirrored));
  record("decimal", word_for(reading.decimal));
  record("sheet", reading.sheet);
  record("node_table", reading.node_table);
  record("node_cost", reading.node_cost);
  record("group", reading.group);
  if (reading.radius) given["radius"] = *reading.radius;
  if (reading.distance_price) given["distance_price"] = *reading.distance_price;
  field("reading", given.dump(-1, ' ', false, Json::error_handler_t::replace));
}

void ResultWriter::finish() {
  print("}}\n");
  flush();
}

void ResultWriter::flush() {
  stream_->write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
  buffer_.clear();
}

std::string Record::word(std::string_view key) const {
  const JsonValue* value = json_->find(key);
  return value == nullptr ? "" : std::string(value->string);
}

void Record::refuse(std::string_view key, std::string_view how) const {
  damaged(fmt::format("\"{}\" is {}", key, how));
}

void Record::require_lists(std::initializer_list<const char*> keys) const {
  for (const char* key : keys) {
    if ((*this)[key].json_->kind != JsonKind::list) refuse(key, "not a list");
  }
}

Arrivals Record::arrivals() const {
  const JsonValue* k = (*this)["k"].json_;
  if (k->kind == JsonKind::null) return Arrivals::independent();
  if (k->kind != JsonKind::whole || k->whole == 0) damaged("\"k\" is not a positive whole number");
  return Arrivals::draws(k->whole);
}

Recipe Record::recipe() const {
  Recipe recipe;
  recipe.method = enum_for<Method>(word("method")).value_or(recipe.method);
  recipe.effort = enum_for<Effort>(word("effort")).value_or(recipe.effort);
  if (const JsonValue* seed = json_->find("seed"); seed != nullptr && seed->kind == JsonKind::whole)
    recipe.seed = seed->whole;
  recipe.listed_only = contains("listed_only") && (*this)["listed_only"].is_true();
  if (!contains("reading")) return recipe;
  const Record given = (*this)["reading"];
  recipe.reading = {
      .format = given.word("format"),
      .cost = given.word("cost"),
      .weight = given.word("weight"),
      .ends = {given.word("source"), given.word("target")},
      .names = enum_for<NodeNames>(given.word("names")).value_or(NodeNames::detect),
      .mirrored = enum_for<Mirrored>(given.word("mirrored")).value_or(Mirrored::detect),
      .decimal = enum_for<Decimal>(given.word("decimal")).value_or(Decimal::detect),
      .sheet = given.word("sheet"),
      .node_table = given.word("node_table"),
      .node_cost = given.word("node_cost"),
      .group = given.word("group")};
  if (given.contains("radius")) recipe.reading.radius = given.amount("radius");
  if (given.contains("distance_price"))
    recipe.reading.distance_price = given.amount("distance_price");
  return recipe;
}

void Record::damaged(std::string_view how) const {
  text_->fail(text_->line_at(offset_), "the file is damaged: {}; restore it, or make it again",
              how);
}

JsonHead read_result(const Text& text, std::string_view kind, std::string_view problem,
                     const RecordReader& on_item, std::string_view until) {
  require_json(text, kind);
  std::exception_ptr damage;
  JsonHead json = scan_json(
      text,
      [&](std::string_view key, const JsonValue& item, std::size_t offset) {
        try {
          if (!damage) on_item(key, Record(text, item, offset));
        } catch (const InputError&) {
          damage = std::current_exception();
        }
      },
      until);
  const Record head(text, json);
  check_identity(text, head, kind);
  if (const std::string_view found = head.name("problem"); found != problem) {
    text.fail(1,
              "this {} is for {}, not for {}; use that problem's command, as in 'blindcut setcover "
              "evaluate'",
              kind, cite(found), problem);
  }
  if (damage) std::rethrow_exception(damage);
  return json;
}

std::string problem_of_plan(const Text& text) {
  require_json(text, "plan");
  const JsonHead json = scan_json(text, [](auto&&...) {}, "problem");
  return Record(text, json).word("problem");
}

}  // namespace blindcut
