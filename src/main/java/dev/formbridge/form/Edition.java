package dev.formbridge.form;

import dev.formbridge.discovery.NativeForm;
import dev.formbridge.form.definition.Definition;

/** All that a script is made from. */
public record Edition(String formId, int number, String pageUrl, Definition definition, NativeForm nativeForm) {}
