/**
 * The state that all views share: the loaded model with its engine thread, and the term to explore.
 * Nothing here needs a window; properties change on the interface's thread only.
 */
package dev.contractum.app.session;
