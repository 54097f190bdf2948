using Ante.Load.Checking;
using Ante.Load.Workloads;
using Ante.Market.Events;
using Ante.Market.Listing;

namespace Ante.Server.Tests;

public class SimulatorTests
{
    private static readonly Dictionary<string, PlantedFaults> Faults = new()
    {
        ["a disk that does not sync"] = new() { DiskLies = true },
        ["answering before the write"] = new() { Options = options => options with { Sync = SyncMode.None } },
        ["answering before the sync"] = new() { Options = options => options with { Sync = SyncMode.Os } },
        ["forgetting command numbers"] = new()
        {
            AfterStart = server =>
                server.Gateway.Resume([.. MixedWorkload.Members.Select((name, id) => new Member(new((ushort)id), name, default))]),
        },
        ["a clock that goes back"] =
            new() { AfterStart = server => server.Clock.StartAt(server.Clock.StampAt(server.Clock.NowNs) + -TimeSpan.FromSeconds(9)) },
        ["an event that is missed"] = new() { BeforeAudit = members => members[4].Events.RemoveAt(10) },
        ["an event that is repeated"] = new() { BeforeAudit = members => members[4].Events.Add(members[4].Events[^1]) },
    };

    [Test]
    public void Forty_seeds_of_crashes_and_lost_datagrams_break_no_promise()
    {
        var results = Enumerable.Range(1, 40).Select(seed => Simulator.Run(seed)).ToList();
        Assert.That(results.Where(result => result.Failure is not null), Is.Empty);
        Assert.That(
            new[] { results.Sum(each => each.Crashes), results.Sum(each => each.TornTails), results.Sum(each => each.Reconnects) },
            Is.All.GreaterThan(10));
    }

    [Test]
    public void A_seed_repeats_exactly([Range(1, 30)] int seed)
    {
        var first = Simulator.Run(seed);
        Assert.That(Simulator.Run(seed), Is.EqualTo(first));
    }

    [TestCaseSource(nameof(FaultNames))]
    public void A_planted_fault_is_caught(string fault) =>
        Assert.That(Enumerable.Range(1, 40).Any(seed => Simulator.Run(seed, Faults[fault]).Failure is not null));

    [TestCase("locked", "the ABBO is locked or crossed")]
    [TestCase("print", "bought, sold and printed contracts differ")]
    [TestCase("order size", "an order traded beyond its size")]
    [TestCase("order limit", "an order traded beyond its limit")]
    [TestCase("quote size", "a quote traded beyond its size")]
    [TestCase("priority", "a non-customer filled while a customer waited")]
    public void A_planted_breach_of_the_markets_promises_is_caught(string breach, string complaint)
    {
        var (promises, buffer) = (new MarketPromises(), new byte[256]);
        var (firm, specialist, price) =
            (new EventHeader(1, default, new MemberId(4)), new EventHeader(1, default, new MemberId(1)), new Price(20_000));
        promises.OnCommand(new Envelope(default, new AdmitMemberEncoder(buffer) { Role = Role.Firm }.Encoded));
        promises.Handle(new MemberAdmittedEncoder(buffer) { Member = firm.Member }.Encoded);
        promises.OnCommand(new Envelope(specialist.Member, new QuoteEncoder(buffer) { BidPrice = price, BidSize = 10 }.Encoded));
        promises.OnCommand(
            new Envelope(
                firm.Member, new NewOrderEncoder(buffer) { OrderId = new("o1"), Side = Side.Buy, Price = price, Size = 5 }.Encoded));
        promises.Handle(new OrderBookedEncoder(buffer) { Header = firm, OrderId = new("o1") }.Encoded);

        Span<byte> Fill(EventHeader to, string id, int size, int at) =>
            new FillEncoder(buffer) { Header = to, OrderId = new(id), Side = Side.Buy, Size = size, Price = new(at) }.Encoded;
        Assert.That(
            () =>
            {
                promises.Handle(breach switch
                {
                    "locked" => Locked(new AbbosEncoder(buffer), new Level(price, 1)),
                    "print" => new TradeEncoder(buffer) { Size = 1 }.Encoded,
                    "order size" => Fill(firm, "o1", 6, price.Value),
                    "order limit" => Fill(firm, "o1", 5, price.Value + 1),
                    "quote size" => Fill(specialist, "", 11, price.Value),
                    _ => Fill(specialist, "", 1, price.Value),
                });
                promises.Handle(new AcceptedEncoder(buffer).Encoded);
                promises.CheckTotals();
            },
            Throws.TypeOf<BrokenPromiseException>().With.Message.EqualTo(complaint));
    }

    private static string[] FaultNames() => [.. Faults.Keys];

    private static Span<byte> Locked(AbbosEncoder abbos, Level level)
    {
        var change = abbos.AddToChanges();
        (change.Bid, change.Offer) = (level, level);
        return abbos.Encoded;
    }
}
