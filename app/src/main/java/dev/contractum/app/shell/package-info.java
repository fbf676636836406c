/** The window's frame: its menus, the editors' tabs, the panes under them and the status bar. */
package dev.contractum.app.shell;
