using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>
/// Datagrams that one system call fetched, on Linux. A call costs as much as handling dozens of quotes, so this is what lets a busy
/// receiver keep up, and lets a quiet one answer without first asking whether there is more.
/// </summary>
internal sealed unsafe class DatagramBatch : IDisposable
{
    private const int Capacity = 32;
    private const int AddressRoom = 32;

    // Any datagram fits a slot. The extra keeps the slots' starts, which are all that is usually touched, in different cache sets.
    private const int SlotLength = IDatagramSocket.MaxDatagramLength + 1472;

    private readonly int socket;
    private readonly LinuxCalls.Received* received = (LinuxCalls.Received*)NativeMemory.Alloc(Capacity, (nuint)sizeof(LinuxCalls.Received));
    private readonly Slot* slots = (Slot*)NativeMemory.Alloc(Capacity, (nuint)sizeof(Slot));
    private readonly byte* bytes = (byte*)NativeMemory.Alloc(Capacity, SlotLength);
    private int count = Capacity;
    private int next;
    private int taken;

    public DatagramBatch(nint socket)
    {
        this.socket = (int)socket;
        Clear();

        // An older system refuses it, and then every datagram comes alone.
        _ = LinuxCalls.SetOption(this.socket, LinuxCalls.UdpLevel, LinuxCalls.Coalescing, 1, sizeof(int));
    }

    public bool HasAny => next < count;

    /// <summary>Asks the system, unless some are still here.</summary>
    public bool TryFill()
    {
        if (HasAny)
            return true;
        if (count > 0)
            Clear();
        return (count = Math.Max(0, LinuxCalls.ReceiveMany(socket, received, Capacity, 0, null))) > 0;
    }

    public bool TryTake(out ReadOnlySpan<byte> datagram, out ReadOnlySpan<byte> address)
    {
        datagram = address = default;

        // After a call that did not fill the batch, it says once that there is no more.
        if (!HasAny && count is > 0 and < Capacity)
        {
            Clear();
            return false;
        }

        if (!TryFill())
            return false;

        var (message, length) = (received[next].Message, received[next].Length);
        var isCoalesced = message.OptionsLength > 0 && message.Options->Type == LinuxCalls.Coalescing && (int)message.Options->Value > 0;
        var eachLength = isCoalesced ? Math.Min((int)message.Options->Value, length - taken) : length;
        datagram = new ReadOnlySpan<byte>(message.Buffers->Start + taken, eachLength);
        address = new ReadOnlySpan<byte>(message.Address, AddressRoom);
        if ((taken += datagram.Length) == length)
            (next, taken) = (next + 1, 0);
        return true;
    }

    public void Dispose()
    {
        NativeMemory.Free(received);
        NativeMemory.Free(slots);
        NativeMemory.Free(bytes);
    }

    /// <summary>The system writes over the lengths of the slots that it fills.</summary>
    private void Clear()
    {
        for (var place = 0; place < count; place++)
        {
            var slot = slots + place;
            slot->Buffer = new LinuxCalls.Buffer { Start = bytes + (place * SlotLength), Length = IDatagramSocket.MaxDatagramLength };
            received[place].Message = LinuxCalls.Message.Of(slot->Address, AddressRoom, &slot->Buffer, &slot->Option);
        }

        next = count = 0;
    }

    private struct Slot
    {
        public LinuxCalls.Buffer Buffer;
        public LinuxCalls.Option Option;
        public fixed byte Address[AddressRoom];
    }
}
