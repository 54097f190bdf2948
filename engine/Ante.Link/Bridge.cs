namespace Ante.Link;

/// <summary>Makes each of two exchanges the other's away market. At each it is a member with the role of an exchange.</summary>
internal sealed class Bridge : IDisposable
{
    private readonly LinkEnd[] ends;

    /// <param name="report">Is told of each order, and of each session that is lost or comes back.</param>
    public Bridge(ClientOptions one, ClientOptions other, Action<string> report)
    {
        ends = [new LinkEnd(one, report), new LinkEnd(other, report)];
        ends[0].Face(ends[1]);
        ends[1].Face(ends[0]);
    }

    public bool IsUp => ends[0].IsUp && ends[1].IsUp;

    /// <exception cref="ConnectionException">An exchange could not be reached the first time, or a key is not an exchange's.</exception>
    public int DoWork() => ends[0].DoWork() + ends[1].DoWork();

    /// <summary>Sleeps until the first has news, so the second's waits for that long at most.</summary>
    public void Idle() => ends[0].Idle(TimeSpan.FromMilliseconds(1));

    /// <summary>Each exchange takes that as a disconnect, and forgets the other's quotes.</summary>
    public void Dispose() => Array.ForEach(ends, end => end.Dispose());
}
