/** The KeelSAT API. A program needs the module {@code org.keelsat.core} beside it at run time. */
module org.keelsat {
  requires static transitive org.jspecify;

  exports org.keelsat;
  exports org.keelsat.spi;
  exports org.keelsat.internal to
      org.keelsat.core;

  uses org.keelsat.internal.SolverProvider;
  uses org.keelsat.spi.StrategyProvider;
}
