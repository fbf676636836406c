package dev.contractum.app.shell;

import dev.contractum.app.store.Folders;
import dev.contractum.app.store.Settings;

/** What a window takes from the system around it. */
public record Surroundings(Folders folders, Settings settings, FileDialogs dialogs) {}
