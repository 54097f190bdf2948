using System.Security.Cryptography;

namespace Ante.Server.Gateway;

/// <summary>Gives the wheels a seed that nobody can guess, unless the operator has given one. It is journalled as his command.</summary>
internal sealed class WheelSeeder(MarketAgent market, InputWriter input)
{
    private bool hasSeeded;

    /// <summary>The market may not have come to his seed yet, and ours must not follow it.</summary>
    public void Note(MemberId sender, ReadOnlySpan<byte> command) =>
        hasSeeded |= sender == ExchangeOperator.Id && SetSeedDecoder.TryWrap(command, out _);

    public int DoWork()
    {
        if (hasSeeded || !market.WantsSeed)
            return 0;

        var seed = BitConverter.ToInt64(RandomNumberGenerator.GetBytes(sizeof(long))) & long.MaxValue;
        hasSeeded =
            input.TryWriteAlone(ExchangeOperator.Id, new SetSeedEncoder(new byte[SetSeedEncoder.EmptyLength]) { Seed = seed }.Encoded);
        return hasSeeded ? 1 : 0;
    }
}
