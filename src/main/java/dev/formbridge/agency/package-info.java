/** Tenants, their members and tokens, sign-in, the audit log, and the agency that a thread acts for. */
@ApplicationModule(allowedDependencies = {"database", "outbound"})
package dev.formbridge.agency;

import org.springframework.modulith.ApplicationModule;
