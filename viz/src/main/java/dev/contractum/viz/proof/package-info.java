/** Derivations drawn as inference rules. */
package dev.contractum.viz.proof;
