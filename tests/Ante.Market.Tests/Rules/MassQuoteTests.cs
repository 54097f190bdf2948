namespace Ante.Market.Tests.Rules;

public class MassQuoteTests
{
    [Test]
    public void A_mass_quote_is_that_many_quotes_in_order_and_lists_those_refused() => Floor.ExpectWhenOpen("""
        T1 mass-quote A 10@2.05 10@2.15 Z 10@2.05 10@2.15 A 10@2.20 10@2.30 A 5@2.00 -
        > abbo A 10@2.05 10@2.15
        > revised T1 A bid 2.15
        > abbo A 10@2.15 50@2.20
        > refused 2 unknown series
        > refused 4 the size is below the class's min-quote
        """);

    [Test]
    public void The_longest_mass_quote_publishes_every_change()
    {
        var sizes = Enumerable.Range(10, Codecs.Schema.MaxMassQuoteEntries).ToList();
        Floor.ExpectWhenOpen(
            $"T1 mass-quote {string.Join(' ', sizes.Select(size => $"A {size}@2.05 -"))}\n"
            + string.Join('\n', sizes.Select(size => $"> abbo A {size}@2.05 50@2.20")));
    }
}
