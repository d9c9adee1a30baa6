#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arguments.hpp"
#include "blindcut/multicut/plan.hpp"
#include "console.hpp"

namespace blindcut::app {

/// The reply to one request, for people and for `--json`.
struct Answer {
  std::string words;
  Summary json;
};

/// Throws an `Error` for a request that it cannot answer.
using Answerer = std::function<Answer(std::span<const std::string>)>;

/// Answers standard input line by line, each with exactly one flushed line, and goes on after an
/// error. A request has `width` fields, and `shape` says what they are.
Status answer_stream(const Arguments& arguments, std::size_t width, std::string_view shape,
                     const Answerer& answer);

/// How a request for a cut is written.
std::string_view pair_shape(const Graph& graph);

/// `a -- b, c -> d, e` or `none`; in JSON the edges, the nodes and their cost.
Answer cut_answer(const Graph& graph, const multicut::Cut& cut, bool json);

/// `a, b` or `none`; in JSON the names and the cost.
Answer choices_answer(const Names& names, std::span<const Index> chosen, double cost);

}  // namespace blindcut::app
