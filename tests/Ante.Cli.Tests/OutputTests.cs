using System.IO.Pipes;
using Ante.Cli.Reports;

namespace Ante.Cli.Tests;

public class OutputTests
{
    private static readonly ReportTable Shares = new(
        "Shares", ["", "volume", "broker-dealers", "cents saved"], [["ante", "1,854", "2.92", "-1.532"], ["wheel", "944", "12.64", "-"]]);

    [TestCase(42, """
               volume  broker-dealers  cents saved
        ante    1,854            2.92       -1.532
        wheel     944           12.64            -
        """)]
    [TestCase(41, """
                       broker-   cents
               volume  dealers   saved
        ante    1,854     2.92  -1.532
        wheel     944    12.64       -
        """)]
    [TestCase(22, """
                       broker-
               volume  dealers
        ante    1,854     2.92
        wheel     944    12.64

                cents
                saved
        ante   -1.532
        wheel       -
        """)]
    public void A_table_breaks_its_heads_and_then_itself_to_fit(int width, string lines) =>
        Assert.That(TextTable.Lines(Shares, width), Is.EqualTo(lines.ReplaceLineEndings("\n").Split('\n')));

    [Test]
    public void No_width_cuts_a_figure([Values(1, 10, 15, 30)] int width) => Assert.That(
        TextTable.Lines(Shares, width).SelectMany(line => line.Split(' ')), Is.SupersetOf(Shares.Rows.SelectMany(row => row)));

    [Test]
    [Platform(Exclude = "Win")]
    public void A_pipe_is_seen_to_lose_its_reader()
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        var descriptor = (int)pipe.SafePipeHandle.DangerousGetHandle();
        Assert.That(WatchedOutput.HasLostReader(descriptor), Is.False);
        pipe.ClientSafePipeHandle.Dispose();

        // A process that another test is starting holds a copy for a moment.
        Assert.That(() => WatchedOutput.HasLostReader(descriptor), Is.True.After(60_000, 10));
    }

    [Test]
    public void A_long_output_ends_without_a_reader_and_a_short_one_is_not_looked_at()
    {
        using WatchedOutput read = new(Stream.Null, () => false), unread = new(Stream.Null, () => true);
        Assert.That(() => read.Write(new byte[1 << 20]), Throws.Nothing);
        Assert.That(() => unread.Write(new byte[1 << 16]), Throws.Nothing);
        Assert.That(() => unread.Write(new byte[1 << 20]), Throws.TypeOf<ReaderGoneException>());
    }
}
