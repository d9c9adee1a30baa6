#pragma once

#include <stdexcept>

namespace blindcut {

/// The base of everything that the library throws, apart from `std::bad_alloc`.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A call broke its contract: an id out of range, a negative cost, k = 0, an instance that has no
/// solution.
class ArgumentError : public Error {
 public:
  using Error::Error;
};

/// A file cannot be understood. The message reads `file:line: what is wrong; what to do`.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A plan or solution is well formed but wrong.
class CheckError : public Error {
 public:
  using Error::Error;
};

/// The system failed us, as with a full disk.
class SystemError : public Error {
 public:
  using Error::Error;
};

}  // namespace blindcut
