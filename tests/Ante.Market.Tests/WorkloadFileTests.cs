using System.Runtime.InteropServices;
using Ante.Benchmarks;
using Ante.Codecs;
using Ante.Scripts.Text;

namespace Ante.Market.Tests;

public class WorkloadFileTests
{
    [Test]
    public void A_workload_files_commands_reach_a_price_time_book()
    {
        var tally = new EventTally();
        var pass = new BookReplay(Read(
            new(BookAction.Limit, Side: 1, User: 0, Order: 1, Ticks: 101, Size: 10),
            new(BookAction.Limit, Side: 1, User: 0, Order: 2, Ticks: 100, Size: 50),
            new(BookAction.Limit, Side: 0, User: 7, Order: 3, Ticks: 99, Size: 4),
            new(BookAction.Cancel, Side: 1, User: 0, Order: 2, Ticks: 0, Size: 0),
            new(BookAction.Move, Side: 0, User: 7, Order: 3, Ticks: 101, Size: 4),
            new(BookAction.Ioc, Side: 0, User: 7, Order: 4, Ticks: 101, Size: 20))).Run(tally);

        Assert.That((tally[MessageType.Trade], tally.Volume, tally[MessageType.Rejected]), Is.EqualTo((2, 10, 0)));
        Assert.That(pass.CommandsPerSecond, Is.Positive);
    }

    [TestCase(4, 0, 1u, 1u, "the kind must be 0 to 3")]
    [TestCase(0, 65_000, 1u, 1u, "the user must be below")]
    [TestCase(0, 0, 0u, 1u, "the price must be")]
    [TestCase(3, 0, 1u, 1_000_000u, "the size must be")]
    public void A_command_that_no_book_could_take_is_named(byte action, int user, uint ticks, uint size, string cause) => Assert.That(
        () => Read(new BookCommand((BookAction)action, 0, (ushort)user, 1, ticks, size)),
        Throws.TypeOf<InputException>().With.Message.Contains($"command 1: {cause}"));

    [Test]
    public void An_empty_file_is_refused() => Assert.That(() => Read(), Throws.TypeOf<InputException>().With.Message.Contains("from 1 to"));

    private static BookCommand[] Read(params BookCommand[] commands)
    {
        using var folder = new TemporaryFolder();
        var path = Path.Combine(folder.Path, "workload");
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(commands.AsSpan()));
        return BookCommand.ReadAll(path);
    }
}
