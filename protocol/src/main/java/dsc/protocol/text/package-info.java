/** How the modules of dsc write values. It is shared among them, and is no part of the library's interface. */
@NullMarked
package dsc.protocol.text;

import org.jspecify.annotations.NullMarked;
