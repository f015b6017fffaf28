package dev.formbridge.common.web;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Tomcat refuses some requests itself, such as a NUL in the path. Under /api, those are problems too. */
@Component
class ContainerRefusals implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    private static final class ProblemValve extends ErrorReportValve {

        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            int status = response.getStatus();
            if (status < 400
                    || !String.valueOf(request.getRequestURI()).startsWith("/api/")
                    || response.getContentWritten() > 0
                    || !response.setErrorReported()) {
                return;
            }
            ProblemDetail problem = Problems.of(status);
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            try {
                Writer body = response.getReporter();
                if (body != null) {
                    body.write(JsonMapper.shared()
                            .writeValueAsString(Map.of(
                                    "title",
                                    String.valueOf(problem.getTitle()),
                                    "status",
                                    status,
                                    "detail",
                                    String.valueOf(problem.getDetail()))));
                    response.finishResponse();
                }
            } catch (IOException e) {
                getContainer().getLogger().debug("The client left before its refusal was sent", e);
            }
        }
    }
}
