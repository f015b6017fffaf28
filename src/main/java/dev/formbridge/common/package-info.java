/** Small types that every module shares: ids, refusals, paging and addresses. */
@ApplicationModule(allowedDependencies = {})
package dev.formbridge.common;

import org.springframework.modulith.ApplicationModule;
