/** Import and export, and finding a site's forms from its sitemap. */
@ApplicationModule(allowedDependencies = {"agency", "site", "form", "form :: *", "discovery", "outbound"})
package dev.formbridge.bulk;

import org.springframework.modulith.ApplicationModule;
