package org.keelsat.bench.local;

import picocli.CommandLine.Command;

@Command(
    name = "local",
    description = "Compares MaxSAT and local-search algorithms, at equal time in one JVM.",
    subcommands = {CostsCommand.class, SemiprimesCommand.class})
public final class LocalCommand {}
