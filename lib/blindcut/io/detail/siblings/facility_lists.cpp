#include <utility>

#include "blindcut/io/detail/siblings/formats.hpp"
#include "blindcut/io/detail/siblings/words.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

// The two formats that list every connection cost. Both start with the numbers of facilities and of
// clients. OR-Library's goes on with each facility's capacity and cost, and then each client's
// demand and costs; UflLib's with each facility's number, cost and costs.

namespace blindcut {
namespace {

struct Listing {
  explicit Listing(Words& words)
      : facilities(words.count("facilities", limits::nodes)),
        clients(words.count("clients", limits::demands)) {}

  Named<facility::Facilities> finish(const Text& text, Words& words) {
    words.expect_end();
    if (!text.options().cost.empty())
      text.fail(1, "this format has no columns to choose from; leave --cost out");
    return {{std::move(costs), clients, std::move(links)},
            Names::numbered(facilities),
            Names::numbered(clients)};
  }

  std::size_t facilities;
  std::size_t clients;
  std::vector<double> costs;
  std::vector<facility::Link> links;
};

}  // namespace

bool is_ufllib(const Text& text) {
  Lines lines(text, "#");
  if (!lines.next()) return false;
  if (starts_with_word(lines.rest(), "FILE:")) return true;
  return parse_whole(lines.word()) && parse_whole(lines.word()) && lines.rest() == "0";
}

Named<facility::Facilities> read_ufllib(const Text& text) {
  Words words(text);
  if (Lines& first = words.at("the counts"); starts_with_word(first.rest(), "FILE:")) first.next();
  Listing listing(words);
  if (Lines& counts = words.at("the 0 after the counts"); counts.rest() == "0") counts.word();
  for (Index facility = 0; facility < listing.facilities; ++facility) {
    if (words.position("a facility's number", listing.facilities) != facility) {
      text.fail(words.line(),
                "facility {} should come here; check that each line has a cost for all {}",
                facility + 1, plural(listing.clients, "client"));
    }
    listing.costs.push_back(words.cost("an opening cost"));
    for (Index client = 0; client < listing.clients; ++client)
      listing.links.push_back({facility, client, words.cost("a connection cost")});
  }
  return listing.finish(text, words);
}

Named<facility::Facilities> read_or_library_facilities(const Text& text) {
  Words words(text);
  Listing listing(words);
  while (listing.costs.size() < listing.facilities) {
    words.at("a capacity").word();
    listing.costs.push_back(words.cost("an opening cost"));
  }
  for (Index client = 0; client < listing.clients; ++client) {
    words.cost("a client's demand");
    for (Index facility = 0; facility < listing.facilities; ++facility)
      listing.links.push_back({facility, client, words.cost("a connection cost")});
  }
  text.note("ignored the capacities and the demands: every facility can serve all clients");
  return listing.finish(text, words);
}

}  // namespace blindcut
