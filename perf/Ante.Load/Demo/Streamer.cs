using Ante.AutoQuote;

namespace Ante.Load.Demo;

/// <summary>A participant who quotes every class with the Exchange's auto-quote.</summary>
/// <param name="widening">How much wider than the chain's own market he is.</param>
internal class Streamer(int seed, Scene scene, double widening) : Participant(seed, scene)
{
    private AutoQuoteSession? session;

    protected override AnteClient Connect(ClientOptions options)
    {
        session = new AutoQuoteSession(options, this);
        var size = 10 * Random.Next(3, 9);
        foreach (var (name, inputs) in Scene.Inputs)
        {
            if (session.Quoter.Set(name, inputs with { Width = inputs.Width * widening, Size = size }) is { } why)
                throw new InvalidOperationException($"The demo's own inputs for {name} are refused: {why}.");
        }

        return session.Client;
    }

    protected override int Poll() => session?.DoWork() ?? 0;
}
