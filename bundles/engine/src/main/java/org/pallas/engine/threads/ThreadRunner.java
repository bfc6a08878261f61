package org.pallas.engine.threads;

import java.util.function.IntConsumer;
import org.osgi.service.component.annotations.Component;
import org.pallas.api.LoopRunner;
import org.pallas.api.Services;
import org.pallas.support.Parallel;

/** The loop runner that uses this machine's threads. */
@Component(service = LoopRunner.class, property = Services.KEY + "=threads")
public final class ThreadRunner implements LoopRunner {
    /** For the service runtime. */
    public ThreadRunner() {}

    @Override
    public void run(int count, IntConsumer body) {
        Parallel.forEach(count, body);
    }
}
