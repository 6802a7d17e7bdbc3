package org.keelsat.bench;

import picocli.CommandLine.Command;

/** {@code keelsat-bench local}. */
@Command(name = "local", description = "Not available in this version.")
final class LocalCommand {}
