/** The {@code keelsat} command. It exports nothing. */
module org.keelsat.cli {
  requires org.keelsat.lab;
  requires org.keelsat.count;
  requires org.keelsat.heuristics;
  requires info.picocli;
  requires me.tongfei.progressbar;

  opens org.keelsat.cli to
      info.picocli;
  opens org.keelsat.cli.analyze to
      info.picocli;
  opens org.keelsat.cli.count to
      info.picocli;
  opens org.keelsat.cli.cube to
      info.picocli;
  opens org.keelsat.cli.generate to
      info.picocli;
  opens org.keelsat.cli.lab to
      info.picocli;
  opens org.keelsat.cli.optimize to
      info.picocli;
  opens org.keelsat.cli.options to
      info.picocli;
  opens org.keelsat.cli.solve to
      info.picocli;
  opens org.keelsat.cli.verify to
      info.picocli;
}
