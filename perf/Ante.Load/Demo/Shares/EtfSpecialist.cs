namespace Ante.Load.Demo.Shares;

/// <summary>Quotes the fund in size, and handles each order that Auto-Ex does not take.</summary>
internal sealed class EtfSpecialist(int seed, Stock stock) : Maker(seed, stock, leastTicks: 4, mostLots: 50)
{
    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message) => this.ExecuteOrBook(message);
}
