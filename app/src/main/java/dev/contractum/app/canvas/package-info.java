/** The control that shows a scene, with a camera and a minimap. */
package dev.contractum.app.canvas;
