namespace Ante.Client;

/// <summary>
/// The operator's trading session with each partition. All must be reached. Taking them displaces any other such program from all before
/// anything is read, so two never work on the venue at once.
/// </summary>
internal sealed class OperatorDesks : IDisposable
{
    private readonly List<OperatorDesk> desks = [];

    /// <exception cref="ConnectionException">A partition cannot be reached.</exception>
    public OperatorDesks(ClientOptions options)
    {
        var how = options with { Session = SessionOptions.Feed, IsGuest = true, ReconnectTimeout = TimeSpan.Zero };
        try
        {
            foreach (var (place, partition) in options.Venue!.Partitions.Index())
                desks.Add(new OperatorDesk(partition.Name, how.ForPartition(place), Idle));
            while (desks.Find(desk => !desk.Client.IsReady) is { } awaited)
                Idle(awaited);
        }
        catch (ConnectionException)
        {
            desks.ForEach(desk => desk.Client.Dispose());
            throw;
        }
    }

    public IReadOnlyList<OperatorDesk> All => desks;

    public void Dispose() => desks.ForEach(desk => desk.Client.LogOut());

    private void Idle(OperatorDesk awaited)
    {
        if (desks.Sum(desk => desk.Client.Poll()) == 0)
            awaited.Client.WaitForData(ServerSession.Moment);
        if (desks.Find(desk => desk.Client.WhyEnded is not null) is { } lost)
            throw new ConnectionException($"{lost.Name}: {lost.Client.WhyEnded}");
    }
}
