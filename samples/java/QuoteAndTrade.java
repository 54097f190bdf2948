import ante.codecs.*;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;

/** On the stock Aeron driver and client: T1 quotes series A, F1 buys from him, and both read their fills. */
public final class QuoteAndTrade {
    private QuoteAndTrade() {
    }

    public static void main(String[] args) throws Exception {
        if (args.length != 2) {
            System.err.println("usage: QuoteAndTrade HOST:PORT KEYS_FOLDER");
            System.exit(2);
        }

        MediaDriver.Context settings = new MediaDriver.Context()
            .aeronDirectoryName(CommonContext.generateRandomDirName())
            .threadingMode(ThreadingMode.SHARED)
            .dirDeleteOnShutdown(true);
        try (MediaDriver driver = MediaDriver.launch(settings);
            Aeron aeron = Aeron.connect(new Aeron.Context().aeronDirectoryName(driver.aeronDirectoryName()));
            Session trader = new Session(aeron, args[0], Path.of(args[1], "T1.key"));
            Session firm = new Session(aeron, args[0], Path.of(args[1], "F1.key"))) {
            // Prices are in ten-thousandths of a dollar.
            trader.send(new QuoteEncoder().wrapAndApplyHeader(trader.buffer, 0, trader.header)
                .commandNumber(trader.nextCommandNumber())
                .series(trader.series("A"))
                .bidPrice(20_500).bidSize(20)
                .offerPrice(21_500).offerSize(20)
                .encodedLength());

            firm.send(new NewOrderEncoder().wrapAndApplyHeader(firm.buffer, 0, firm.header)
                .commandNumber(firm.nextCommandNumber())
                .orderId("java-1")
                .series(firm.series("A"))
                .side(Side.Buy).size(5).price(21_500)
                .stopPrice(NewOrderEncoder.stopPriceNullValue())
                .timeInForce(TimeInForce.Day)
                .origin(Origin.Customer)
                .encodedLength());

            firm.awaitFill();
            trader.awaitFill();
        }
    }
}
