#pragma once

#include <CLI/CLI.hpp>
#include <map>
#include <string>
#include <string_view>

#include "arguments.hpp"

namespace blindcut::app {

/// Adds options to one command. Each option is defined once, so it means the same everywhere.
class OptionGroups {
 public:
  OptionGroups(CLI::App& command, Arguments& arguments)
      : command_(&command), arguments_(&arguments) {}

  OptionGroups& input(const std::string& name, const std::string& description);
  OptionGroups& saved_plan();

  /// A saved result, its instance with the options that read it, and the table to show.
  OptionGroups& shown();

  OptionGroups& words(const std::string& name, const std::string& description);
  OptionGroups& inputs(const std::string& name, const std::string& description);
  OptionGroups& family();
  OptionGroups& request_count(const std::string& help);
  OptionGroups& arrivals();
  OptionGroups& lengths();

  /// The demands and the reading options of a problem, or of "any".
  OptionGroups& instance(std::string_view problem);

  OptionGroups& method(const std::string& choices);
  OptionGroups& plan_contents(bool offered);
  OptionGroups& exact();
  OptionGroups& tree_count();
  OptionGroups& samples();
  OptionGroups& work();
  OptionGroups& seed();

  /// An empty `usual` writes no file unless one is named.
  OptionGroups& output(const std::string& usual, const std::string& description);
  OptionGroups& reporting();

 private:
  void pairs();
  void cut_rules();
  void elements(bool points);
  void graph_reading();
  CLI::Option* demands(const std::string& description);
  CLI::Option* count(const std::string& name, const std::string& description,
                     std::optional<std::size_t>& target, std::uint64_t least = 1);

  /// An option whose value goes through `take`, which throws `ArgumentError` to refuse it.
  CLI::Option* option(const std::string& name, const std::string& value,
                      const std::string& description, std::function<void(const std::string&)> take);
  CLI::Option* text(const std::string& name, const std::string& value,
                    const std::string& description, std::string& target);
  CLI::Option* flag(const std::string& name, const std::string& description, bool& target);

  /// Takes those words of `meanings` that `choices` lists.
  template <class Enum>
  void choice(const std::string& name, const std::string& choices, const std::string& description,
              Enum& target, const std::map<std::string, Enum>& meanings);

  CLI::App* command_;
  Arguments* arguments_;
  std::string group_;
};

}  // namespace blindcut::app
