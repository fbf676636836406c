package dev.contractum.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Unix launcher, with stand-ins for Java and Maven that say how they were called. */
class LauncherTest {
  @TempDir Path folder;
  private Path home;
  private Path launcher;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    Child.assumeShell();
    home = Files.createDirectories(folder.resolve("my tools"));
    launcher =
        Files.copy(
            Path.of("../contractum"),
            home.resolve("contractum"),
            StandardCopyOption.COPY_ATTRIBUTES);
    script("java", "echo \"locale ${LC_ALL-}\"; printf '%s\\n' \"$@\"; exit 7");
    script("mvn", "echo maven ran; : >app/target/contractum.jar");
    environment.put("PATH", folder.resolve("my jdk/bin") + ":" + System.getenv("PATH"));
    environment.put("HOME", folder.toString());
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("my jdk/bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  private Child launch(String... arguments) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(launcher.toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return Child.run(builder);
  }

  /** Makes the launcher's folder a source tree, and returns a source in it. */
  private Path sourceTree() throws IOException {
    Files.createDirectories(home.resolve("resources"));
    Files.createFile(home.resolve("pom.xml"));
    Path sources = Files.createDirectories(home.resolve("app/src/main"));
    Files.createFile(home.resolve("app/pom.xml"));
    return Files.createFile(sources.resolve("Main.java"));
  }

  @Test
  void argumentsAndStatusPassUnchangedThroughALink() throws Exception {
    launcher = Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/contractum"));
    Child child = launch("graph", "a b.rkt", "-t", "(* $x \"y\")", "");
    assertThat(child.status()).isEqualTo(7);
    assertThat(child.text())
        .startsWith("locale C.UTF-8\n")
        .contains("-cp\n" + home.toRealPath() + "/contractum.jar\n")
        .endsWith(".Main\ngraph\na b.rkt\n-t\n(* $x \"y\")\n\n");
    assertThat(home.toFile().list()).containsExactly("contractum");
    assertThat(folder.resolve(".cache/contractum")).isNotEmptyDirectory();
  }

  @Test
  void theUsersCollectorStandsAlone() throws Exception {
    environment.put("CONTRACTUM_JAVA_OPTS", "-XX:+UseZGC -Xmx1g");
    assertThat(launch("test", "a.rkt").text().lines())
        .contains("-Xmx1g")
        .filteredOn(flag -> flag.endsWith("GC"))
        .containsExactly("-XX:+UseZGC");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    environment.put("JAVA_HOME", folder.resolve("nowhere").toString());
    Child child = launch("--version");
    assertThat(child.status()).isEqualTo(1);
    assertThat(child.text()).startsWith("contractum: Java 17 or later is needed");
  }

  @Test
  void aSourceTreeIsBuiltOnlyWhenStale() throws Exception {
    Path source = sourceTree();
    assertThat(launch("--version").text()).contains("maven ran", "/app/target/contractum.jar");
    assertThat(launch("--version").text()).doesNotContain("maven ran");
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    assertThat(launch("--version").text()).contains("maven ran");
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    sourceTree();
    script("mvn", ": >app/target/contractum.jar; exit 1");
    for (int round = 0; round < 2; round++) {
      Child child = launch("--version");
      assertThat(child.status()).isEqualTo(1);
      assertThat(child.text()).endsWith("contractum: the build failed\n");
    }
  }
}
