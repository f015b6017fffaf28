/** An agency's client sites. */
@ApplicationModule(allowedDependencies = "agency")
package dev.formbridge.site;

import org.springframework.modulith.ApplicationModule;
