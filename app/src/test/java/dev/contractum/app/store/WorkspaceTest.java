package dev.contractum.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.Child;
import dev.contractum.app.session.Draft;
import dev.contractum.app.session.TestLoop;
import dev.contractum.app.session.Worker;
import dev.contractum.model.load.BundledModels;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  @TempDir Path folder;

  /** A running copy of the window, without the window. */
  static final class Copy {
    final TestLoop loop = new TestLoop();
    final Worker files = new Worker("files", loop);
    final List<String> alerts = new ArrayList<>();
    final Workspace workspace;

    Copy(Path folder, Path file) {
      workspace =
          new Workspace(Folders.under(folder.resolve("own")), files, a -> alerts.add(a.message()));
      perform(started -> started.start(file));
    }

    void perform(Consumer<Workspace> action) {
      action.accept(workspace);
      loop.until(() -> !files.busy().get());
    }

    Document front() {
      return workspace.front().get();
    }

    void type(String text) {
      front().text().set(text);
      perform(edited -> edited.remember(() -> {}, failure -> alerts.add(failure.message())));
    }

    void save() {
      perform(edited -> edited.save(front(), () -> {}));
    }

    void quit() {
      perform(ending -> ending.release(() -> {}));
    }

    List<String> texts() {
      return workspace.documents().stream().map(document -> document.text().get()).toList();
    }

    /** Edits a file, says so, and waits to be killed. */
    public static void main(String[] arguments) throws IOException {
      var copy = new Copy(Path.of(arguments[0]), Path.of(arguments[1]));
      copy.front().draft().set(new Draft("(λ x)", "step", -1, false));
      copy.type("unsaved λ");
      System.out.println("remembered");
      System.in.transferTo(System.out);
    }
  }

  /** Saves a long text, and prints what the window would show. */
  static final class Saver {
    public static void main(String[] arguments) {
      var copy = new Copy(Path.of(arguments[0]), Path.of(arguments[1]));
      copy.type("new".repeat(1000));
      copy.save();
      System.out.println(copy.alerts + " unsaved: " + copy.front().modified().get());
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("my model.rkt"), text);
  }

  @Test
  void theFirstStartShowsAnExampleThatIsNeverSavedOver() {
    var copy = new Copy(folder, null);
    assertThat(copy.texts()).containsExactly(BundledModels.all().get(0).text());
    assertThat(copy.front().needsFile()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void savingKeepsTheEncodingAndLineEnds(String encoding, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path file = Files.writeString(file(""), mark + ";é\r\n(a)\r\n", Charset.forName(encoding));
    var copy = new Copy(folder, file);
    assertThat(copy.texts()).containsExactly(";é\n(a)\n");
    copy.type(";è\n(b)\n");
    copy.save();
    assertThat(Files.readString(file, Charset.forName(encoding))).isEqualTo(mark + ";è\r\n(b)\r\n");
    assertThat(copy.front().modified().get()).isFalse();
    assertThat(copy.alerts).isEmpty();
  }

  @Test
  void aCharacterThatTheEncodingLacksIsKeptAndAnnounced() throws IOException {
    Path file = Files.writeString(file(""), ";é", Charset.forName("windows-1252"));
    var copy = new Copy(folder, file);
    copy.type(";é λ");
    copy.save();
    assertThat(Files.readString(file)).isEqualTo(";é λ");
    assertThat(copy.alerts).singleElement().asString().contains("UTF-8");
  }

  @Test
  void aFailedSaveSaysSoAndKeepsTheText() throws IOException {
    Path file = file("old");
    var copy = new Copy(folder, file);
    copy.type("new");
    copy.perform(workspace -> workspace.saveAs(copy.front(), file.resolve("x.rkt"), () -> {}));
    assertThat(copy.alerts).singleElement().asString().startsWith("cannot write");
    assertThat(copy.front().modified().get()).isTrue();
    assertThat(file).hasContent("old");
  }

  @Test
  void aFullDiskLeavesTheOldFileWholeAndTheTextUnsaved() throws Exception {
    Path file = file("old").toRealPath();
    assertThat(Child.run(Child.onFullDisk(Child.java(Saver.class, folder, file))).text())
        .contains("cannot write " + file + ": File too large", "recovery", "unsaved: true");
    assertThat(file).hasContent("old");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void aChangeOnDiskReloadsACleanDocumentAndAsksOfAnEditedOne() throws IOException {
    var copy = new Copy(folder, file("one"));
    file("second");
    copy.perform(Workspace::checkDisk);
    assertThat(copy.texts()).containsExactly("second");
    copy.type("mine");
    Path file = file("the third");
    copy.save();
    assertThat(copy.front().conflict().get()).isTrue();
    assertThat(file).hasContent("the third");
    copy.workspace.resolveConflict(copy.front(), false);
    copy.save();
    assertThat(file).hasContent("mine");
  }

  @Test
  void aDeletedFileLeavesItsTextAsUnsaved() throws IOException {
    Path file = file("kept");
    var copy = new Copy(folder, file);
    Files.delete(file);
    copy.perform(Workspace::checkDisk);
    assertThat(copy.front().modified().get()).isTrue();
    copy.save();
    assertThat(file).hasContent("kept");
  }

  @Test
  void unsavedWorkComesBackAfterTheProcessIsKilled() throws Exception {
    Path file = Files.writeString(folder.resolve("model.rkt"), "saved");
    Process process =
        new ProcessBuilder(Child.java(Copy.class, folder, file))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (var said =
        new BufferedReader(
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      assertThat(said.readLine()).isEqualTo("remembered");
      var beside = new Copy(folder, file);
      assertThat(beside.texts()).as("a running copy keeps its own work").containsExactly("saved");
      beside.type("saved");
      beside.quit();
    } finally {
      process.destroyForcibly().waitFor();
    }
    var next = new Copy(folder, null);
    assertThat(next.texts()).containsExactly("unsaved λ");
    assertThat(next.front().draft().get()).isEqualTo(new Draft("(λ x)", "step", -1, false));
    assertThat(file).hasContent("saved");
  }

  @Test
  void twoCopiesBothKeepTheirEditsOfOneFile() throws IOException {
    var one = new Copy(folder, file("base"));
    one.type("first");
    var two = new Copy(folder, file("base"));
    two.type("second");
    one.quit();
    two.quit();
    var next = new Copy(folder, null);
    assertThat(next.texts()).containsExactlyInAnyOrder("first", "second");
    next.type(next.front().text().get());
    next.quit();
    assertThat(new Copy(folder, null).texts()).containsExactlyInAnyOrder("first", "second");
  }

  @Test
  void recoveredEditsOfAFileThatHasChangedMeanwhileAsk() throws IOException {
    var copy = new Copy(folder, file("base"));
    copy.type("mine");
    copy.quit();
    file("theirs");
    var next = new Copy(folder, null);
    assertThat(next.texts()).containsExactly("mine");
    assertThat(next.front().conflict().get()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\uZZ", "format=2\ntabs=0", "format=1\ntabs=3\nwidth=wide", ""})
  void damagedFilesAreSetAsideAndDoNotStopTheStart(String content) throws IOException {
    Path recovery = Files.createDirectories(folder.resolve("own/recovery"));
    Files.writeString(recovery.resolve("old.properties"), content);
    Files.writeString(folder.resolve("own/settings.properties"), content);
    assertThat(Settings.read(Folders.under(folder.resolve("own")))).isEqualTo(Settings.DEFAULT);
    assertThat(new Copy(folder, null).front().isExample()).isTrue();
    assertThat(recovery).isDirectoryContaining("glob:**/old.properties.damaged-*");
    assertThat(folder.resolve("own"))
        .isDirectoryContaining("glob:**/settings.properties.damaged-*");
  }

  @Test
  void settingsComeBackAsWritten() {
    var settings = new Settings(true, 17, 1280, 720, List.of(folder.resolve("a b.rkt")));
    settings.write(Folders.under(folder));
    assertThat(Settings.read(Folders.under(folder))).isEqualTo(settings);
  }

  @Test
  void foldersAreThePlatformsUsualOnes() {
    Map<String, String> environment = Map.of("XDG_STATE_HOME", folder.resolve("s").toString());
    assertThat(Folders.of("Linux", folder, environment))
        .isEqualTo(
            new Folders(folder.resolve(".config/contractum"), folder.resolve("s/contractum")));
    assertThat(Folders.of("Mac OS X", folder, environment).state())
        .isEqualTo(folder.resolve("Library/Application Support/Contractum"));
    assertThat(Folders.of("Windows 11", folder, environment).settings())
        .isEqualTo(folder.resolve("AppData/Roaming/Contractum"));
  }
}
