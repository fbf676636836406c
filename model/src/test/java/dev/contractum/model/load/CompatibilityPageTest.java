package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A block of the page that is labelled with a module lists exactly that module's names. */
class CompatibilityPageTest {
  private static final Pattern LISTING =
      Pattern.compile("(?m)^```(\\w+/\\S+|racket|rackunit)\\n([^`]*)```");

  @Test
  void listsTheNamesThatExist() throws IOException {
    String page = Files.readString(Path.of("../docs/compatibility.md"));
    List<MatchResult> listings = LISTING.matcher(page).results().toList();
    assertThat(listings)
        .extracting(listing -> listing.group(1))
        .contains("redex/reduction-semantics", "racket", "rackunit");
    for (MatchResult listing : listings) {
      Set<String> names = new HashSet<>();
      new BuiltInModules()
          .librariesOf(listing.group(1))
          .forEach(library -> names.addAll(library.names()));
      assertThat(listing.group(2).strip().split("\\s+"))
          .as(listing.group(1))
          .containsExactlyInAnyOrderElementsOf(names);
    }
  }
}
