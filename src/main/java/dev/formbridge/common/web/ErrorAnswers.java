package dev.formbridge.common.web;

import dev.formbridge.common.Refusal;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.databind.json.JsonMapper;

/** Answers every failure: as an RFC 9457 problem under /api, and as a page elsewhere. */
@Controller
@ControllerAdvice
class ErrorAnswers implements ErrorController {

    private static final Logger log = LoggerFactory.getLogger(ErrorAnswers.class);

    private final JsonMapper json;

    ErrorAnswers(JsonMapper json) {
        this.json = json;
    }

    @ExceptionHandler
    @Nullable
    ModelAndView fromController(Exception failure, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        ProblemDetail problem = Problems.of(failure);
        if (problem.getStatus() >= 500 && !DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            log.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        }
        if (failure instanceof ErrorResponse described) {
            described.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        if (failure instanceof Refusal refusal) {
            refusal.headers().toSingleValueMap().forEach(response::setHeader);
        }
        return answer(problem, request.getRequestURI(), response);
    }

    /** The servlet container forwards here what goes wrong before a controller is reached. */
    @RequestMapping("/error")
    @Nullable
    ModelAndView fromFilter(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        ProblemDetail problem =
                status == 500 && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure
                        ? Problems.of(failure)
                        : Problems.of(status);
        return answer(problem, String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI)), response);
    }

    private @Nullable ModelAndView answer(ProblemDetail problem, String path, HttpServletResponse response)
            throws IOException {
        if (response.isCommitted()) {
            return null;
        }
        if (path.startsWith("/api/")) {
            // Written directly, so that no Accept header can turn one failure into another.
            response.setStatus(problem.getStatus());
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.getOutputStream().write(json.writeValueAsBytes(problem));
            return null;
        }
        // A whole page must never land inside a fragment; the dashboard's script shows its message instead.
        response.setHeader("HX-Reswap", "none");
        return new ModelAndView("error", Map.of("problem", problem), HttpStatusCode.valueOf(problem.getStatus()));
    }
}
