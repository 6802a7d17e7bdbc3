/** The KeelSAT API. A program needs the module {@code org.keelsat.core} beside it at run time. */
module org.keelsat {
  requires static transitive org.jspecify;

  exports org.keelsat;
  exports org.keelsat.logic;
  exports org.keelsat.query;
  exports org.keelsat.spi;
  exports org.keelsat.internal to
      org.keelsat.core,
      org.keelsat.lab,
      org.keelsat.cli;
  exports org.keelsat.internal.encode to
      org.keelsat.core,
      org.keelsat.local;
  exports org.keelsat.internal.kernel to
      org.keelsat.core,
      org.keelsat.count,
      org.keelsat.local;
  exports org.keelsat.internal.witness to
      org.keelsat.core,
      org.keelsat.local;
  exports org.keelsat.internal.io to
      org.keelsat.heuristics,
      org.keelsat.count,
      org.keelsat.local,
      org.keelsat.lab,
      org.keelsat.cli;

  uses org.keelsat.internal.SolverProvider;
  uses org.keelsat.spi.StrategyProvider;
}
