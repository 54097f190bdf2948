import ante.codecs.*;
import io.aeron.Aeron;
import io.aeron.FragmentAssembler;
import io.aeron.Publication;
import io.aeron.Subscription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/** One member's session: a publication for its commands, and a subscription for its events and the public feed. */
final class Session implements AutoCloseable {
    private static final int COMMAND_STREAM = 2004;
    private static final int RESPONSE_STREAM = 1;
    private static final long PATIENCE_NS = 20_000_000_000L;

    final UnsafeBuffer buffer = new UnsafeBuffer(new byte[1024]);
    final MessageHeaderEncoder header = new MessageHeaderEncoder();

    private final MessageHeaderDecoder received = new MessageHeaderDecoder();
    private final FragmentAssembler assembler = new FragmentAssembler((bytes, at, length, frame) -> onMessage(bytes, at));
    private final Map<String, Integer> seriesByName = new HashMap<>();
    private final Publication commands;
    private final Subscription responses;
    private final String member;
    private long nextCommandNumber;
    private long lastAnswered;
    private boolean hasSnapshot;
    private int fills;

    Session(Aeron aeron, String server, Path keyFile) throws IOException, GeneralSecurityException {
        String[] key = Files.readString(keyFile).trim().split(" ");
        member = key[0];

        // The exchange answers to the host that the logon comes from, at the port that the logon names.
        String host = server.startsWith("127.") ? "127.0.0.1" : "0.0.0.0";
        responses = aeron.addSubscription("aeron:udp?endpoint=" + host + ":0", RESPONSE_STREAM);
        commands = aeron.addExclusivePublication("aeron:udp?term-length=64k|endpoint=" + server, COMMAND_STREAM);
        await("a port", () -> responses.resolvedEndpoint() != null);
        logOn(HexFormat.of().parseHex(key[1]), Integer.parseInt(responses.resolvedEndpoint().split(":")[1]));
    }

    int series(String name) {
        return seriesByName.getOrDefault(name, -1);
    }

    long nextCommandNumber() {
        return nextCommandNumber++;
    }

    /** Sends the command that has been encoded in the buffer, and waits for its answer. */
    void send(int encodedLength) {
        offer(encodedLength);
        await("an answer", () -> lastAnswered == nextCommandNumber - 1);
    }

    void awaitFill() {
        await("a fill", () -> fills > 0);
    }

    @Override
    public void close() {
        commands.close();
        responses.close();
    }

    private void logOn(byte[] secret, int responsePort) throws GeneralSecurityException {
        LogonEncoder logon = new LogonEncoder().wrapAndApplyHeader(buffer, 0, header)
            .member(member)
            .nonce(ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()))
            .nextEventNumber(0)
            .responseStream(RESPONSE_STREAM)
            .responsePort(responsePort);
        logon.options().clear().feed(true);

        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret, "HmacSHA256"));
        mac.update(buffer.byteArray(), 0, MessageHeaderEncoder.ENCODED_LENGTH + LogonEncoder.BLOCK_LENGTH);
        byte[] signature = mac.doFinal();
        offer(logon.putSignature(signature, 0, signature.length).encodedLength());
        await("the logon to be accepted", () -> hasSnapshot);
    }

    private void offer(int encodedLength) {
        await("the exchange", () -> commands.offer(buffer, 0, MessageHeaderEncoder.ENCODED_LENGTH + encodedLength) > 0);
    }

    private void await(String what, BooleanSupplier isDone) {
        SleepingMillisIdleStrategy idle = new SleepingMillisIdleStrategy(1);
        for (long started = System.nanoTime(); !isDone.getAsBoolean(); idle.idle(responses.poll(assembler, 100))) {
            if (System.nanoTime() - started > PATIENCE_NS) {
                throw new IllegalStateException(member + " waited too long for " + what);
            }
        }
    }

    private void onMessage(DirectBuffer bytes, int at) {
        switch (received.wrap(bytes, at).templateId()) {
            case LoggedOnDecoder.TEMPLATE_ID -> {
                nextCommandNumber = new LoggedOnDecoder().wrapAndApplyHeader(bytes, at, received).nextCommandNumber();
                System.out.println(member + " logged on");
            }
            case SeriesListedDecoder.TEMPLATE_ID -> {
                SeriesListedDecoder listed = new SeriesListedDecoder().wrapAndApplyHeader(bytes, at, received);
                seriesByName.put(listed.symbol(), listed.series());
                seriesByName.put(listed.alias(), listed.series());
            }
            case SnapshotCompleteDecoder.TEMPLATE_ID -> hasSnapshot = true;
            case AcceptedDecoder.TEMPLATE_ID ->
                lastAnswered = new AcceptedDecoder().wrapAndApplyHeader(bytes, at, received).commandNumber();
            case RejectedDecoder.TEMPLATE_ID -> throw new IllegalStateException(
                member + " was refused: " + new RejectedDecoder().wrapAndApplyHeader(bytes, at, received).reason());
            case FillDecoder.TEMPLATE_ID -> {
                FillDecoder fill = new FillDecoder().wrapAndApplyHeader(bytes, at, received);
                String price = java.math.BigDecimal.valueOf(fill.price(), 4).stripTrailingZeros().toPlainString();
                System.out.println(member + " fill: " + fill.side() + " " + fill.size() + " at " + price);
                fills++;
            }
            default -> { }
        }
    }
}
