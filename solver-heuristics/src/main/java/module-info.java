/** The built-in strategies. Users reach them by name, through the catalogue. */
module org.keelsat.heuristics {
  requires transitive org.keelsat;

  exports org.keelsat.heuristics.selector;
  exports org.keelsat.heuristics.forest to
      org.keelsat.lab;
  exports org.keelsat.heuristics to
      org.keelsat.core;
  exports org.keelsat.heuristics.evolved to
      org.keelsat.lab;
  exports org.keelsat.heuristics.text to
      org.keelsat.lab;

  provides org.keelsat.spi.StrategyProvider with
      org.keelsat.heuristics.BuiltInStrategies;
}
