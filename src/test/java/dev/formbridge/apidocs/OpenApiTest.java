package dev.formbridge.apidocs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.Answer;
import dev.formbridge.support.AppTest;
import dev.formbridge.support.Routes;
import dev.formbridge.support.Routes.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest extends AppTest {

    private static final Path COMMITTED = Path.of("docs", "openapi.json");

    private JsonNode document;

    @BeforeEach
    void readDocument() {
        document = anonymous().get("/api/openapi").expect(200).json();
    }

    @Test
    void theDocumentIsTheCommittedOne() throws IOException {
        String served = document.toPrettyString().replace("\r\n", "\n") + "\n";
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(COMMITTED, served);
        }

        assertThat(COMMITTED)
                .as(
                        "The API has changed. If that breaks no client, run: mvn test -Dtest=OpenApiTest -Dopenapi.update=true")
                .usingCharset(UTF_8)
                .hasContent(served);
    }

    @Test
    void everyRouteIsDescribedWithExamplesAndItsRealAnswerFitsItsSchema() {
        var schemas = new SchemaCheck(document);
        for (Call call :
                Routes.allOf(agency).calls().stream().filter(Call::isApi).toList()) {
            JsonNode operation = document.path("paths")
                    .path(call.template())
                    .path(call.method().toLowerCase(Locale.ROOT));
            assertThat(operation.has("summary"))
                    .as("%s is described in api/operations", call.route())
                    .isTrue();
            for (JsonNode body : operation.findValues("application/json")) {
                assertThat(body.has("example"))
                        .as("%s has examples", call.route())
                        .isTrue();
                schemas.check("An example of " + call.route(), body.get("example"), body.get("schema"));
            }

            Answer answer = api.send(call.method(), call.path().substring("/api/v1".length()), call.body());
            JsonNode described = operation.get("responses").path(String.valueOf(answer.status()));
            assertThat(described.isObject())
                    .as("%s answers %d", call.route(), answer.status())
                    .isTrue();
            if ("application/json".equals(answer.header("Content-Type"))) {
                schemas.check(
                        "The answer of " + call.route(),
                        answer.json(),
                        described.at("/content/application~1json/schema"));
            }
        }

        assertThat(schemas.faults()).isEmpty();
    }
}
