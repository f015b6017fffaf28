package dev.formbridge.apidocs;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An {@code Iterable} is written as a list, but the library would describe it as anything at all. */
@Component
class IterablesAsLists implements ModelConverter {

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        TypeFactory types = TypeFactory.defaultInstance();
        JavaType source = types.constructType(type.getType());
        if (source.hasRawClass(Iterable.class)) {
            JavaType list = types.constructCollectionType(List.class, source.containedTypeOrUnknown(0));
            return context.resolve(new AnnotatedType(list).resolveAsRef(true));
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }
}
