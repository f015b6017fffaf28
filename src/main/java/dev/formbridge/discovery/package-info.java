/** Reads a Squarespace page into native forms. */
@ApplicationModule(allowedDependencies = {"agency", "outbound"})
package dev.formbridge.discovery;

import org.springframework.modulith.ApplicationModule;
