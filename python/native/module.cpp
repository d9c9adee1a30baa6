#include <exception>

#include "bindings.hpp"

namespace blindcut::python {
namespace {

/// The package decides the class, and puts the message in Python's words.
void raise_own_error(const char* kind, const char* message) {
  const nb::object error =
      nb::module_::import_("blindcut._errors").attr("from_library")(kind, mend_utf8(message));
  PyErr_SetObject(error.type().ptr(), error.ptr());
}

void translate(const std::exception_ptr& thrown, void*) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise_own_error("input", error.what());
  } catch (const CheckError& error) {
    raise_own_error("check", error.what());
  } catch (const SystemError& error) {
    raise_own_error("system", error.what());
  } catch (const Error& error) {
    raise_own_error("argument", error.what());
  }
}

}  // namespace
}  // namespace blindcut::python

// NOLINTNEXTLINE(performance-unnecessary-value-param): the macro's own signature
NB_MODULE(_native, bound) {
  using namespace blindcut::python;
  nb::set_leak_warnings(false);  // a result that a script still holds at its end is no leak
  nb::register_exception_translator(translate);
  bound.attr("__version__") = BLINDCUT_VERSION;
  bind_adjacency(bound);
  bind_call(bound);
  bind_network(bound);
  bind_results(bound);
  bind_multicut(bound);
  bind_steps(bound);
  bind_siblings(bound);
}
