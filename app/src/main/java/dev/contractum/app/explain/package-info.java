/** The parts of an inspector that say why a rule fired, and why the others did not. */
package dev.contractum.app.explain;
