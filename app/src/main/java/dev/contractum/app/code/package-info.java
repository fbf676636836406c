/**
 * What the editors know about Racket text without evaluating it: tokens, brackets, indentation and
 * definitions. It accepts any text, since text that is being typed is mostly malformed.
 */
package dev.contractum.app.code;
