package dev.formbridge.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import com.marcnuri.helm.TemplateCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class HelmChartTest {

    private static final Helm CHART = new Helm(Path.of("helm"));
    private static final String DATABASE = "database.url=jdbc:postgresql://db/formbridge database.existingSecret=db";
    private static final String LEAST = DATABASE + " publicUrl=https://forms.example.com";

    /** The manifests by kind, for values given as on the command line. */
    private static Map<String, JsonNode> render(String values) {
        TemplateCommand command = CHART.template().withName("studio");
        for (String value : values.split(" ", -1)) {
            command.set(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
        }
        Map<String, JsonNode> manifests = new TreeMap<>();
        for (Object document : new Yaml().loadAll(command.call())) {
            JsonNode manifest = JsonMapper.shared().valueToTree(document);
            manifests.put(manifest.path("kind").asString(), manifest);
        }
        return manifests;
    }

    private static JsonNode setting(JsonNode deployment, String name) {
        return deployment
                .at("/spec/template/spec/containers/0/env")
                .valueStream()
                .filter(variable -> variable.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itLints() {
        LintResult result = CHART.lint().strict().call();

        assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "publicUrl=https://forms.example.com, external PostgreSQL",
        "database.url=jdbc:postgresql://db/formbridge, database.existingSecret",
        DATABASE + ", publicUrl",
        LEAST + " signup=maybe, signup",
        LEAST + " database.password=plain, password"
    })
    void itRefusesToRenderWithMissingOrUnknownValues(String values, String complaint) {
        assertThatThrownBy(() -> render(values)).hasMessageContaining(complaint);
    }

    @Test
    void byDefaultItIsClosedLockedDownAndScaled() {
        var manifests = render(LEAST);
        JsonNode deployment = manifests.get("Deployment");
        JsonNode pod = deployment.at("/spec/template/spec");

        assertThat(manifests)
                .containsOnlyKeys("Deployment", "Service", "HorizontalPodAutoscaler", "PodDisruptionBudget");
        assertThat(setting(deployment, "FORMBRIDGE_SIGNUP").get("value").asString())
                .isEqualTo("closed");
        assertThat(setting(deployment, "SPRING_DATASOURCE_PASSWORD")
                        .at("/valueFrom/secretKeyRef/name")
                        .asString())
                .isEqualTo("db");
        assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
        assertThat(pod.at("/containers/0/securityContext/readOnlyRootFilesystem")
                        .asBoolean())
                .isTrue();
        assertThat(pod.at("/containers/0/readinessProbe/httpGet/path").asString())
                .isEqualTo("/actuator/health/readiness");
        assertThat(deployment.at("/spec/replicas").isMissingNode())
                .as("left to the autoscaler")
                .isTrue();
        assertThat(List.of(
                        manifests.get("Service").at("/spec/selector"),
                        manifests.get("PodDisruptionBudget").at("/spec/selector/matchLabels")))
                .containsOnly(deployment.at("/spec/template/metadata/labels"));
    }

    @Test
    void everyOptionReachesTheManifests() {
        var manifests = render(
                DATABASE
                        + " ingress.enabled=true ingress.host=forms.example.com ingress.tlsSecret=tls bootstrap.existingSecret=first"
                        + " metrics.existingSecret=metrics mail.host=smtp mail.existingSecret=mail trustedProxies[0]=10.0.0.0/8 logFormat=ecs"
                        + " autoscaling.enabled=false extraEnv[0].name=FORMBRIDGE_CHECK_INTERVAL extraEnv[0].value=2h nodeSelector.pool=web");
        JsonNode deployment = manifests.get("Deployment");

        assertThat(manifests.get("Ingress").at("/spec/tls/0/secretName").asString())
                .isEqualTo("tls");
        assertThat(deployment.at("/spec/replicas").asInt()).isEqualTo(2);
        assertThat(deployment.at("/spec/template/spec/nodeSelector/pool").asString())
                .isEqualTo("web");
        assertThat(Stream.of(
                        "FORMBRIDGE_PUBLIC_URL",
                        "FORMBRIDGE_TRUSTED_PROXIES",
                        "LOGGING_STRUCTURED_FORMAT_CONSOLE",
                        "FORMBRIDGE_CHECK_INTERVAL"))
                .map(name -> setting(deployment, name).get("value").asString())
                .containsExactly("https://forms.example.com", "10.0.0.0/8", "ecs", "2h");
        assertThat(Stream.of("FORMBRIDGE_BOOTSTRAP_TOKEN", "FORMBRIDGE_METRICS_TOKEN", "SPRING_MAIL_PASSWORD"))
                .map(name -> setting(deployment, name)
                        .at("/valueFrom/secretKeyRef/name")
                        .asString())
                .containsExactly("first", "metrics", "mail");
    }
}
