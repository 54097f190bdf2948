using System.Runtime.InteropServices;
using Ante.Load.Measuring;

namespace Ante.Cli;

/// <summary>
/// Turns the first Ctrl-C, SIGTERM or hang-up into a request to stop in good order. A second ends the process at once, and takes its
/// scratch folders with it.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private int signals;

    public Interruption() => registrations = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], Register);

    /// <summary>The process is about to end with nothing disposed.</summary>
    public event Action? Ending;

    public CancellationToken Token => source.Token;

    /// <summary>For a reason that is no signal.</summary>
    public void Stop() => source.Cancel();

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private PosixSignalRegistration Register(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = Interlocked.Increment(ref signals) == 1;
        if (context.Cancel)
        {
            Stop();
            return;
        }

        Ending?.Invoke();
        ScratchFolder.AbandonAll();
    });
}
