/** Tests strategies without a solver. */
module org.keelsat.testkit {
  requires transitive org.keelsat;

  exports org.keelsat.testkit;
}
