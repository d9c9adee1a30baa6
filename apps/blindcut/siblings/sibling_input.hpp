#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "../requests.hpp"
#include "blindcut/choices/choice_plan.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/show/view.hpp"
#include "blindcut/study/compare.hpp"
#include "blindcut/universal/mapper.hpp"
#include "facts.hpp"

namespace blindcut::app {

/// What a request for one element looks like in a stream.
struct RequestShape {
  std::size_t width = 1;
  std::string_view words = "one name";
};

/// An instance of set cover, facility location or disc cover, as the commands see it.
class SiblingInput {
 public:
  SiblingInput() = default;
  SiblingInput(const SiblingInput&) = delete;
  SiblingInput& operator=(const SiblingInput&) = delete;
  virtual ~SiblingInput() = default;

  /// "Read 12 elements and 30 sets."
  [[nodiscard]] virtual std::string description() const = 0;
  [[nodiscard]] virtual Summary counts() const = 0;
  [[nodiscard]] virtual std::vector<Fact> facts() const = 0;

  /// The words of one request, as they are typed.
  [[nodiscard]] virtual std::string some_request() const = 0;
  [[nodiscard]] virtual const Names& choices() const = 0;
  [[nodiscard]] virtual RequestShape request_shape() const { return {}; }

  [[nodiscard]] virtual ChoicePlan plan(const PlanOptions& options) const = 0;
  virtual void save(const Arguments& arguments, const ChoicePlan& plan) const = 0;
  [[nodiscard]] virtual Solution solve(const SolveOptions& options) const = 0;
  [[nodiscard]] virtual bool can_prove() const { return true; }
  virtual void save(const Arguments& arguments, const Solution& solution) const = 0;

  /// It refers to the input.
  [[nodiscard]] virtual std::function<Offer(std::span<const std::string>)> online(
      const OnlineOptions& options) const = 0;

  [[nodiscard]] virtual Comparison<ChoicePlan> compare(const CompareOptions& options) const = 0;

  [[nodiscard]] virtual show::Choices view(ChoicePlan plan) const = 0;
};

/// Reads an instance of `arguments.problem`.
std::unique_ptr<SiblingInput> read_sibling(const std::string& path, const Arguments& arguments,
                                           Console& console);

/// "set", "facility" or "station".
std::string_view choice_noun(std::string_view problem);

/// "element", "client" or "point".
std::string_view element_noun(std::string_view problem);

}  // namespace blindcut::app
