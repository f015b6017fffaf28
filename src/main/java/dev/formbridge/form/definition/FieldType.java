package dev.formbridge.form.definition;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

public enum FieldType {
    TEXT,
    EMAIL,
    TEL,
    URL,
    NUMBER,
    TEXTAREA,
    DATE,
    TIME,
    SELECT,
    RADIO,
    CHECKBOXES,
    CHECKBOX,
    FILE,
    HIDDEN;

    @JsonValue
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasOptions() {
        return this == SELECT || this == RADIO || this == CHECKBOXES;
    }
}
