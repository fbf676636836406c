package dev.contractum.app.session;

/** A line of the sheet of shortcuts. */
public record Shortcut(String keys, String action) {}
