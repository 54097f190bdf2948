namespace Ante.Engine.Simulation;

internal sealed class ManualTime : TimeProvider
{
    public TimeSpan Elapsed { get; set; }

    /// <summary>What the system clock said when nothing had elapsed. Setting it is an operator setting the clock.</summary>
    public DateTimeOffset Start { get; set; } = new(2026, 6, 1, 12, 0, 0, TimeSpan.Zero);

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Elapsed.Ticks;

    public override DateTimeOffset GetUtcNow() => Start + Elapsed;
}
