/** Turns a version into a script, and serves it. */
@ApplicationModule(allowedDependencies = {"form", "form :: *", "discovery"})
package dev.formbridge.embed;

import org.springframework.modulith.ApplicationModule;
