using Ante.Market.Events;
using Ante.Scripts.Chains;

namespace Ante.Benchmarks;

/// <summary>The quote workload with ten participants, prepared in rounds so that only the processor is ever timed.</summary>
internal sealed class QuoteFeeder
{
    public const int QuotesPerRound = Batches * QuoteWorkload.QuotesPerBatch;

    private const int Batches = 3000;

    private readonly BareMarket market;
    private readonly MessageBlock[] batches = [.. Enumerable.Range(0, Batches).Select(_ => new MessageBlock())];
    private readonly Timestamp[] stamps = new Timestamp[Batches];

    public QuoteFeeder(Chain chain, bool massQuotes)
    {
        Floor = new Floor(chain, traders: 9, firms: 1);
        Workload = new QuoteWorkload(Floor, massQuotes);
        market = new BareMarket(Floor.Inputs);
    }

    /// <summary>An invented chain of about the size of SPY's.</summary>
    public static Chain LikeSpy => SampleChain.Create(expiries: 20, strikes: 93);

    public Floor Floor { get; }

    public QuoteWorkload Workload { get; }

    public void PrepareRound()
    {
        for (var batch = 0; batch < Batches; batch++)
            stamps[batch] = Workload.Fill(batches[batch]);
    }

    public void RunRound()
    {
        for (var batch = 0; batch < Batches; batch++)
            market.Process(stamps[batch], batches[batch]);
    }
}
