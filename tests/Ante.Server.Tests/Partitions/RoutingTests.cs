using System.Text;
using static Ante.Server.Tests.Partitions.TestVenue;

namespace Ante.Server.Tests.Partitions;

[Parallelizable(ParallelScope.All)]
public class RoutingTests
{
    // The client finds a server gone after three seconds of silence, and then waits five for it.
    private const double UntilOverdue = 9;

    [Test]
    public void Every_session_has_the_same_ids_and_a_gap_in_them_is_a_delisted_series()
    {
        using var venue = new TestVenue($"{TwoClasses}\nseries ABC300118P00050000 as P");
        var (market, other) = (venue.LogOn("F1").Client.Market, venue.LogOn("F2").Client.Market);

        Assert.That(market.Series.Select(series => $"{series.Id.Value} {series.Name} {series.State}"),
            Is.EqualTo(new[] { "0 A Open", "1 B Open", "2  Delisted", "3 P PreOpen" }));
        Assert.That(other.Series.Select(series => series.Name), Is.EqualTo(market.Series.Select(series => series.Name)));
    }

    [Test]
    public void A_program_hears_of_one_day_one_whole_snapshot_and_one_pong()
    {
        using var venue = new TestVenue();
        var staff = venue.LogOn("operator");
        Assert.That(staff.Client.TryPing(7) && staff.Client.TryRequestStatistics());
        venue.Pass();

        Assert.That(staff.Of(MessageType.Pong).Select(pong => PongDecoder.Wrap(pong).Token), Is.EqualTo(new[] { 7 }));
        Assert.That(staff.Of(MessageType.MemberAdmitted), Has.Count.EqualTo(4));
        foreach (var type in new[] { MessageType.DayStarted, MessageType.SnapshotComplete, MessageType.Statistics })
            Assert.That(staff.Of(type), Has.Count.EqualTo(1));
    }

    [Test]
    public void After_a_restart_a_program_goes_on_from_its_event_numbers_and_can_cancel_what_it_left()
    {
        using var venue = new TestVenue();
        var before = venue.LogOn("F1");
        Buy(before, "a", "A", 2.00m);
        Buy(before, "b", "B", 1.00m);
        before.Client.LogOut();
        venue.Run("F2 sell x B 2@market\nF2 sell y A 1@market");

        var after = venue.LogOn(venue.OptionsFor("F1") with { NextEventNumbers = before.Client.NextEventNumbers });
        var first = after.Client.LastCommandNumber + 1;
        Assert.That(after.Client.TryCancel(new("b")) && after.Client.TryReplace(new("a"), 1, Price.FromDollars(2.00m)));
        Assert.That(after.Client.TryCancel(new("c")));
        venue.Pass();

        var fills = after.Of(MessageType.Fill).Select(fill => (FillDecoder.Wrap(fill).Size, FillDecoder.Wrap(fill).TradeNumber));
        Assert.That(fills, Is.EquivalentTo(new[] { (1, 1L), (2, Numbering.Range + 1) }));
        Assert.That(after.Answers, Is.EqualTo(new[] { $"{first}", $"{first + 1}", $"{first + 2} UnknownOrder" }));
        Assert.That(first, Is.GreaterThan(before.Client.LastCommandNumber));
    }

    [Test]
    public void One_event_number_cannot_stand_for_two_partitions()
    {
        using var venue = new TestVenue();
        Assert.That(
            () => venue.LogOn(venue.OptionsFor("F1") with { NextEventNumber = 5 }),
            Throws.ArgumentException.With.Message.Contains("Numbers"));
    }

    [Test]
    public void An_id_that_is_live_on_both_partitions_is_cancelled_on_both_with_one_answer()
    {
        using var venue = new TestVenue();
        venue.Run("F1 buy o1 A 5@2.05");
        venue.Run("F1 buy o1 B 6@1.05");
        venue.Expect("""
            # compare: cancelled rejected
            F1 cancel o1
            > cancelled F1/o1 5 user
            > cancelled F1/o1 6 user
            """);
    }

    [Test]
    public void An_admission_that_is_refused_admits_nobody_anywhere()
    {
        using var venue = new TestVenue();
        venue.Expect("""
            specialist NEW ABC
            > rejected
            firm NEW
            NEW mass-cancel
            """);
    }

    [Test]
    public void One_partition_trades_on_while_the_other_is_lost_and_every_command_gets_one_honest_answer()
    {
        using var venue = new TestVenue();
        var (firm, specialist, staff) = (venue.LogOn("F1"), venue.LogOn("SPEC"), venue.LogOn("operator"));
        var first = firm.Client.LastCommandNumber + 1;
        venue.Crash(West);

        Buy(firm, "waits", "B", 1.00m);
        Buy(firm, "trades", "A", 2.20m);
        Kill(staff, "F2");
        venue.Pass();
        Assert.That((firm.Of(MessageType.Fill).Count, staff.Answers.Length), Is.EqualTo((1, 0)));

        venue.Pass(UntilOverdue);
        Buy(firm, "refused", "B", 1.00m);
        Kill(staff, "T1");
        QuoteBoth(specialist);
        venue.Pass();
        Assert.That(firm.Client.WhyPartlyDown, Does.StartWith("west: "));
        Assert.That(staff.Of(MessageType.Rejected).Select(Words), Is.EqualTo(new[]
        {
            "PartlyDone: done on east; west was lost before it answered, so it may or may not be done there",
            "PartlyDone: done on east; not sent to west, which cannot be reached",
        }));
        Assert.That(Refusals(specialist.Of(MessageType.MassQuoteAnswer).Single()), Is.EqualTo(new[] { (0, RejectReason.PartitionDown) }));

        venue.Start(West);
        venue.Pass(6);
        Assert.That(firm.Answers, Is.EqualTo(new[] { $"{first + 1}", $"{first + 2} PartitionDown", $"{first}" }));
        Assert.That((staff.Answers.Length, firm.Client.WhyPartlyDown), Is.EqualTo((2, (string?)null)));
        Assert.That(firm.Client.Market.Find("A")!.Offer.Size, Is.EqualTo(10));
        Assert.That(firm.Client.Market.Find("B")!.Bid.Size, Is.EqualTo(55));
    }

    [Test]
    public void A_partition_that_stays_away_has_its_commands_answered_and_is_joined_again_when_it_returns()
    {
        using var venue = new TestVenue();
        var firm = venue.LogOn(venue.OptionsFor("F1") with { ReconnectTimeout = TimeSpan.FromSeconds(1) });
        var first = firm.Client.LastCommandNumber + 1;
        venue.Crash(West);
        Buy(firm, "lost", "B", 1.00m);
        venue.Pass(12);

        venue.Start(West);
        venue.Pass(8);
        Buy(firm, "new", "B", 1.00m);
        venue.Pass();

        Assert.That(firm.Answers, Is.EqualTo(new[] { $"{first} Unconfirmed", $"{first + 1}" }));
    }

    [Test]
    public void A_program_starts_with_one_partition_down_but_not_with_both()
    {
        using var venue = new TestVenue();
        venue.Crash(East);
        var firm = venue.LogOn("F1");
        Buy(firm, "o1", "B", 1.20m);
        venue.Pass();
        Assert.That((firm.Of(MessageType.Fill).Count, firm.Client.Market.Find("A")), Is.EqualTo((1, (SeriesView?)null)));

        venue.Crash(West);
        Assert.That(
            () => venue.LogOn("F2"), Throws.TypeOf<ConnectionException>().With.Message.Match("east: no exchange.*west: no exchange"));
    }

    [Test]
    public void A_session_alongside_is_answered_under_its_own_numbers_also_when_a_partition_is_lost()
    {
        using var venue = new TestVenue();
        var (program, person) = (venue.LogOn("F1"), venue.LogOn("F1", SessionOptions.Alongside | SessionOptions.Feed));
        var first = person.Client.LastCommandNumber + 1;
        Buy(person, "o1", "B", 1.00m);
        venue.Pass();
        venue.Crash(West);
        Buy(person, "o2", "B", 1.00m);
        venue.Pass(4);

        Assert.That(person.Answers, Is.EqualTo(new[] { $"{first}", $"{first + 1} Unconfirmed" }));
        Assert.That((program.Client.WhyEnded, program.Of(MessageType.OrderBooked).Count), Is.EqualTo(((string?)null, 1)));
    }

    [Test]
    public void A_program_that_is_displaced_ends_on_every_partition()
    {
        using var venue = new TestVenue();
        var first = venue.LogOn("F1");
        venue.LogOn(venue.OptionsFor("F1").ForPartition(West));
        venue.Pass();

        Assert.That((first.Client.WhyEnded, first.Client.IsConnected), Is.EqualTo((LogoutReason.Displaced.Describe(), false)));
    }

    [Test]
    public void The_auto_quote_takes_answers_in_any_order_and_goes_on_when_a_partition_is_lost()
    {
        using var venue = new TestVenue($"{TwoClasses}\ntrader T1 XYZ\nunderlying XYZ 50\nunderlying ABC 50");
        var session = new AutoQuote.AutoQuoteSession(venue.OptionsFor("T1"), new Counter());
        using var client = session.Client;
        void QuoteWith(int size)
        {
            // West's class is sent first, and east's is answered first.
            foreach (var name in new[] { "ABC", "XYZ" })
                Assert.That(session.Quoter.Set(name, new() { Vol = 0.05, Size = size }), Is.Null);
            for (var turns = 0; session.DoWork() > 0 || !session.IsUpToDate; turns++)
            {
                Assert.That(turns, Is.LessThan(20_000));
                venue.Pass(0.01);
            }
        }

        QuoteWith(size: 11);
        venue.Crash(West);
        QuoteWith(size: 12);
        QuoteWith(size: 13);

        var series = client.Market.Find("A")!;
        Assert.That(new[] { series.Bid.Size, series.Offer.Size }, Has.Some.EqualTo(13));
    }

    [Test, NonParallelizable]
    public void Routing_and_merging_allocate_nothing()
    {
        using var venue = new TestVenue();
        var answers = new Counter();
        using var client = AnteClient.Connect(venue.OptionsFor("SPEC"), answers);
        var (buffer, allocated, ids) = (new byte[256], 0L, new[] { new OrderId("a"), new OrderId("b") });
        for (var round = 0; round < 600; round++)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var isSent = client.TrySend(Both(buffer, size: 10 + round)) && client.TryPing(round)
                && client.TryOrder(ids[round % 2], Side.Buy, new SeriesId(round % 2), 1, Price.FromDollars(0.50m))
                && client.TryCancel(ids[round % 2]);
            client.Poll();
            allocated += round < 300 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.That(isSent);
            venue.Pass(0.002);
        }

        Assert.That((allocated, answers.Count), Is.EqualTo((0L, 599 * 3)));
    }

    private static void Buy(TestMember member, string id, string series, decimal price) =>
        Assert.That(member.Client.TryOrder(new OrderId(id), Side.Buy, member.Client.Market.Find(series)!.Id, 5, Price.FromDollars(price)));

    private static void Kill(TestMember staff, string member) =>
        Assert.That(staff.Client.TrySend(new SetKillSwitchEncoder(new byte[64]) { Member = new(member), On = 1 }.Encoded));

    private static void QuoteBoth(TestMember specialist) => Assert.That(specialist.Client.TrySend(Both(new byte[256], size: 10)));

    private static Span<byte> Both(byte[] buffer, int size)
    {
        var quotes = new MassQuoteEncoder(buffer);
        for (var series = 1; series >= 0; series--)
        {
            var quote = quotes.AddToQuotes();
            (quote.Series, quote.OfferPrice, quote.OfferSize) = (new SeriesId(series), Price.FromDollars(2.50m), size);
        }

        return quotes.Encoded;
    }

    private static string Words(byte[] rejected) =>
        $"{RejectedDecoder.Wrap(rejected).Reason}: {Encoding.UTF8.GetString(RejectedDecoder.Wrap(rejected).Detail)}";

    private static List<(int, RejectReason)> Refusals(byte[] answer)
    {
        List<(int, RejectReason)> refusals = [];
        foreach (var refusal in MassQuoteAnswerDecoder.Wrap(answer).Refusals)
            refusals.Add((refusal.Index, refusal.Reason));
        return refusals;
    }

    private sealed class Counter : MessageHandler
    {
        public int Count { get; private set; }

        public override void Handle(ReadOnlySpan<byte> message) => Count += Schema.TypeOf(message).IsAnswer() ? 1 : 0;
    }
}
