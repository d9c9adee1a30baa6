#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arguments.hpp"
#include "blindcut/graph/graph.hpp"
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

/// A name as it stands in a stream: in double quotes if it could be mistaken, and on one line.
std::string stream_name(std::string_view name);

Summary edges_json(const Graph& graph, std::span<const EdgeId> edges);

/// `a -- b, c -- d` or `none`; in JSON the edges and their cost.
Answer edges_answer(const Graph& graph, std::span<const EdgeId> edges, bool json);

}  // namespace blindcut::app
