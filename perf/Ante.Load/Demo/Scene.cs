using Ante.AutoQuote.Inputs;

namespace Ante.Load.Demo;

/// <summary>What the demo makes of a chain: the inputs that its participants quote from, and the series where the action is.</summary>
internal sealed class Scene
{
    private const int FeaturedStrikes = 7;
    private const double Rate = 0.02;
    private const double UsualVol = 0.3;

    public Scene(Floor floor)
    {
        foreach (var listed in floor.Chain.Classes.Where(listed => listed.Contracts.Any(contract => contract.IsQuoted)))
            Inputs[listed.Name] = InputsFor(listed, floor.Chain.TradingDay);

        var first = floor.Open[0];
        var className = floor.Chain.Classes[first.Class.Value].Name;
        var price = (decimal)Inputs[className].Underlying.GetValueOrDefault();
        Stock = new Stock(className, Price.FromDollars(Math.Max(0.01m, Math.Round(price, 2))));
        Featured =
        [
            .. floor.Open.Where(series => series.Class == first.Class && series.Contract.Root == first.Contract.Root)
                .GroupBy(series => series.Contract.Terms.Expiry).MinBy(expiry => expiry.Key)!
                .GroupBy(series => series.Contract.Terms.Strike)
                .OrderBy(row => Math.Abs(row.Key - price)).Take(FeaturedStrikes).OrderBy(row => row.Key).SelectMany(row => row),
        ];
    }

    /// <summary>By class, for each that has an open series.</summary>
    public OrderedDictionary<string, QuoteInputs> Inputs { get; } = [];

    public Stock Stock { get; }

    /// <summary>The stock's front month near the money, where most orders go and which the view shows.</summary>
    public QuotedSeries[] Featured { get; }

    /// <summary>The demo runs on any chain, so it makes up what a very small one does not tell.</summary>
    private static QuoteInputs InputsFor(ChainClass listed, DateOnly day)
    {
        var quoted = listed.Contracts.Where(contract => contract.IsQuoted).ToList();
        var widths = quoted.Select(contract => (double)(contract.Offer.Price.Dollars - contract.Bid.Price.Dollars)).Order().ToList();
        var given = new QuoteInputs
        {
            Rate = Rate,
            Width = Math.Min(widths[widths.Count / 4], 100),
            Underlying = ChainInputs.UnderlyingOf(listed) ?? Math.Min((double)quoted[quoted.Count / 2].Terms.Strike, 99_999),
        };
        var inputs = ChainInputs.Complete(given, listed, day);
        return inputs with { Vol = inputs.Vol ?? UsualVol };
    }
}
