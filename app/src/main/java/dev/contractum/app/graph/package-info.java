/** The Graph and Compare tabs. */
package dev.contractum.app.graph;
