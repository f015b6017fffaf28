/** How a definition connects to a native form, and what is wrong with that. */
@NamedInterface
package dev.formbridge.form.wiring;

import org.springframework.modulith.NamedInterface;
