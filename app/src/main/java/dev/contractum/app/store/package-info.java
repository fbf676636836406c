/** Files: the open documents, the settings, and the recovery of unsaved work. */
package dev.contractum.app.store;
