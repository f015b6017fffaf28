/** The only way out to other hosts. */
@ApplicationModule(allowedDependencies = {})
package dev.formbridge.outbound;

import org.springframework.modulith.ApplicationModule;
