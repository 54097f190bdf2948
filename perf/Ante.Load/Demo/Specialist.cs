namespace Ante.Load.Demo;

/// <summary>Quotes as wide as the chain does, and handles each order that enters the Display Book.</summary>
internal sealed class Specialist(int seed, Scene scene) : Streamer(seed, scene, widening: 1)
{
    protected override void OnDisplayBookChanged(DisplayBookChangedDecoder message) => this.ExecuteOrBook(message);
}
