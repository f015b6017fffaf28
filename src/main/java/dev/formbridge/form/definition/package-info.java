/** What staff design. These records are the API's JSON and the stored format at once. */
@NamedInterface
package dev.formbridge.form.definition;

import org.springframework.modulith.NamedInterface;
