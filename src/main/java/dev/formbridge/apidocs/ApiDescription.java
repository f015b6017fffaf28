package dev.formbridge.apidocs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.formbridge.common.Paging;
import io.swagger.v3.core.util.Yaml31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** springdoc reads routes and schemas from the controllers; the files in {@code api/} add the words and examples. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Paging.class)
                .replaceWithClass(ObjectNode.class, Object.class)
                .replaceWithClass(JsonNode.class, Object.class);
    }

    @Bean
    OpenAPI commonParts() {
        return read(new ClassPathResource("api/common.yaml"), new TypeReference<>() {});
    }

    @Bean
    OperationCustomizer pagingParameters() {
        return (operation, handler) -> {
            if (List.of(handler.getMethod().getParameterTypes()).contains(Paging.class)) {
                operation
                        .addParametersItem(new Parameter().$ref("cursor"))
                        .addParametersItem(new Parameter().$ref("limit"));
            }
            return operation;
        };
    }

    @Bean
    OpenApiCustomizer wordsAndExamples(@Value("classpath:api/operations/*.yaml") Resource[] files) {
        return document -> {
            Map<String, OperationNotes> notes = new HashMap<>();
            for (Resource file : files) {
                notes.putAll(read(file, new TypeReference<Map<String, OperationNotes>>() {}));
            }
            document.getPaths()
                    .forEach((path, item) -> item.readOperationsMap().forEach((method, operation) -> {
                        OperationNotes note = notes.get(method + " " + path);
                        if (note != null) {
                            note.addTo(operation, document.getComponents());
                        }
                        addRefusals(operation);
                    }));
            // What is left of a sealed answer once the notes have named its variants.
            document.getComponents().getSchemas().values().removeIf(schema -> schema.getProperties() == null);
        };
    }

    private static void addRefusals(Operation operation) {
        operation
                .getResponses()
                .addApiResponse("429", new ApiResponse().$ref("TooManyRequests"))
                .addApiResponse("4XX", new ApiResponse().$ref("Refused"));
    }

    private static <T> T read(Resource file, TypeReference<T> type) {
        try {
            // The library's own reader of YAML drops anchors, which the examples use.
            Object tree = new Yaml().load(file.getContentAsString(UTF_8));
            return Yaml31.mapper().convertValue(tree, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
