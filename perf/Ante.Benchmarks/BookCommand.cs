using System.Globalization;
using System.Runtime.InteropServices;
using Ante.Market;
using Ante.Scripts.Text;

namespace Ante.Benchmarks;

internal enum BookAction : byte
{
    Limit,
    Ioc,
    Cancel,
    Move,
}

/// <summary>One command of a price-time workload, as its file holds it: 16 bytes, little-endian.</summary>
/// <param name="Side">0 to buy, 1 to sell.</param>
/// <param name="Size">For a move, the order's open size.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct BookCommand(BookAction Action, byte Side, ushort User, uint Order, uint Ticks, uint Size)
{
    public const int Length = 16;

    private const int MostCommands = 30_000_000;
    private const int UnitsPerTick = 100;

    /// <summary>Users count from 0 or 1, and the operator is no user.</summary>
    public MemberId Sender => new((ushort)(User + 1));

    /// <exception cref="InputException">The file is missing, too long, or not such a workload.</exception>
    public static BookCommand[] ReadAll(string path)
    {
        using var file = InputException.Naming(path, UserFile.Open, path);
        var length = file.CanSeek ? file.Length : throw new InputException($"{path}: a workload must be a file, not a pipe");
        if (length == 0 || length % Length != 0 || length > (long)MostCommands * Length)
            throw new InputException($"{path}: a workload is from 1 to {MostCommands:N0} commands of {Length} bytes each");

        var commands = new BookCommand[length / Length];
        file.ReadExactly(MemoryMarshal.AsBytes(commands.AsSpan()));
        return Array.FindIndex(commands, command => command.Fault is not null) is >= 0 and var place
            ? throw new InputException($"{path}: command {place + 1}: {commands[place].Fault}")
            : commands;
    }

    public Span<byte> Encode(Span<byte> buffer)
    {
        Span<char> digits = stackalloc char[10];
        Order.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        var (id, price) = (new OrderId(digits[..length]), new Price((int)Ticks * UnitsPerTick));
        return Action switch
        {
            BookAction.Cancel => new CancelOrderEncoder(buffer) { OrderId = id }.Encoded,
            BookAction.Move => new ReplaceOrderEncoder(buffer) { OrderId = id, Price = price, Size = (int)Size }.Encoded,
            _ => new NewOrderEncoder(buffer)
            {
                OrderId = id,
                Price = price,
                Size = (int)Size,
                Side = Side == 0 ? Codecs.Side.Buy : Codecs.Side.Sell,
                TimeInForce = Action == BookAction.Ioc ? TimeInForce.Ioc : TimeInForce.Day,
            }.Encoded,
        };
    }

    private string? Fault => this switch
    {
        { Action: > BookAction.Move } or { Side: > 1 } => "the kind must be 0 to 3, and the side 0 or 1",
        { User: >= MarketLimits.MaxMembers - 1 } => $"the user must be below {MarketLimits.MaxMembers - 1:N0}",
        { Action: BookAction.Cancel } => null,
        { Size: 0 or > Schema.MaxSize } => "the size must be from 1 to 999,999",
        _ => Ticks == 0 || Ticks > Price.Max.Value / UnitsPerTick ? "the price must be from 1 to 9,999,999 ticks" : null,
    };
}
