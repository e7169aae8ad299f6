package kappaflow.simd;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A background thread that runs vector kernels until the JIT has compiled them, and then opens their gates. */
public final class WarmUp {
    private static final int SCRATCH_PLANES = 80;

    /** Short loops and many calls get the method compiled whole, and not a second time on the stack. */
    private static final int REHEARSAL_COUNT = Chunk.LANES;

    private static final int CALLS_PER_ROUND = 100;

    /** HotSpot has queued a method for its optimising compiler after this many calls, or as jvm.options says. */
    private static final int CALLS_TO_COMPILE = Integer.getInteger("kappaflow.callsToCompile", 6000);

    private static final long PAUSE_NANOS = 5_000_000;

    /** A processor without vector instructions never gets there; its kernels stay plain. */
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    /** A solve that is over by then is faster without the compiler's work beside it. */
    private static final long DELAY_NANOS = 2_000_000_000L;

    private static final List<Rehearsal> WAITING = new ArrayList<>();
    private static int opened;
    private static int givenUp;
    /** No rehearsal runs before this time. */
    private static long start = System.nanoTime() + DELAY_NANOS;

    private WarmUp() {}

    /** Whether the JVM was started from the jar, or with {@code --add-modules jdk.incubator.vector}. */
    public static boolean vectorsAvailable() {
        return VectorModule.isAvailable()
                && ModuleLayer.boot().findModule("jdk.management").isPresent();
    }

    /** The number of kernels that run in their vector form. */
    public static synchronized int openKernels() {
        return opened;
    }

    /** The number of kernels that have been called and still run in their plain form. */
    public static synchronized int closedKernels() {
        return WAITING.size() + givenUp;
    }

    /** Ends the delay before the warm-up, for a solve that is known to be long. */
    public static synchronized void hurry() {
        start = System.nanoTime();
        WarmUp.class.notifyAll();
    }

    /** Starts the delay anew, for a process that has only its files left to write. */
    public static synchronized void postpone() {
        start = System.nanoTime() + DELAY_NANOS;
    }

    /** Waits until every kernel that has been called is compiled or given up on. */
    public static synchronized void await() throws InterruptedException {
        hurry();
        while (!WAITING.isEmpty()) {
            WarmUp.class.wait();
        }
    }

    static synchronized void request(Gate gate) {
        if (WAITING.stream().anyMatch(rehearsal -> rehearsal.gate.equals(gate))) {
            return;
        }
        WAITING.add(new Rehearsal(gate));
        if (WAITING.size() == 1) {
            Thread thread = new Thread(WarmUp::run, "kappaflow-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static synchronized void delay() {
        try {
            for (long left = start - System.nanoTime(); left > 0; left = start - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(WarmUp.class, left);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void run() {
        delay();
        // HotSpot describes itself so when it runs without its optimising compiler.
        boolean loaded = !System.getProperty("java.vm.info", "").contains("emulated-client") && VectorModule.load();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] data = Chunk.bundle(SCRATCH_PLANES);
        while (true) {
            boolean allQueued = true;
            for (Rehearsal rehearsal : waiting()) {
                delay();
                boolean fast = loaded && rehearsal.round(data, threads);
                allQueued &= rehearsal.calls >= CALLS_TO_COMPILE;
                if ((fast || !loaded || rehearsal.isOverdue()) && finish(rehearsal, fast)) {
                    return;
                }
            }
            if (allQueued) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static synchronized List<Rehearsal> waiting() {
        return List.copyOf(WAITING);
    }

    /** Returns whether that was the last one. */
    private static synchronized boolean finish(Rehearsal rehearsal, boolean fast) {
        if (fast) {
            rehearsal.gate.open();
            opened++;
        } else {
            givenUp++;
        }
        WAITING.remove(rehearsal);
        WarmUp.class.notifyAll();
        return WAITING.isEmpty();
    }

    private static final class Rehearsal {
        private final Gate gate;
        private long deadline;
        private int calls;

        Rehearsal(Gate gate) {
            this.gate = gate;
        }

        boolean isOverdue() {
            return System.nanoTime() - deadline > 0;
        }

        /** Returns whether the vector form is compiled: only then do its vectors stay in registers, off the heap. */
        boolean round(double[] data, ThreadMXBean threads) {
            deadline = calls == 0 ? System.nanoTime() + PATIENCE_NANOS : deadline;
            int batch = calls < CALLS_TO_COMPILE ? CALLS_PER_ROUND : CALLS_PER_ROUND / 10;
            long allocated = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < batch; call++) {
                gate.rehearse(data, REHEARSAL_COUNT);
            }
            calls += batch;
            return allocated >= 0 && threads.getCurrentThreadAllocatedBytes() == allocated;
        }
    }
}
