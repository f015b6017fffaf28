/** Tenants, their members and tokens, sign-in, and the agency that a thread acts for. */
@ApplicationModule(allowedDependencies = "outbound")
package dev.formbridge.agency;

import org.springframework.modulith.ApplicationModule;
