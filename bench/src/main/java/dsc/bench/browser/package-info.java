/** The operator's console as a page for a tablet, and the small server behind it. */
@NullMarked
package dsc.bench.browser;

import org.jspecify.annotations.NullMarked;
