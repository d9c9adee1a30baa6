#include <exception>
#include <utility>

#include "blindcut/io/detail/siblings/formats.hpp"
#include "blindcut/io/detail/siblings/words.hpp"
#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

// Both of Beasley's formats start with the numbers of elements and of sets. The scp files go on
// with all costs and then each element's sets; the rail files with each set's cost and elements.

namespace blindcut {
namespace {

void read_list(Words& words, std::string_view item, std::size_t most, Lists& lists) {
  std::vector<Index> list;
  for (std::size_t left = words.at("the length of a list").whole_number("the length of a list");
       left > 0; --left)
    list.push_back(words.position(item, most));
  sort_unique(list);
  lists.add(list);
}

Named<setcover::SetSystem> read_sets_as(const Text& text, bool rail) {
  Words words(text);
  const std::size_t element_count = words.count("elements", limits::demands);
  const std::size_t set_count = words.count("sets", limits::edges);
  const auto refuse_uncovered = [&](std::size_t line, std::size_t element) {
    text.fail(line, "no set covers element '{}'; add it to a set, or remove it", element + 1);
  };
  setcover::CoverMatrix matrix;
  while (matrix.costs.size() < set_count) {
    matrix.costs.push_back(words.cost("a set's cost"));
    if (rail) read_list(words, "an element's number", element_count, matrix.elements);
  }
  while (!rail && matrix.element_count() < element_count) {
    read_list(words, "a set's number", set_count, matrix.sets_with);
    if (matrix.sets_with[matrix.element_count() - 1].empty())
      refuse_uncovered(words.line(), matrix.element_count() - 1);
  }
  words.expect_end();
  if (rail) {
    std::vector<bool> covered(element_count);
    for (Index set = 0; set < set_count; ++set) {
      for (const Index element : matrix.elements[set]) covered[element] = true;
    }
    const auto missing = static_cast<std::size_t>(std::find(covered.begin(), covered.end(), false) -
                                                  covered.begin());
    if (missing < element_count) refuse_uncovered(1, missing);
    matrix.sets_with = transpose(matrix.elements, element_count);
  } else {
    matrix.elements = transpose(matrix.sets_with, set_count);
  }
  if (const std::string& cost = text.options().cost; cost == "unit") {
    matrix.costs.assign(set_count, 1);
  } else if (!cost.empty()) {
    text.fail(1, "this format has no column {}; leave --cost out, or give --cost unit", cite(cost));
  }
  return {setcover::SystemAccess::wrap(std::move(matrix)), Names::numbered(set_count),
          Names::numbered(element_count)};
}

/// Whether each of the first lines is one set: a cost, a length, and that many more words.
bool has_a_set_on_each_line(const Text& text) {
  Lines lines(text, "#");
  lines.next();
  for (int seen = 0; seen < 50 && lines.next(); ++seen) {
    lines.word();
    const auto length = parse_whole(lines.word());
    std::size_t found = 0;
    for (; !lines.at_end(); ++found) lines.word();
    if (length != found) return false;
  }
  return true;
}

}  // namespace

bool is_or_library(const Text& text) {
  Lines lines(text, "#");
  return !is_one_of(text.extension(), {"csv", "tsv"}) && lines.next() &&
         parse_whole(lines.word()) && parse_whole(lines.word()) && lines.at_end();
}

Named<setcover::SetSystem> read_or_library_sets(const Text& text, std::string_view format) {
  if (!format.empty()) return read_sets_as(text, format == "rail");
  const bool rail = has_a_set_on_each_line(text);
  try {
    return read_sets_as(text, rail);
  } catch (const InputError&) {
    const std::exception_ptr likelier = std::current_exception();
    try {
      return read_sets_as(text, !rail);
    } catch (const InputError&) {
      std::rethrow_exception(likelier);
    }
  }
}

void write_or_library_sets(std::ostream& stream, std::span<const double> costs,
                           std::size_t element_count,
                           const std::function<std::vector<Index>(Index)>& sets_with) {
  const auto write_wrapped = [&](auto numbers) {
    constexpr std::size_t per_line = 12;
    for (std::size_t at = 0; at < numbers.size(); at += per_line) {
      stream << fmt::format(
          "{}\n", fmt::join(numbers.subspan(at, std::min(per_line, numbers.size() - at)), " "));
    }
  };
  stream << fmt::format("{} {}\n", element_count, costs.size());
  write_wrapped(costs);
  for (Index element = 0; element < element_count; ++element) {
    std::vector<Index> sets = sets_with(element);
    for (Index& set : sets) ++set;
    stream << fmt::format("{}\n", sets.size());
    write_wrapped(std::span(sets));
  }
}

}  // namespace blindcut
