package dev.contractum.model.reader;

import dev.contractum.model.source.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was read.
 *
 * @param language the module path that {@code #lang} names, or null if there is no such line
 * @param warnings what reads well but is probably a slip
 */
public record ModuleText(
    @Nullable Syntax language, List<Syntax> forms, List<Diagnostic> warnings) {}
