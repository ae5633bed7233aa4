/** What the simulated radio knows of each edition. It shares nothing with the tables that judge calls. */
@NullMarked
package dsc.simulator.edition;

import org.jspecify.annotations.NullMarked;
