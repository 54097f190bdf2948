namespace Ante.Market;

/// <summary>One input, kept to be given to a processor later. With no command it is only the passing of time.</summary>
internal sealed record StampedInput(Timestamp Stamp, MemberId Sender, byte[] Command);
