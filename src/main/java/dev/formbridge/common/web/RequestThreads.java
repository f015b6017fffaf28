package dev.formbridge.common.web;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.connector.Connector;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/**
 * Runs requests on a pool that wakes the thread which slept last. Tomcat's own wakes them all in turn, and for a request
 * as short as a script's, that costs about a seventh of the rate.
 */
@Component
class RequestThreads implements TomcatConnectorCustomizer {

    private final int most;

    RequestThreads(@Value("${server.tomcat.threads.max:200}") int most) {
        this.most = most;
    }

    @Override
    public void customize(Connector connector) {
        ForkJoinPool threads = new ForkJoinPool(most, RequestThreads::newThread, null, true);
        connector.getProtocolHandler().setExecutor(threads);
        connector.addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.AFTER_DESTROY_EVENT)) {
                threads.shutdownNow();
            }
        });
    }

    private static ForkJoinWorkerThread newThread(ForkJoinPool pool) {
        ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
        thread.setName(thread.getName().replaceFirst(".*-", "http-"));
        // The default is the system's, which cannot see into the packaged jar.
        thread.setContextClassLoader(RequestThreads.class.getClassLoader());
        return thread;
    }
}
