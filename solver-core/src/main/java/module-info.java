/** The KeelSAT engine. It exports nothing: {@link org.keelsat.Solver#create()} finds it. */
module org.keelsat.core {
  requires transitive org.keelsat;
  requires org.keelsat.heuristics;
  requires static jdk.jfr;

  provides org.keelsat.internal.SolverProvider with
      org.keelsat.core.session.SessionProvider;
}
