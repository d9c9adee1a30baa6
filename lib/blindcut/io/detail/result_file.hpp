#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/core/solution.hpp"
#include "blindcut/io/detail/json_scanner.hpp"
#include "blindcut/io/detail/json_stream.hpp"
#include "blindcut/io/recipe.hpp"
#include "blindcut/universal/forecast.hpp"

// What the plan and solution files of all problems have in common.

namespace blindcut {

/// Writes one JSON object, with a line for each key and for each item of a list.
class ResultWriter {
 public:
  /// `kind` is "plan" or "solution".
  ResultWriter(std::ostream& stream, std::string_view kind, std::string_view problem,
               int version = 1);

  /// `json` is the value, already written as JSON. Doubles are formatted to round-trip.
  template <class Value>
  void field(std::string_view key, const Value& json) {
    print(",\n\"{}\": {}", key, json);
  }

  /// `write_item(index)` prints one item.
  template <class WriteItem>
  void list(std::string_view key, std::size_t count, WriteItem write_item) {
    field(key, '[');
    for (std::size_t index = 0; index < count; ++index) {
      print("{}\n ", index == 0 ? "" : ",");
      write_item(index);
    }
    print("]");
  }

  template <class... Args>
  void print(fmt::format_string<Args...> format, Args&&... args) {
    fmt::format_to(fmt::appender(buffer_), format, std::forward<Args>(args)...);
    if (buffer_.size() > 65536) flush();
  }

  template <class Item>
  void figures(const SolutionOf<Item>& solution) {
    field("cost", solution.cost);
    field("lower_bound", solution.lower_bound);
    field("optimal", solution.optimal);
  }

  void arrivals(const Arrivals& arrivals);
  void recipe(const Recipe& recipe);
  void reading(const ReadOptions& reading);
  void finish();

 private:
  void flush();

  std::ostream* stream_;
  fmt::memory_buffer buffer_;
};

/// One object or list of a result file. Anything missing or of the wrong type is refused as damage.
class Record {
 public:
  /// `offset` is the place in the text that messages name.
  Record(const Text& text, const JsonValue& json, std::size_t offset)
      : text_(&text), json_(&json), offset_(offset) {}
  Record(const Text& text, const JsonHead& head) : Record(text, head.values.front(), 0) {}

  [[nodiscard]] const JsonValue& json() const { return *json_; }
  [[nodiscard]] std::size_t offset() const { return offset_; }
  [[nodiscard]] bool contains(std::string_view key) const { return json_->find(key) != nullptr; }

  [[nodiscard]] Record operator[](std::string_view key) const {
    const JsonValue* found = json_->find(key);
    if (found == nullptr) refuse(key, "missing");
    return {*text_, *found, offset_};
  }

  /// Valid as long as the text and its `JsonHead`.
  [[nodiscard]] std::string_view name(std::string_view key) const {
    const JsonValue& value = (*this)[key].json();
    if (value.kind != JsonValue::Kind::string) refuse(key, "not a string");
    return value.string;
  }

  /// Empty unless the key holds a string.
  [[nodiscard]] std::string word(std::string_view key) const;

  [[nodiscard]] bool is_true() const {
    return json_->kind == JsonValue::Kind::boolean && json_->whole == 1;
  }

  [[nodiscard]] bool flag(std::string_view key) const {
    if ((*this)[key].json().kind != JsonValue::Kind::boolean) refuse(key, "not true or false");
    return (*this)[key].is_true();
  }

  [[nodiscard]] double number(std::string_view key) const {
    const JsonValue& value = (*this)[key].json();
    if (!value.is_number()) refuse(key, "not a number");
    return value.number;
  }

  /// Not negative, and at most 1e200.
  [[nodiscard]] double amount(std::string_view key) const {
    const JsonValue& value = (*this)[key].json();
    if (!value.is_number() || value.number < 0 || value.number > 1e200)
      refuse(key, "not a number of at least 0");
    return value.number;
  }

  [[nodiscard]] double probability() const {
    const double value = amount("probability");
    if (value > 1) damaged("a probability is above 1");
    return value;
  }

  [[nodiscard]] Index index(std::string_view key) const {
    return as_index((*this)[key].json(), key);
  }

  /// This record as a list of indices.
  template <class Item>
  [[nodiscard]] std::vector<Item> indices() const {
    if (json_->kind != JsonValue::Kind::list) damaged("a list of numbers is expected here");
    std::vector<Item> list;
    list.reserve(json_->extent - 1);
    for (const JsonValue* item = json_->first(); item != json_->next(); item = item->next())
      list.emplace_back(as_index(*item, "an item"));
    return list;
  }

  /// The values of a list of just `size` plain values; null for anything else.
  [[nodiscard]] const JsonValue* row(std::size_t size) const {
    if (json_->kind != JsonValue::Kind::list || json_->extent != size + 1) return nullptr;
    for (std::size_t at = 0; at < size; ++at) {
      if (json_->first()[at].extent != 1) return nullptr;
    }
    return json_->first();
  }

  void require_lists(std::initializer_list<const char*> keys) const;

  /// The figures of a solution whose items are numbered from 0.
  template <class Item>
  [[nodiscard]] SolutionOf<Item> solution(std::size_t item_count) const {
    SolutionOf<Item> result{
        {}, amount("cost"), amount("lower_bound"), (*this)["optimal"].is_true()};
    for (Index item = 0; item < item_count; ++item) result.chosen.emplace_back(item);
    return result;
  }

  [[nodiscard]] Arrivals arrivals() const;
  [[nodiscard]] Recipe recipe() const;

  [[noreturn]] void damaged(std::string_view how) const;

 private:
  [[noreturn]] void refuse(std::string_view key, std::string_view how) const;

  [[nodiscard]] Index as_index(const JsonValue& value, std::string_view what) const {
    if (value.kind != JsonValue::Kind::whole || value.whole >= no_index)
      refuse(what, "not a whole number in range");
    return static_cast<Index>(value.whole);
  }

  const Text* text_;
  const JsonValue* json_;
  std::size_t offset_;
};

using RecordReader = std::function<void(std::string_view key, const Record& item)>;

/// Reads a result file as `scan_json` does. A file of another kind or problem, or of a newer
/// version, is refused as that, whatever else is wrong with it.
JsonHead read_result(const Text& text, std::string_view kind, std::string_view problem,
                     const RecordReader& on_item, std::string_view until = "");

/// The problem that a plan is for.
std::string problem_of_plan(const Text& text);

}  // namespace blindcut
