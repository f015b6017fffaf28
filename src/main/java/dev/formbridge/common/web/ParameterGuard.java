package dev.formbridge.common.web;

import dev.formbridge.common.Refusal;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Refuses NUL, which PostgreSQL cannot store, in any query parameter or form field. */
@Component
class ParameterGuard implements HandlerInterceptor, WebMvcConfigurer {

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            request.getParameterMap().forEach((name, values) -> {
                if (Stream.of(values).anyMatch(value -> value.indexOf('\0') >= 0)) {
                    throw Refusal.malformed(name, "Remove the NUL character from \"" + name + "\".");
                }
            });
        }
        return true;
    }
}
