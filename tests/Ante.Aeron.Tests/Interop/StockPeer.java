import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.FragmentAssembler;
import io.aeron.Image;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.driver.status.SystemCounterDescriptor;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.concurrent.SleepingIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/** A stock driver and client on loopback, which obey one command a line and answer each with one line. */
public final class StockPeer {
    private static final int STREAM_ID = 1001;

    private Aeron aeron;
    private ExclusivePublication publication;
    private Subscription subscription;
    private Image image;
    private volatile String error;
    private final AtomicReference<String> driverError = new AtomicReference<>("none");

    public static void main(String[] args) throws Exception {
        new StockPeer().serve(args[0]);
    }

    private void serve(String directory) throws Exception {
        var driverContext = new MediaDriver.Context()
            .aeronDirectoryName(directory)
            .dirDeleteOnShutdown(true)
            .threadingMode(ThreadingMode.SHARED)
            .sharedIdleStrategy(new SleepingIdleStrategy(100_000))
            .termBufferSparseFile(true)
            .errorHandler(failure -> driverError.set(failure.toString().replace('\n', ' ')))
            // The default second between checks for ended streams only slows the tests.
            .timerIntervalNs(TimeUnit.MILLISECONDS.toNanos(20));
        var clientContext = new Aeron.Context()
            .aeronDirectoryName(directory)
            .publicationErrorFrameHandler(frame -> error = frame.errorCode() + " " + frame.errorMessage());
        try (var driver = MediaDriver.launch(driverContext); var client = Aeron.connect(clientContext)) {
            aeron = client;
            var input = new BufferedReader(new InputStreamReader(System.in));
            for (String line; (line = input.readLine()) != null; ) {
                var words = (line + " ").split(" ", 2);
                try {
                    System.out.println(obey(words[0], words[1].trim()));
                } catch (RuntimeException failure) {
                    System.out.println(failure.toString().replace('\n', ' '));
                }
            }
        }
    }

    private String obey(String command, String argument) {
        switch (command) {
            case "publish" -> {
                error = null;
                var channel = "aeron:udp?interface=127.0.0.1|endpoint=127.0.0.1:" + argument;
                publication = aeron.addExclusivePublication(channel, STREAM_ID);
                await(publication::isConnected);
            }
            case "send" -> send(lengths(argument));
            case "close" -> publication.close();
            case "revoke" -> publication.revoke();
            case "await-error" -> {
                await(() -> error != null);
                return error;
            }
            case "subscribe" -> {
                subscription = aeron.addSubscription("aeron:udp?endpoint=127.0.0.1:0" + argument, STREAM_ID);
                await(() -> subscription.resolvedEndpoint() != null);
                return subscription.resolvedEndpoint();
            }
            case "expect" -> expect(lengths(argument));
            case "reject" -> image.reject(argument);
            case "await-end" -> {
                await(image::isEndOfStream);
                return image.isPublicationRevoked() ? "revoked" : "end of stream";
            }
            case "reset" -> {
                if (publication != null && !publication.isClosed()) publication.revoke();
                if (subscription != null) subscription.close();
            }
            case "take-driver-error" -> {
                return driverError.getAndSet("none");
            }
            case "count" -> {
                return Long.toString(aeron.countersReader().getCounterValue(SystemCounterDescriptor.valueOf(argument).id()));
            }
            default -> throw new IllegalArgumentException(command);
        }
        return "ok";
    }

    private void send(int[] lengths) {
        for (int i = 0; i < lengths.length; i++) {
            var message = new UnsafeBuffer(payload(i, lengths[i]));
            await(() -> publication.offer(message) > 0);
        }
    }

    private void expect(int[] lengths) {
        await(subscription::isConnected);
        image = subscription.imageAtIndex(0);
        var arrived = new ArrayDeque<byte[]>();
        var assembler = new FragmentAssembler((buffer, offset, length, header) -> {
            var message = new byte[length];
            buffer.getBytes(offset, message);
            arrived.add(message);
        });
        for (int i = 0; i < lengths.length; i++) {
            await(() -> image.poll(assembler, 64) >= 0 && !arrived.isEmpty());
            if (!Arrays.equals(arrived.remove(), payload(i, lengths[i]))) throw new IllegalStateException("message " + i);
        }
    }

    private static int[] lengths(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    private static byte[] payload(int index, int length) {
        var bytes = new byte[length];
        for (int j = 0; j < length; j++) bytes[j] = (byte)((index + j) % 251);
        return bytes;
    }

    private static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) throw new IllegalStateException("timed out");
            LockSupport.parkNanos(100_000);
        }
    }
}
