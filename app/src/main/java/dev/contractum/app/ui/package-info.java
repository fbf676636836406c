/** The theme, and the controls that several views share. */
package dev.contractum.app.ui;
