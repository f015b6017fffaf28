/** A stand-in Squarespace page, for trying, previewing and testing. */
@ApplicationModule(allowedDependencies = {"agency", "site", "discovery", "form", "form :: *"})
package dev.formbridge.demo;

import org.springframework.modulith.ApplicationModule;
