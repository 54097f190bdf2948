using Ante.AutoQuote.Inputs;

namespace Ante.AutoQuote.Tests;

/// <summary>On the finest ticks and width, a quote's middle is its value, which QLNet checks from terms worked out here.</summary>
[NonParallelizable]
public class QuoterTests
{
    private const string Listing = """
        date 2029-01-02
        class XYZ ticks=0.0001
        series XYZ290119C00600000 as C
        series XYZ290119P00660000 as P
        underlying XYZ 600
        """;

    private static readonly QuoteInputs Plain = new() { Vol = 0.2, Rate = 0.04, Width = 0.0002 };

    [Test]
    public void Time_runs_by_the_clock_to_the_close_on_expiry_day()
    {
        var desk = new Desk(Listing, Plain);
        AssertValue(desk.Requote()["C"], Call("2029-01-02T09:30"), 600);
        desk.Run("start-day 2029-01-19");
        foreach (var time in new[] { "2029-01-19T09:30", "2029-01-19T13:00", "2029-01-19T15:30" })
        {
            desk.Run($"at {time}");
            AssertValue(desk.Requote()["C"], Call(time), 600);
        }

        desk.Run("at 16:00\nunderlying XYZ 601.5");
        Assert.That(desk.Requote(), Is.EquivalentTo(new Dictionary<string, double> { ["C"] = 1.5, ["P"] = 58.5 }));
    }

    [TestCase("XYZ290120C00600000", "", "2029-01-19T16:00")]
    [TestCase("XYZ290703C00600000", "", "2029-07-03T13:00")]
    [TestCase("XYZ290103C00600000", "calendar 2029-01-03 11:00", "2029-01-03T11:00")]
    [TestCase("XYZ290104C00600000", "calendar 2029-01-04 closed", "2029-01-03T16:00")]
    public void A_series_expires_at_the_last_close_by_its_date(string symbol, string change, string close)
    {
        var desk = new Desk(Listing, Plain);
        desk.Requote();
        desk.Run($"series {symbol} as N");
        var first = desk.Requote()["N"];
        desk.Run(change);
        var terms = Call("2029-01-02T09:30") with { Years = Desk.YearsBetween("2029-01-02T09:30", close) };
        AssertValue(change == "" ? first : desk.Requote()["N"], terms, 600);
    }

    [Test]
    public void A_dividend_is_priced_until_it_goes_ex_and_then_comes_off_a_price_from_before()
    {
        var desk = new Desk(Listing, Plain with { Dividends = new Dividends([new Dividend(new DateOnly(2029, 1, 3), 4)], null) });
        AssertValue(desk.Requote()["C"], Call("2029-01-02T09:30") with { Drops = new[] { new Drop(1 / 365.0, 4) } }, 600);
        desk.Run("next-day");
        AssertValue(desk.Requote()["C"], Call("2029-01-03T09:30"), 596);
        desk.Run("underlying XYZ 597");
        AssertValue(desk.Requote()["C"], Call("2029-01-03T09:30"), 597);
    }

    [Test]
    public void A_declared_dividend_takes_the_place_of_the_expected_one_near_it()
    {
        var dividends = new Dividends([new(new(2029, 2, 2), 0.6)], new ExpectedDividend(new(new(2029, 2, 9), 0.5), Months: 3));
        Assert.That(
            dividends.Until(new DateOnly(2029, 9, 1)),
            Is.EqualTo(new Dividend[] { new(new(2029, 2, 2), 0.6), new(new(2029, 5, 9), 0.5), new(new(2029, 8, 9), 0.5) }));
    }

    [Test]
    public void Skew_sets_each_strikes_volatility_which_stays_as_the_underlying_moves()
    {
        var desk = new Desk(Listing, Plain with { Skew = 1.5 });
        var put = Call("2029-01-02T09:30") with { IsCall = false, Strike = 660, Vol = 0.2 + 1.5 * Math.Log(1.1) };
        AssertValue(desk.Requote()["P"], put, 600);
        desk.Run("underlying XYZ 700");
        AssertValue(desk.Requote()["P"], put, 700);
    }

    [Test]
    public void An_index_is_European_unless_the_participant_says_otherwise()
    {
        var desk = new Desk(Listing.Replace("ticks=", "kind=index ticks=", StringComparison.Ordinal), Plain);
        var put = Call("2029-01-02T09:30") with { IsCall = false, Strike = 660 };
        AssertValue(desk.Requote()["P"], put with { Exercise = Exercise.European }, 600);
        desk.Quoter.Set("XYZ", Plain with { Exercise = Exercise.American });
        AssertValue(desk.Requote()["P"], put, 600);
    }

    [Test]
    public void While_new_grids_wait_to_be_solved_the_old_ones_follow_the_underlying()
    {
        var desk = new Desk(Listing, Plain);
        desk.Requote();
        desk.Quoter.Set("XYZ", Plain with { Vol = 0.5 });
        desk.Run("underlying XYZ 610");
        var solved = desk.Quoter.Solve(desk.Now, TimeSpan.Zero);
        desk.Quoter.Requote(desk.Now, desk.Batch);
        Assert.That((solved, desk.Quoter.HasGridsToSolve, MassQuoteDecoder.Wrap(desk.Batch[0]).Quotes.Count), Is.EqualTo((0, true, 2)));
        AssertValue(desk.Requote()["C"], Call("2029-01-02T09:30") with { Vol = 0.5 }, 610);
    }

    [Test]
    public void Only_changed_quotes_are_sent_in_full_mass_quotes()
    {
        var desk = new Desk(LargeClass, Plain with { Width = 0.1 });
        Assert.That((desk.Requote().Count, desk.Batch.Count), Is.EqualTo((1000, 3)));
        desk.Run("underlying XYZ 600");
        Assert.That(desk.Requote(), Is.Empty);
        desk.Run("underlying XYZ 601");
        Assert.That(desk.Requote().Keys, Does.Contain("XYZ290119C00400000").And.Not.Contain("XYZ290119P00400000"));
    }

    [Test]
    public void A_move_is_requoted_with_no_allocation()
    {
        var desk = new Desk(LargeClass, Plain with { Dividends = new Dividends([new Dividend(new DateOnly(2029, 1, 9), 2)], null) });
        var message = new byte[UnderlyingMovedEncoder.EmptyLength];
        int Move(int dollars)
        {
            desk.Feed.Handle(new UnderlyingMovedEncoder(message) { Time = desk.Now, Price = new Price(dollars * 10_000) }.Encoded);
            desk.Quoter.Solve(desk.Now, TimeSpan.FromMinutes(1));
            desk.Quoter.Requote(desk.Now, desk.Batch);
            return desk.Batch.Count;
        }

        Move(600);
        var (before, messages) = (GC.GetAllocatedBytesForCurrentThread(), 0);
        for (var dollars = 570; dollars <= 630; dollars += 7)
            messages += Move(dollars);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.That((allocated, messages), Is.EqualTo((0, 18)));
    }

    private static string LargeClass => "date 2029-01-02\nclass XYZ\nunderlying XYZ 600\n" + string.Concat(
        from strike in Enumerable.Range(350, 500) from type in "CP" select $"series XYZ290119{type}00{strike}000\n");

    private static OptionTerms Call(string now) =>
        new(true, 600, Exercise.American, Desk.YearsBetween(now, "2029-01-19T16:00"), 0.2, 0.04, 0, default);

    private static void AssertValue(double middle, OptionTerms terms, double spot)
    {
        var expected = Oracle.ConvergedValue(terms, spot);
        Assert.That(middle, Is.EqualTo(expected).Within(Oracle.Tolerance(expected)));
    }
}
