using Adaptive.Aeron;
using Adaptive.Aeron.Exceptions;
using Adaptive.Aeron.Status;
using Adaptive.Agrona;
using Adaptive.Agrona.Concurrent;

namespace Ante.MediaDriver;

/// <summary>
/// One official client, made again whenever the driver has gone. Its conductor runs on the owner's thread, so no buffer is ever unmapped
/// while the owner reads it.
/// </summary>
internal sealed class DriverLink(string? directory, Action<string> report) : IErrorHandler, IPublicationErrorFrameHandler, IDisposable
{
    private const long TendNs = Timing.MillisecondNs;
    private const long RetryNs = 200 * Timing.MillisecondNs;

    private readonly string folder = directory ?? AeronClient.Context.GetAeronDirectoryName();
    private Task<AeronClient>? connecting;
    private long nextTendNs = long.MinValue;
    private string? lastError;
    private string? reported;

    /// <summary>Null while there is no driver.</summary>
    public AeronClient? Client { get; private set; }

    /// <summary>A publication's registration, and the words with which its receiver has rejected it.</summary>
    public Action<long, string>? OnRejected { get; set; }

    public static string WordsOf(Exception problem) => problem.GetBaseException().Message.Split('\n')[0];

    /// <summary>Blocks, for up to the official client's ten seconds.</summary>
    /// <exception cref="IOException">No driver runs there.</exception>
    public AeronClient Connect()
    {
        if (!File.Exists(Path.Combine(folder, CncFileDescriptor.CNC_FILE)))
            throw new IOException($"no media driver runs in {folder}");

        // The usual handler of errors ends the process.
        var context = new AeronClient.Context()
            .AeronDirectoryName(folder)
            .UseConductorAgentInvoker(true)
            .ErrorHandler(this)
            .SubscriberErrorHandler(RethrowingErrorHandler.INSTANCE)
            .PublicationErrorFrameHandler(this);
        try
        {
            return AeronClient.Connect(context);
        }
        catch (DriverTimeoutException problem)
        {
            throw new IOException($"no media driver runs in {folder}: {WordsOf(problem)}");
        }
    }

    /// <returns>Whether it was time to, which is when the owner should look at what the driver has done.</returns>
    public bool Tend(long nowNs)
    {
        if (nowNs < nextTendNs)
            return false;

        nextTendNs = nowNs + TendNs;
        if (Client is null)
            KeepConnecting(nowNs);
        Client?.ConductorAgentInvoker.Invoke();
        if (Client is { IsClosed: true } or { ConductorAgentInvoker.IsClosed: true })
        {
            Client.Dispose();
            Client = null;
            Report($"the media driver was lost: {lastError}");
        }

        return true;
    }

    /// <summary>What is said again and again is said once.</summary>
    public void Report(string words)
    {
        if (words != reported)
            report(reported = words);
    }

    /// <summary>The conductor's last exception says only that it has ended. The one before has the cause.</summary>
    public void OnError(Exception exception) => lastError = exception is AgentTerminationException ? lastError : WordsOf(exception);

    public void OnPublicationError(PublicationErrorFrame errorFrame) =>
        OnRejected?.Invoke(errorFrame.RegistrationId(), errorFrame.ErrorMessage());

    public void Dispose()
    {
        Client?.Dispose();
        connecting?.ContinueWith(
            late => late.Result.Dispose(), default, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
        (Client, connecting, nextTendNs) = (null, null, long.MaxValue);
    }

    private void KeepConnecting(long nowNs)
    {
        connecting ??= Task.Factory.StartNew(Connect, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!connecting.IsCompleted)
            return;

        if (connecting.Exception is { } problem)
        {
            Report(WordsOf(problem));
            nextTendNs = nowNs + RetryNs;
        }
        else
        {
            Client = connecting.Result;
            if (reported is not null)
                Report("the media driver is back");
        }

        connecting = null;
    }
}
