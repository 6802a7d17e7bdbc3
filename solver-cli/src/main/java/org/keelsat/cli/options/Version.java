package org.keelsat.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
public final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    Properties build = new Properties();
    try (InputStream in =
        Version.class.getResourceAsStream("/org/keelsat/cli/version.properties")) {
      build.load(in);
    }
    return new String[] {"KeelSAT " + build.getProperty("version")};
  }
}
