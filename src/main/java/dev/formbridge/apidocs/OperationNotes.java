package dev.formbridge.apidocs;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * What a controller's signature cannot say about its route, as a file in {@code api/operations/} has it.
 *
 * @param answers the statuses of success, each with its body
 * @param files the media types that the body may have besides JSON
 */
record OperationNotes(
        String id,
        String tag,
        String summary,
        @Nullable String description,
        @Nullable Body request,
        @Nullable List<String> files,
        Map<String, Body> answers) {

    /** {@code type} is only for a body that its controller takes or gives untyped. */
    record Body(
            @Nullable Class<?> type,
            @Nullable String mediaType,
            @Nullable Object example) {

        Content contentOver(@Nullable Content found, Components components) {
            Schema<?> schema =
                    found == null ? null : found.values().iterator().next().getSchema();
            if (type != null) {
                ResolvedSchema resolved = ModelConverters.getInstance(true)
                        .resolveAsResolvedSchema(new AnnotatedType(type).resolveAsRef(true));
                resolved.referencedSchemas.forEach(components::addSchemas);
                schema = resolved.schema;
            }
            return new Content()
                    .addMediaType(
                            requireNonNullElse(mediaType, "application/json"),
                            new MediaType().schema(schema).example(example));
        }
    }

    void addTo(Operation operation, Components components) {
        operation.operationId(id).tags(List.of(tag)).summary(summary).description(description);
        if (request != null) {
            RequestBody body = requireNonNullElse(operation.getRequestBody(), new RequestBody().required(true));
            Content content = request.contentOver(body.getContent(), components);
            requireNonNullElse(files, List.<String>of())
                    .forEach(file -> content.addMediaType(
                            file,
                            new MediaType()
                                    .schema(new Schema<>()
                                            .types(Set.of("string"))
                                            .format("binary"))));
            operation.requestBody(body.content(content));
        }
        Content found = operation.getResponses().values().iterator().next().getContent();
        var responses = new ApiResponses();
        answers.forEach((status, body) -> responses.addApiResponse(
                status,
                new ApiResponse()
                        .description(
                                HttpStatus.valueOf(Integer.parseInt(status)).getReasonPhrase())
                        .content(status.equals("204") ? null : body.contentOver(found, components))));
        operation.responses(responses);
    }
}
