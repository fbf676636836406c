package dev.contractum.app.editor;

import dev.contractum.app.code.UnicodeNames;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** The keys whose meaning in a Lisp editor differs from a plain text area's. */
final class EditorKeys {
  private EditorKeys() {}

  static void install(CodeEditor editor) {
    CodeArea area = editor.area();
    EditorCommands commands = editor.commands();
    Nodes.addInputMap(
        area,
        InputMap.sequence(
            InputMap.consume(
                EventPattern.keyPressed(KeyCode.ENTER),
                event -> {
                  commands.expandUnicodeName();
                  commands.newLine();
                }),
            InputMap.consume(
                EventPattern.keyPressed(KeyCode.TAB),
                event -> {
                  if (!commands.expandUnicodeName()) {
                    commands.reindent();
                  }
                }),
            // These belong to the window's menus.
            InputMap.ignore(
                EventPattern.keyPressed()
                    .onlyIf(e -> e.isShortcutDown() && e.getCode() == KeyCode.ENTER))));
    area.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (UnicodeNames.isEndedBy(event.getCharacter()) && !event.isShortcutDown()) {
            commands.expandUnicodeName();
          }
        });
    area.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (event.isShortcutDown()) {
            commands.goToDefinition();
          }
        });
  }
}
