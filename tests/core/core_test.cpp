#include <gtest/gtest.h>

#include <stdexcept>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/core/error.hpp"
#include "blindcut/core/names.hpp"

namespace blindcut::test {

TEST(Names, NumbersAndTheirOtherSpellingsAreAllDifferentNames) {
  std::vector<std::string> all{"",   "0",         "00",         "07",         "7.0", "+7", "-7",
                               "7 ", "999999999", "1000000000", "4294967303", "/",   ":"};
  for (int number = 1; number < 3000; ++number) {
    all.push_back(std::to_string(number * (number % 2 == 0 ? 4096 : 1)));
    all.push_back("n" + std::to_string(number));
  }
  Names names;
  for (Index at = 0; at < all.size(); ++at) {
    ASSERT_FALSE(names.find(all[at])) << all[at];
    ASSERT_EQ(names.add(all[at]), at);
  }
  for (Index at = 0; at < all.size(); ++at) {
    ASSERT_EQ(names.find(all[at]), at);
    ASSERT_EQ(names.add(all[at]), at);
    ASSERT_EQ(names[at], all[at]);
  }
}

TEST(Names, KeepTheirNumbersAsTheyGrow) {
  Names names = Names::numbered(1000);
  EXPECT_EQ(names.add("500"), 499U);
  EXPECT_EQ(names.add("new"), 1000U);
  EXPECT_EQ(names[999], "1000");
  EXPECT_FALSE(names.find("0"));
  EXPECT_THROW(static_cast<void>(names[1001]), ArgumentError);
}

TEST(Spelling, SuggestsTheNearestName) {
  Names names;
  for (const char* name : {"Bonn", "Berlin", "Bremen"}) names.add(name);
  EXPECT_EQ(unknown_name("node", "berln", names), "unknown node 'berln'; did you mean 'Berlin'?");
}

TEST(Spelling, CitesNoControlCharactersAndNoHalfLetters) {
  EXPECT_EQ(cite("a\x1b\nb"), "'a  b'");
  EXPECT_EQ(cite(std::string(59, 'x') + "öö"), "'" + std::string(59, 'x') + "...'");
}

TEST(Random, ScramblesAsSplitMix64Does) {
  EXPECT_EQ(scramble(0x9e3779b97f4a7c15ULL), 0xe220a8397b1dcdafULL);
}

TEST(Run, DoesEachTaskOnceAndPassesOnAFailure) {
  const blindcut::Run run;
  std::vector<int> visits(1000);
  run.for_each(visits.size(), [&](std::size_t index, unsigned) { ++visits[index]; });
  EXPECT_EQ(visits, std::vector<int>(1000, 1));
  const auto fail_once = [](std::size_t index, unsigned) {
    if (index == 7) throw std::range_error("seven");
  };
  EXPECT_THROW(run.for_each(100, fail_once), std::range_error);
}

}  // namespace blindcut::test
