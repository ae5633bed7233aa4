/** The scenarios as data: read from feature files, and chosen for a radio. Nothing here runs one. */
@NullMarked
package dsc.steps.runner.suite;

import org.jspecify.annotations.NullMarked;
