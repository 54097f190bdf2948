namespace Ante.Fix.Tests;

/// <summary>Gives each test a venue with the firm F1 logged on.</summary>
public abstract class VenueTests
{
    private protected Venue Venue { get; private set; }

    private protected Firm F1 { get; private set; }

    [SetUp]
    public void Open()
    {
        Venue = new Venue();
        F1 = Venue.LogOn();
    }

    [TearDown]
    public void Close()
    {
        F1.Dispose();
        Venue.Dispose();
    }

    /// <summary>F1's order "a" buys 10 shares at 9.00.</summary>
    private protected Message Rest(string fields = "")
    {
        F1.Order("a", $"38=10 44=9 {fields}");
        return F1.Expect("150=0 11=a");
    }

    private protected void ReopenWith(string setUp)
    {
        Close();
        Venue = new Venue(setUp);
        F1 = Venue.LogOn();
    }
}
