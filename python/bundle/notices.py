"""The notices of what a wheel bundles or has compiled in, from the packages that it came from."""

import re
import subprocess
import sysconfig
from dataclasses import dataclass, field
from importlib import metadata
from pathlib import Path

OWN_LIBRARY = "libblindcut_lu.so"

# The terms of each Debian source package's library, by its name without a version. Nothing else may
# go into a wheel. Read a package's copyright file before you add it: the GPL is not allowed.
TERMS = {
    "boost": "BSL-1.0",
    "bzip": "bzip2-1.0.6",
    "cli": "BSD-3-Clause",
    "clp": "EPL-1.0",
    "coinor-cbc": "EPL-1.0",
    "coinor-cgl": "EPL-1.0",
    "coinor-osi": "EPL-1.0",
    "coinutils": "EPL-1.0",
    "fmtlib": "MIT",
    "liblemon": "BSL-1.0",
    "libzip": "BSD-3-Clause",
    "libzstd": "BSD-3-Clause",
    "nlohmann-json": "MIT",
    "onetbb": "Apache-2.0",
    "openssl": "Apache-2.0",
    "pugixml": "MIT",
    "utf8proc": "MIT AND Unicode-DFS-2015",
    "xz-utils": "public domain",
    "zlib": "Zlib",
}

# A header of each library that is compiled in. The others' headers go with their shared libraries.
HEADERS = ["CLI/CLI.hpp", "boost/version.hpp", "lemon/preflow.h", "nlohmann/json.hpp"]

PREFACE = f"""\
Blindcut's wheel holds the following software of others. Each one's notice is in this folder.

The notices from Debian cover whole source packages, so they also name the terms of scripts, tests
and packaging that are not in this wheel. Of its two licences, Zstandard is used under BSD.

The shared libraries are Debian's builds, changed only in the names and paths by which they find
each other. `apt-get source NAME=VERSION` gets their source code, which is also kept at
https://snapshot.debian.org/package/NAME/. Those under the Eclipse Public License come on that
licence's terms alone: their contributors give no warranty and accept no liability.

{OWN_LIBRARY} is a part of Blindcut.
"""


@dataclass
class Component:
    name: str
    version: str
    terms: str
    notice: str
    libraries: list[str] = field(default_factory=list)


def query(*words: str) -> str:
    return subprocess.run(["dpkg-query", *words], stdout=subprocess.PIPE, text=True).stdout


def debian_component(pattern: str) -> Component:
    """The source package of the installed file that matches."""
    package = query("--search", pattern).partition(": ")[0]
    if not package:
        raise SystemExit(f"wheel: {pattern} is from no Debian package, so its terms are unknown")
    name, version = query("--show", "-f", "${source:Package} ${source:Version}", package).split()
    terms = TERMS.get(name.rstrip("0123456789."))
    if terms is None:
        raise SystemExit(f"wheel: {pattern} is from {name}, which notices.py does not allow")
    notice = Path("/usr/share/doc", package.partition(":")[0], "copyright").read_text()
    # Debian only points to the text of a common licence.
    common = Path("/usr/share/common-licenses", terms)
    if common.is_file():
        notice += "\n" + common.read_text()
    return Component(name, version, terms, notice)


def binding_components() -> list[Component]:
    """nanobind, and the hash table that comes with it."""
    nanobind = metadata.distribution("nanobind")
    texts = {file.name: file for file in nanobind.files or []}
    table_notice = texts["robin_map.h"].read_text().partition("*/")[0] + "*/\n"
    return [
        Component("nanobind", nanobind.version, "BSD-3-Clause", texts["LICENSE"].read_text()),
        Component("robin-map", f"of nanobind {nanobind.version}", "MIT", table_notice),
    ]


def components(libraries: list[str]) -> list[Component]:
    found = {component.name: component for component in binding_components()}
    for header in HEADERS:
        component = debian_component(f"/usr/include/{header}")
        found[component.name] = component
    for library in libraries:
        original = re.sub(r"(-[0-9a-f]{8})+(?=\.)", "", library)  # auditwheel adds a hash
        if original != OWN_LIBRARY:
            component = debian_component(f"*/{sysconfig.get_config_var('MULTIARCH')}/{original}")
            found.setdefault(component.name, component).libraries.append(library)
    return [found[name] for name in sorted(found)]


def write(libraries: list[str], folder: Path) -> None:
    """Writes a notice for each component of a wheel with these libraries, and NOTICES.txt."""
    folder.mkdir(exist_ok=True)
    entries = [PREFACE]
    for component in components(libraries):
        (folder / f"{component.name}.txt").write_text(component.notice)
        entries.append(
            f"{component.name} {component.version}\n"
            f"  terms: {component.terms}\n"
            f"  notice: {component.name}.txt\n"
            f"  as: {' '.join(component.libraries) or 'compiled in'}\n"
        )
    (folder / "NOTICES.txt").write_text("\n".join(entries))
