package dev.contractum.model.load;

import dev.contractum.model.forms.GuiLibrary;
import dev.contractum.model.forms.RedexForms;
import dev.contractum.model.forms.RedexProcedures;
import dev.contractum.model.forms.TermNodeLibrary;
import dev.contractum.model.forms.TutorialSubstitution;
import dev.contractum.model.forms.Typesetting;
import dev.contractum.model.forms.check.CheckLibrary;
import dev.contractum.model.forms.stream.CStreamLibrary;
import dev.contractum.model.racket.core.Library;
import dev.contractum.model.racket.derived.DerivedForms;
import dev.contractum.model.racket.derived.MacroTesting;
import dev.contractum.model.racket.derived.Pictures;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.racket.loop.ForForms;
import dev.contractum.model.racket.macro.MacroForms;
import dev.contractum.model.racket.macro.SyntaxParse;
import dev.contractum.model.racket.macro.SyntaxProcedures;
import dev.contractum.model.racket.match.MatchForms;
import dev.contractum.model.racket.module.ModuleForms;
import dev.contractum.model.racket.rackunit.RackUnit;
import dev.contractum.model.racket.special.ControlProcedures;
import dev.contractum.model.racket.special.CoreForms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says which libraries make up each built-in module. */
final class BuiltInModules {
  /** Each of these has every form and procedure of {@code racket}. */
  private static final Set<String> LANGUAGES =
      Set.of(
          "racket",
          "racket/base",
          "scheme",
          "scheme/base",
          "mzscheme",
          "racket/load",
          "racket/init");

  /** Modules whose names are all among the forms of the language. */
  private static final Set<String> FORMS_ONLY =
      Set.of(
          "racket/match",
          "racket/local",
          "racket/include",
          "racket/runtime-path",
          "racket/syntax",
          "racket/stxparam",
          "syntax/stx",
          "syntax/strip-context");

  private final List<Library> forms =
      List.of(
          new CoreForms(),
          new ModuleForms(),
          new ControlProcedures(),
          new MacroForms(),
          new SyntaxProcedures(),
          new ForForms(),
          new MatchForms(),
          new DerivedForms());
  private final Library rackUnit = new RackUnit();
  private final Library syntaxParse = new SyntaxParse();
  private final List<Library> redex =
      List.of(new RedexForms(), new RedexProcedures(), CheckLibrary.documented());
  private final List<Library> redexGui = List.of(new GuiLibrary(), new TermNodeLibrary());
  private @Nullable Library pictures;
  private final Library typesetting = new Typesetting();

  /**
   * The first library that has a name gives it; there is none for a module that is not built in.
   */
  List<Library> librariesOf(String path) {
    List<Library> libraries = new ArrayList<>();
    String modern =
        path.startsWith("racket/contract/")
            ? "racket/contract"
            : path.replace("scheme/", "racket/");
    boolean whole = LANGUAGES.contains(path) || modern.startsWith("racket/gui");
    // The forms are not sorted by library, so each part of racket offers them all.
    if (whole || FORMS_ONLY.contains(modern) || Procedures.isPartOfRacket(modern)) {
      libraries.addAll(forms);
    }
    Library procedures = Procedures.find(whole ? "racket" : modern);
    if (procedures != null) {
      libraries.add(procedures);
    }
    switch (path) {
      case "syntax/parse", "syntax/parse/define", "syntax/parse/pre" -> libraries.add(syntaxParse);
      case "rackunit", "rackunit/text-ui" -> libraries.add(rackUnit);
      case "contractum/cstream" -> libraries.add(new CStreamLibrary());
      case "redex/reduction-semantics" -> libraries.addAll(redex);
      case "redex/private/generate-term" -> libraries.add(CheckLibrary.undocumented());
      case "redex/gui" -> libraries.addAll(redexGui);
      case "redex/tut-subst" -> libraries.add(new TutorialSubstitution());
      case "pict",
          "pict/main",
          "slideshow/pict",
          "texpict/mrpict",
          "racket/draw",
          "mred",
          "scheme/gui",
          "scheme/gui/base",
          "racket/gui",
          "racket/gui/base" ->
          libraries.add(pictures());
      case "syntax/macro-testing" -> libraries.add(new MacroTesting());
      case "redex/pict" -> libraries.add(typesetting);
      case "redex", "redex/main" -> {
        libraries.addAll(redex);
        libraries.addAll(redexGui);
        libraries.add(typesetting);
      }
      default -> {}
    }
    return libraries;
  }

  private Library pictures() {
    if (pictures == null) {
      pictures = new Pictures();
    }
    return pictures;
  }
}
