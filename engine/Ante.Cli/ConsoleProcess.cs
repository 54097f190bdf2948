using System.Net;
using Ante.Cli.Commands;

namespace Ante.Cli;

/// <summary>
/// A server's floor console. It has a process of its own, since collecting its garbage would stop the exchange's threads too. If that
/// process ends, it is started again at the same address.
/// </summary>
internal sealed class ConsoleProcess : IDisposable
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource stopping;
    private readonly Thread keeper;
    private Child child;

    /// <exception cref="InputException">It cannot listen there.</exception>
    public ConsoleProcess(string data, IPEndPoint listen, string[] hostNames, Action<string> warn, CancellationToken stop)
    {
        Child Start(int port, CancellationToken giveUp) => new(
            [
                FloorCommand.Name, "--data", data, "--web", $"{new IPEndPoint(listen.Address, port)}", Child.Flag,
                .. hostNames.SelectMany(name => new[] { "--web-host", name }),
            ],
            FloorCommand.Ready,
            giveUp);

        child = Start(listen.Port, stop);
        Address = child.Address ?? throw new InputException(child.WhyEnded!);
        stopping = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var port = new Uri(Address).Port;
        keeper = new Thread(() => Keep(() => Start(port, CancellationToken.None), warn)) { Name = "ante-console", IsBackground = true };
        keeper.Start();
    }

    public string Address { get; }

    public void Dispose()
    {
        stopping.Cancel();
        keeper.Join();
        child.Dispose();
        stopping.Dispose();
    }

    private void Keep(Func<Child> start, Action<string> warn)
    {
        while (!stopping.Token.WaitHandle.WaitOne(BetweenLooks))
        {
            if (child.WhyEnded is not { } why)
                continue;

            warn($"the console has ended, and is started again: {why}");
            child.Dispose();
            child = start();
        }
    }
}
