using System.Text;
using Adaptive.Aeron;
using Adaptive.Aeron.Exceptions;
using Adaptive.Agrona.Concurrent;
using StockPublication = Adaptive.Aeron.Publication;

namespace Ante.MediaDriver;

/// <summary>
/// One stream. The official publication refuses a message until it is connected, and while its receiver is behind. Ours must take one
/// then too, so such messages wait here.
/// </summary>
/// <param name="behind">Its sender's list of those that have messages waiting.</param>
/// <param name="message">Its sender's, to put over each message in turn.</param>
internal sealed class DriverPublication(
    Destination destination, SenderOptions options, List<DriverPublication> behind, UnsafeBuffer message, long openedNs) : IPublication
{
    // The driver's own are 16 and 64 MiB, and it maps three for each session.
    private const string TermLength = "2m";

    private readonly WaitingMessages waiting = new(options.BufferLength);
    private AeronClient? client;
    private ExclusivePublication? stock;
    private byte[] rejection = [];
    private long? closedNs;

    public PublicationState State { get; private set; } = PublicationState.Connecting;

    public ReadOnlySpan<byte> RejectionText => rejection;

    public long Backlog => waiting.Length;

    /// <summary>The driver fills the datagrams.</summary>
    public int RoomInDatagram => int.MaxValue;

    public long? Registration { get; private set; }

    public bool IsClosing { get; private set; }

    private bool IsOver => State is PublicationState.NeverConnected or PublicationState.Rejected or PublicationState.ReceiverLeft;

    public bool TryOffer(ReadOnlySpan<byte> offered)
    {
        if (IsClosing)
            return false;
        if (Backlog > 0)
            return waiting.TryAdd(offered);
        if (TrySend(offered))
            return true;

        if (!behind.Contains(this))
            behind.Add(this);
        return waiting.TryAdd(offered);
    }

    public void Close() => IsClosing = true;

    public void Fail(string words) => (State, rejection) = (PublicationState.Rejected, Encoding.UTF8.GetBytes(words));

    public int SendWaiting()
    {
        var count = 0;
        for (; Backlog > 0 && TrySend(waiting.First); count++)
            waiting.RemoveFirst();
        return count;
    }

    /// <returns>False once it has closed.</returns>
    public bool Tend(DriverLink link, long nowNs)
    {
        if (client is not null && client != link.Client)
            (State, client, stock) = (IsOver ? State : PublicationState.ReceiverLeft, null, null);
        if (!IsOver && stock is null && link.Client is not null)
            Add(link);
        if (!IsOver)
            State = StateAt(nowNs);
        if (!IsClosing)
            return true;

        closedNs ??= nowNs;
        if (Backlog > 0 && !IsOver && State != PublicationState.Disconnected && nowNs - closedNs < options.Linger.ToNs())
            return true;

        // An end of stream promises that nothing is missing, and the driver would hold the rest for a stalled receiver for ever.
        if (Backlog > 0)
            stock?.RevokeOnClose();
        waiting.Clear();
        if (stock is not null)
            stock.Dispose();
        else if (Registration is { } pending)
            client?.AsyncRemovePublication(pending);
        (State, stock) = (PublicationState.Closed, null);
        return false;
    }

    private void Add(DriverLink link)
    {
        try
        {
            client = link.Client!;
            Registration ??= client.AsyncAddExclusivePublication(
                ChannelUris.With(destination.Channel!, "term-length", TermLength), destination.StreamId);
            stock = client.GetExclusivePublication(Registration.Value);
        }
        catch (Exception problem) when (problem is AeronException or ArgumentException)
        {
            Registration = null;
            Fail($"the media driver cannot send to {destination.Channel}: {DriverLink.WordsOf(problem)}");
            link.Report(Encoding.UTF8.GetString(rejection));
        }
    }

    private PublicationState StateAt(long nowNs) =>
        stock?.IsConnected == true ? PublicationState.Connected
        : State != PublicationState.Connecting ? PublicationState.Disconnected
        : !destination.IsShared && nowNs - openedNs >= options.ConnectTimeout.ToNs() ? PublicationState.NeverConnected
        : PublicationState.Connecting;

    private unsafe bool TrySend(ReadOnlySpan<byte> bytes)
    {
        if (stock is null)
            return false;

        fixed (byte* start = bytes)
        {
            message.Wrap((IntPtr)start, bytes.Length);
            var position = stock.Offer(message, 0, bytes.Length);

            // It has only turned to its next term.
            return (position == StockPublication.ADMIN_ACTION ? stock.Offer(message, 0, bytes.Length) : position) > 0;
        }
    }
}
