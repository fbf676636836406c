/** The text editors for models and terms. */
package dev.contractum.app.editor;
