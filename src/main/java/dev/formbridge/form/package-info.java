/** Definitions, mapping rules, drafts, versions and the editor. */
@ApplicationModule(allowedDependencies = {"agency", "site", "discovery"})
package dev.formbridge.form;

import org.springframework.modulith.ApplicationModule;
