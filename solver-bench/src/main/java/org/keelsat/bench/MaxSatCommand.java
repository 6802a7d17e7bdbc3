package org.keelsat.bench;

import picocli.CommandLine.Command;

/** {@code keelsat-bench maxsat}. */
@Command(name = "maxsat", description = "Not available in this version.")
final class MaxSatCommand {}
