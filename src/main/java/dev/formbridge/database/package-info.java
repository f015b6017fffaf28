/** Starts the embedded PostgreSQL when no other is set. */
@ApplicationModule(allowedDependencies = {})
package dev.formbridge.database;

import org.springframework.modulith.ApplicationModule;
