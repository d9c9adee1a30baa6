#include "blindcut/io/read_siblings.hpp"

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/look_alikes.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/siblings/formats.hpp"

namespace blindcut {
namespace {

template <class Problem>
Named<Problem> with_names_checked(const Text& text, Named<Problem> named) {
  note_look_alikes(text, named.choices);
  note_look_alikes(text, named.elements);
  return named;
}

}  // namespace

Named<setcover::SetSystem> parse_sets(const Text& text) {
  const std::string format = lowered(text.options().format);
  if (format.empty() ? is_or_library(text) : is_one_of(format, {"scp", "rail"}))
    return read_or_library_sets(text, format);
  require(is_one_of(format, {"", "csv", "tsv"}), "unknown format {}; give one of scp, rail, csv",
          cite(format));
  return with_names_checked(text, read_set_table(text));
}

Named<facility::Facilities> parse_facilities(const Text& text) {
  const std::string format = lowered(text.options().format);
  if (format.empty() ? is_ufllib(text) : is_one_of(format, {"simple", "ufllib"}))
    return read_ufllib(text);
  if (format.empty() ? is_or_library(text) : format == "cap")
    return read_or_library_facilities(text);
  require(is_one_of(format, {"", "csv", "tsv"}), "unknown format {}; give one of cap, simple, csv",
          cite(format));
  return with_names_checked(text, read_facility_table(text));
}

Named<setcover::SetSystem> read_sets(const std::filesystem::path& path,
                                     const ReadOptions& options) {
  return parse_sets(Text::load(path, options));
}

FacilitiesFile read_facilities_file(const std::filesystem::path& path, const ReadOptions& options) {
  const Text text = Text::load(path, options);
  if (!options.clients.empty()) return parse_sites(text, Text::load(options.clients, options));
  FacilitiesFile file{parse_facilities(text), {}};
  file.weights.assign(file.named.elements.size(), 1);
  return file;
}

Named<facility::Facilities> read_facilities(const std::filesystem::path& path,
                                            const ReadOptions& options) {
  return read_facilities_file(path, options).named;
}

WeightsFile read_weights(const std::filesystem::path& path, const Names& elements,
                         const ReadOptions& options) {
  return parse_weights(Text::load(path, options), elements);
}

StationsFile read_stations(const std::filesystem::path& path, const ReadOptions& options) {
  return parse_stations(Text::load(path, options));
}

PointsFile read_points(const std::filesystem::path& path, discs::Surface surface,
                       const ReadOptions& options) {
  return parse_points(Text::load(path, options), surface);
}

}  // namespace blindcut
