/** Runs the iterations of a {@code threadfor}, and thread blocks, each with its own streams and output. */
package org.pallas.engine.threads;
