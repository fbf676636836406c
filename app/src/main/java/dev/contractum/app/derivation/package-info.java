/** The Derivations tab. */
package dev.contractum.app.derivation;
