#pragma once

#include "blindcut/trees/detail/frt.hpp"

namespace blindcut {

/// `frt_tree` for huge networks, in a small part of its time and memory. Each node joins the
/// nearest of `cell_count` random centres, the tree is built on those cells, and their nodes become
/// its leaves. Its routes are true paths of the network, so what they carry is measured as exactly;
/// only the clusters between a node and its cell are missing.
RoutedTree coarse_frt_tree(const Network& network, std::span<const double> lengths,
                           Index cell_count, Random random, const Run& run);

}  // namespace blindcut
