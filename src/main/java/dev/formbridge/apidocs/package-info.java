/** Describes the REST API: its OpenAPI document, and the page that shows it. */
@ApplicationModule(allowedDependencies = {})
package dev.formbridge.apidocs;

import org.springframework.modulith.ApplicationModule;
