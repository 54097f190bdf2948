namespace Ante.AutoQuote.Tests;

/// <summary>Each value comes from one grid, solved without knowing the underlying's price, just as a quote's does.</summary>
[NonParallelizable]
public class PricerTests
{
    private const double Day = 1 / 365.0;
    private const double Hour = Day / 24;

    private static readonly double[] Moves = [-0.05, -0.013, 0, 0.027, 0.05];

    private static IEnumerable<TestCaseData> Options =>
        from scene in Scenes
        from exercise in Enum.GetValues<Exercise>()
        from isCall in new[] { true, false }
        select new TestCaseData(scene.Spot, scene.Terms with { IsCall = isCall, Exercise = exercise }, scene.Strikes)
            .SetArgDisplayNames($"{scene.Name}: {exercise} {(isCall ? "call" : "put")}");

    private static (string Name, double Spot, OptionTerms Terms, double[] Strikes)[] Scenes =>
    [
        ("a month", 100, Terms(30 * Day, 0.3, 0.04), [50, 90, 100, 110, 200]),
        ("expiry morning", 600, Terms(6.5 * Hour, 0.15, 0.04), [400, 595, 600, 603, 800]),
        ("the last half hour at 6,000", 6000, Terms(Hour / 2, 0.2, 0.04), [5000, 5990, 6000, 6015]),
        ("a year at 6,000 with a yield", 6000, Terms(1, 0.2, 0.05) with { Yield = 0.015 }, [3000, 4200, 6000, 9000]),
        ("three years", 250, Terms(3, 0.35, 0.05), [50, 250, 500]),
        ("no interest", 100, Terms(0.5, 0.25, 0), [60, 100, 140]),
        ("a negative rate", 100, Terms(2, 0.2, -0.01), [60, 100, 140]),
        ("a high rate and a low vol", 100, Terms(1, 0.08, 0.1), [95, 100, 110]),
        ("a wild stock", 20, Terms(0.5, 1.5, 0.04), [5, 20, 80]),
        ("a dividend tomorrow", 600, Terms(30 * Day, 0.15, 0.04, (17.5 * Hour, 5)), [500, 580, 600, 640]),
        ("a dividend on expiry day", 600, Terms(7 * Day, 0.15, 0.04, (7 * Day - 6.5 * Hour, 1.8)), [570, 600, 610]),
        ("quarterly dividends", 600, Terms(1, 0.18, 0.04, (20 * Day, 2), (111 * Day, 2), (202 * Day, 2), (293 * Day, 2)), [400, 600, 700]),
        ("a special dividend", 50, Terms(90 * Day, 0.3, 0.03, (45 * Day, 8)), [30, 42, 50]),
    ];

    [TestCaseSource(nameof(Options))]
    public void Values_agree_with_QLNet_within_a_cent_or_a_thousandth(double spot, object terms, double[] strikes)
    {
        foreach (var strike in strikes)
            AssertAgrees((OptionTerms)terms with { Strike = strike }, [spot]);
    }

    [TestCaseSource(nameof(Options))]
    public void They_still_agree_after_moves_of_up_to_five_percent(double spot, object terms, double[] strikes) =>
        AssertAgrees((OptionTerms)terms with { Strike = strikes[strikes.Length / 2] }, [.. Moves.Select(move => spot * (1 + move))]);

    [Test]
    public void One_grid_serves_after_any_move([Values] bool isCall) =>
        AssertAgrees(Terms(7 * Day, 0.2, 0.04, (3 * Day, 1)) with { IsCall = isCall, Strike = 100 }, [10, 60, 150, 1000]);

    /// <summary>An ageing grid is compared with a new one, since the oracle's times are whole half hours.</summary>
    [Test]
    public void A_grid_follows_the_decay_through_its_life(
        [Values(5 / 3600.0 * Hour, Hour / 60, 6.5 * Hour, 30 * Day, 2)] double years, [Values(0.5, 1)] double part)
    {
        var option = Terms(years, 0.2, 0.04) with { Strike = 6000 };
        var old = Solved(option);
        var fresh = Solved(option with { Years = years - part * old.Life });
        for (var deviations = -4.0; deviations <= 4; deviations += 0.37)
        {
            var spot = new Spot(6000 * Math.Exp(deviations * 0.2 * Math.Sqrt(years)));
            var value = fresh.ValueAt(spot);
            Assert.That(old.ValueAt(spot, part * old.Life), Is.EqualTo(value).Within(Oracle.Tolerance(value) / 2));
        }
    }

    [Test]
    public void After_expiry_an_option_is_worth_its_payoff()
    {
        var option = Terms(0, 0.3, 0.04) with { IsCall = true, Strike = 100 };
        Assert.That((Solved(option).ValueAt(new Spot(103)), Solved(option).ValueAt(new Spot(99))), Is.EqualTo((3.0, 0.0)));
    }

    [Test]
    public void At_the_ends_of_every_range_a_value_stays_within_its_bounds(
        [Values(ImpliedVol.Least, ImpliedVol.Most)] double vol, [Values(-0.1, 0.25)] double rate, [Values(1e-8, 10)] double years)
    {
        foreach (var (isCall, strike, yield) in new[] { (true, 0.001, 0), (true, 100, 0.25), (false, 100, 0), (false, 99_999.0, 0.25) })
        {
            var option = Terms(years, vol, rate, (years / 2, 1)) with { IsCall = isCall, Strike = strike, Yield = yield };
            var most = isCall ? 100 : strike * Math.Max(1, Math.Exp(-rate * years));
            Assert.That(Solved(option).ValueAt(new Spot(100)), Is.InRange(option.Payoff(100), most * 1.001));
        }
    }

    [Test]
    public void The_implied_volatility_gives_the_price_back([Values(0.08, 0.45, 2.5)] double vol, [Values] bool isCall)
    {
        var option = Terms(0.25, vol, 0.04, (0.1, 0.5)) with { IsCall = isCall, Strike = 101 };
        var price = Solved(option).ValueAt(new Spot(100));
        Assert.That(new ImpliedVol().Find(option with { Vol = 0.3 }, new Spot(100), price), Is.EqualTo(vol).Within(0.0002));
    }

    [Test]
    public void No_volatility_is_implied_by_a_price_under_the_payoff_or_over_the_strike([Values(19.5, 121)] double price) =>
        Assert.That(new ImpliedVol().Find(Terms(0.25, 0.3, 0.04) with { Strike = 120 }, new Spot(100), price), Is.Null);

    private static OptionTerms Terms(double years, double vol, double rate, params (double Years, double Amount)[] drops) =>
        new(false, 0, Exercise.American, years, vol, rate, 0, Array.ConvertAll(drops, drop => new Drop(drop.Years, drop.Amount)));

    private static ValueGrid Solved(in OptionTerms option)
    {
        var grid = new ValueGrid();
        new Pricer().Solve(option, grid);
        return grid;
    }

    private static void AssertAgrees(OptionTerms option, double[] spots)
    {
        var grid = Solved(option);
        foreach (var spot in spots)
        {
            var expected = Oracle.ConvergedValue(option, spot);
            Assert.That(
                grid.ValueAt(new Spot(spot)), Is.EqualTo(expected).Within(Oracle.Tolerance(expected)), $"strike {option.Strike} at {spot}");
        }
    }
}
