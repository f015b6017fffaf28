package dev.formbridge.embed;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.formbridge.discovery.NativeForm;
import dev.formbridge.form.definition.Definition;
import dev.formbridge.form.definition.GenericTarget;
import dev.formbridge.form.wiring.Wire;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The generic adapter's part of the configuration; its `settings.ts` explains each key. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record GenericConfig(
        @Nullable String container,
        @Nullable String button,
        @Nullable String success,
        @Nullable String successUrl,
        @Nullable String error,
        Map<String, String> selectors,
        List<String> conditional) {

    static GenericConfig of(Definition definition, NativeForm nativeForm) {
        GenericTarget target = GenericTarget.of(definition, nativeForm);
        List<Wire> wires = Wire.all(definition, nativeForm);
        Map<String, String> selectors = new TreeMap<>(target.selectors());
        selectors
                .keySet()
                .retainAll(wires.stream().map(wire -> wire.target().id()).toList());
        List<String> conditional = wires.stream()
                .filter(wire -> wire.sources().stream().anyMatch(source -> source.showIf() != null))
                .map(wire -> wire.target().id())
                .toList();
        return new GenericConfig(
                target.form(),
                target.submit(),
                target.success(),
                target.successUrl(),
                target.error(),
                selectors,
                conditional);
    }
}
