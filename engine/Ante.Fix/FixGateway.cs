using System.Net;

namespace Ante.Fix;

/// <summary>
/// The whole gateway, as one agent. All that a turn changes is one transaction, and no byte leaves for a firm or the exchange until
/// that is on the disk. So after a crash, sequence numbers, reports, orders and the place in the exchange's events all agree.
/// </summary>
internal sealed class FixGateway : IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan Nap = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Lull = TimeSpan.FromSeconds(1);

    private readonly GatewayOptions options;
    private readonly Database database;
    private readonly Doorway doorway;
    private readonly SessionEngine engine;
    private readonly Dictionary<string, Desk> desks = [];
    private readonly Allowance housekeeping;
    private long workedAt;
    private bool hasStarted;
    private bool isStopping;

    /// <exception cref="IOException">The database cannot be used, or the port is taken.</exception>
    public FixGateway(GatewayOptions options)
    {
        (this.options, housekeeping) = (options, new Allowance(1, TimeSpan.FromSeconds(1), options.Time));
        database = new Database(options.Folder);
        try
        {
            doorway = new Doorway(options, FindSession);
        }
        catch (IOException)
        {
            database.Dispose();
            throw;
        }

        engine = new SessionEngine(options.CompId);
        ReadLogins();
    }

    public IPEndPoint Address => doorway.Address;

    /// <summary>True until each member's first logon to the exchange has succeeded or failed.</summary>
    public bool IsStarting => desks.Values.Any(desk => desk.Link.IsLoggingOn);

    public bool HasFirms => engine.Sessions.Any(session => session.IsConnected);

    public int DoWork()
    {
        if (housekeeping.TryTake())
        {
            ReadLogins();
            Pruning.Prune(database, options.Time.GetUtcNow() - Limits.History);
        }

        // Sessions come first, so that a firm that reconnects at once finds its old connection gone.
        var work = engine.Sessions.Sum(session => session.Receive());

        // At the start, a ClOrdID could be judged by an order or a day that has ended meanwhile.
        hasStarted = hasStarted || !IsStarting;
        work += hasStarted && !isStopping ? doorway.Admit() : 0;
        work += desks.Values.Sum(desk => desk.DoWork());
        work += engine.Sessions.Sum(session => session.Send());
        database.Commit();

        work += desks.Values.Sum(desk => desk.Link.SendStaged()) + doorway.Flush();
        workedAt = work > 0 ? options.Time.GetTimestamp() : workedAt;
        return work;
    }

    /// <summary>One thread cannot wait on both kinds of socket, so it waits on the kind that is likelier to speak next.</summary>
    public void Idle()
    {
        if (desks.Values.FirstOrDefault(desk => desk.AwaitsAnswer) is { } waiting)
            waiting.WaitForAnswer(Moment);
        else if (!hasStarted || isStopping)
            Thread.Sleep(Moment);
        else
            doorway.WaitForData(options.Time.GetElapsedTime(workedAt) < Lull ? Moment : Nap);
    }

    /// <summary>Asks each firm to log out, which it does in the turns that follow.</summary>
    public void LogFirmsOut()
    {
        isStopping = true;
        foreach (var session in engine.Sessions)
            session.LogOut("the gateway is stopping");
    }

    /// <summary>Leaves the exchange in good order, so that cancel on disconnect does not apply.</summary>
    public void LeaveExchange()
    {
        foreach (var desk in desks.Values)
            desk.Link.LogOut();
        database.Commit();
    }

    /// <summary>Stores and sends nothing more, as a crash would.</summary>
    public void Dispose()
    {
        doorway.Dispose();
        engine.Dispose();
        foreach (var desk in desks.Values)
            desk.Link.Dispose();
        database.Dispose();
    }

    private FirmSession? FindSession(string name)
    {
        ReadLogins();
        return engine.Find(name);
    }

    private void ReadLogins()
    {
        if (!database.WasChangedByOthers())
            return;

        foreach (var logins in new Logins(database).All().GroupBy(login => login.Member))
        {
            if (!desks.TryGetValue(logins.Key, out var desk))
                desk = desks[logins.Key] = new Desk(logins.Key, database, options);
            foreach (var login in logins)
                (engine.Find(login.Name) ?? Open(login, desk)).Change(login);
            desk.Serve([.. logins.Select(login => engine.Find(login.Name)!)]);
        }
    }

    private FirmSession Open(Login login, Desk desk)
    {
        var session = new FirmSession(login, new ReportStore(database, login.Name, options.Time), desk.Intake.Take, options);
        engine.Add(session);
        return session;
    }
}
