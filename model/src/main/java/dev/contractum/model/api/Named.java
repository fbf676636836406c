package dev.contractum.model.api;

/** A value under its module-level name. */
public record Named<T>(String name, T value) {}
