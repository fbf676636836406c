/** The Streams tab, which animates the growth of a generator network. */
package dev.contractum.app.stream;
