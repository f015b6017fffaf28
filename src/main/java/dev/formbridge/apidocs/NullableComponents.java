package dev.formbridge.apidocs;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets a record's {@code @Nullable} components be null in its schema, which generated clients rely on. */
@Component
class NullableComponents implements ModelConverter {

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> source = Json31.mapper().constructType(type.getType()).getRawClass();
        if (resolved == null || !source.isRecord()) {
            return resolved;
        }
        String reference = resolved.get$ref();
        Schema<?> model =
                reference == null ? resolved : context.getDefinedModels().get(reference.replaceFirst(".*/", ""));
        if (model != null && model.getProperties() != null) {
            for (RecordComponent component : source.getRecordComponents()) {
                if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
                    String key = renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
                    model.getProperties().computeIfPresent(key, (name, property) -> orNull(property));
                }
            }
        }
        return resolved;
    }

    private static Schema<?> orNull(Schema<?> property) {
        if (property.get$ref() != null || property.getEnum() != null) {
            return new Schema<>().addAnyOfItem(property).addAnyOfItem(new Schema<>().types(Set.of("null")));
        }
        if (property.getTypes() != null) {
            property.addType("null");
        }
        return property;
    }
}
