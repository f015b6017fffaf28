/** Page checks, outcome counts from visitors, incidents and their alerts. */
@ApplicationModule(allowedDependencies = {"agency", "site", "discovery", "outbound", "form", "form :: *"})
package dev.formbridge.health;

import org.springframework.modulith.ApplicationModule;
