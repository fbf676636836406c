/** The Check tab: a search for counterexamples, its progress and its coverage. */
package dev.contractum.app.check;
