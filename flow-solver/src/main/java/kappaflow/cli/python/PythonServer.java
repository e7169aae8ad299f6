package kappaflow.cli.python;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import kappaflow.run.Cancellation;
import kappaflow.run.Version;

/**
 * Answers the requests of one Python process, in turn. Each message is a line of JSON, and ours begin with a mark that
 * tells them from anything that the JVM prints. The first names the protocol and the release. After that each request
 * gets one {@code reply} or {@code refusal} with its {@code id}, and a run sends {@code progress} before that. The
 * request {@code cancel} overtakes the others and gets no answer.
 */
public final class PythonServer {
    /** Raise it, here and in {@code _child.py}, with every change of a message. */
    private static final int PROTOCOL = 1;

    private static final String MARK = "@kappaflow ";

    private final PrintStream out;
    private final Function<Throwable, Refusal> explain;
    private final HeldResults results;
    private final BlockingQueue<Optional<Request>> requests = new LinkedBlockingQueue<>();

    /** Why a request failed, in the user's words. */
    public record Refusal(boolean badInput, String message) {}

    private record Request(JsonObject body, Cancellation cancellation) {}

    public PythonServer(Path scratch, PrintStream out, Function<Throwable, Refusal> explain) {
        this.out = out;
        this.explain = explain;
        results = new HeldResults(scratch);
    }

    /** Returns when the input ends, as it does when Python dies. A run then stops as after Ctrl-C. */
    public void serve(InputStream in) throws InterruptedException {
        Thread listener = new Thread(() -> listen(in), "python-requests");
        listener.setDaemon(true);
        listener.start();
        send(Map.of("protocol", PROTOCOL, "release", Version.release().orElse("")));
        try (results) {
            for (Optional<Request> next = requests.take(); next.isPresent(); next = requests.take()) {
                answer(next.get());
            }
        }
    }

    private void listen(InputStream in) {
        Cancellation latest = new Cancellation();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                JsonObject body = JsonParser.parseString(line).getAsJsonObject();
                if (body.get("do").getAsString().equals("cancel")) {
                    latest.cancel();
                } else {
                    latest = new Cancellation();
                    requests.add(Optional.of(new Request(body, latest)));
                }
            }
        } catch (IOException broken) {
            System.err.println("kappaflow: cannot read from Python: " + broken.getMessage());
        } finally {
            latest.cancel();
            requests.add(Optional.empty());
        }
    }

    private void answer(Request request) {
        long id = request.body().get("id").getAsLong();
        try {
            for (JsonElement unused : request.body().getAsJsonArray("release")) {
                results.release(unused.getAsLong());
            }
            send(Map.of("id", id, "reply", reply(id, request)));
        } catch (RuntimeException | OutOfMemoryError thrown) {
            send(Map.of("id", id, "refusal", explain.apply(thrown)));
        }
    }

    private Object reply(long id, Request request) {
        JsonObject body = request.body();
        String action = body.get("do").getAsString();
        return switch (action) {
            case "run" ->
                new RunRequest(body, line -> send(Map.of("id", id, "progress", line)))
                        .solve(id, results, request.cancellation());
            case "open" ->
                Replies.numbers(results.open(id, Path.of(body.get("path").getAsString())));
            case "nothing" -> "";
            case "report" -> held(body).reportText();
            case "field" -> Replies.field(held(body).fields(), body.get("name").getAsString());
            case "sample" -> Replies.samples(held(body).fields(), body);
            default -> throw new IllegalStateException("unknown request " + action);
        };
    }

    private HeldResult held(JsonObject body) {
        return results.get(body.get("result").getAsLong());
    }

    private void send(Map<String, Object> message) {
        byte[] line = (MARK + Replies.JSON.toJson(message) + "\n").getBytes(StandardCharsets.UTF_8);
        out.write(line, 0, line.length);
        out.flush();
    }
}
