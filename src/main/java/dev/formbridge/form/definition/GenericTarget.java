package dev.formbridge.form.definition;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.formbridge.discovery.NativeForm;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to work a form that is not Squarespace's. A selector is CSS, or {@code label=} and the text of a label or button.
 *
 * @param form what to hide; null for the one that discovery found
 * @param submit null for the one that discovery found
 * @param success appears when the form was accepted
 * @param successUrl a part of the address that the form goes to when it was accepted
 * @param error appears when it was refused
 * @param selectors corrections, by native field id
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record GenericTarget(
        @Nullable String form,
        @Nullable String submit,
        @Nullable String success,
        @Nullable String successUrl,
        @Nullable String error,
        @JsonSetter(contentNulls = Nulls.FAIL) Map<String, String> selectors) {

    public GenericTarget {
        form = Defaults.text(form);
        submit = Defaults.text(submit);
        success = Defaults.text(success);
        successUrl = Defaults.text(successUrl);
        error = Defaults.text(error);
        selectors = Defaults.map(selectors);
    }

    /** A definition's target, with what discovery found wherever it says nothing. */
    public static GenericTarget of(Definition definition, NativeForm block) {
        GenericTarget own =
                requireNonNullElse(definition.target(), new GenericTarget(null, null, null, null, null, Map.of()));
        NativeForm.Selectors found =
                requireNonNullElse(block.selectors(), new NativeForm.Selectors(null, List.of(), Map.of()));
        Map<String, String> selectors = new TreeMap<>(found.fields());
        own.selectors()
                .forEach((id, selector) -> selectors.computeIfPresent(
                        id, (key, discovered) -> selector.isBlank() ? discovered : selector));
        return new GenericTarget(
                own.form() == null ? found.form() : own.form(),
                own.submit() == null ? found.buttons().stream().findFirst().orElse(null) : own.submit(),
                own.success(),
                own.successUrl(),
                own.error(),
                selectors);
    }
}
