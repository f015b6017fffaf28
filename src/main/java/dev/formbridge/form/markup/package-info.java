/** The HTML and CSS that a definition gives. */
@NamedInterface
package dev.formbridge.form.markup;

import org.springframework.modulith.NamedInterface;
