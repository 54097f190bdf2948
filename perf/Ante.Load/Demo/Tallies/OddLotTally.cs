namespace Ante.Load.Demo.Tallies;

internal sealed record OddLotsShown(Side Side, Level Level) : Happening;

/// <summary>Each time that SIZE comes to show at a price. No firm of the demo rests a round lot, so it is always odd lots.</summary>
internal sealed class OddLotTally(BookTally book) : Tally
{
    private BookLine[] showing = [];
    private long count;

    public override DemoSummary AddTo(DemoSummary summary) => summary with { OddLotsShown = count };

    protected override void OnCommandEnded()
    {
        var before = showing;
        showing = Array.FindAll(book.Lines, line => line.Owner == "SIZE");
        foreach (var line in showing.ExceptBy(before.Select(PlaceOf), PlaceOf))
        {
            count++;
            Tell(new OddLotsShown(line.Side, line.Level));
        }
    }

    private static (Side, Price) PlaceOf(BookLine line) => (line.Side, line.Level.Price);
}
