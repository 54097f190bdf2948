using QuickFix;

namespace Ante.Fix.Sessions;

/// <summary>One FIX session, connected or not: moves messages between its connection, QuickFIX/n and its member's desk.</summary>
internal sealed class FirmSession(Login login, ReportStore reports, Action<FirmSession, Message> take, GatewayOptions options)
{
    private const int MessagesPerTurn = 200;

    private readonly Allowance rate = new(Limits.MessagesPerSecond, TimeSpan.FromSeconds(1), options.Time);
    private readonly Queue<Message> requests = [];
    private Visit? visit;

    public Login Login { get; private set; } = login;

    public ReportStore Reports => reports;

    public Session Protocol { get; set; } = null!;

    public bool IsConnected => visit is not null;

    public void Attach(FirmConnection connection, Incoming logon)
    {
        visit = new Visit(connection, new Receipts(Protocol, reports, options.Time), new Resends(Protocol));
        Protocol.Logon();
        Protocol.SetResponder(connection);
        Pass(logon.Text);
        if (!Protocol.IsLoggedOn)
            connection.Close("its Logon is not valid");
        EndIfClosed();
    }

    /// <summary>Whoever has the old password must not stay.</summary>
    public void Change(Login changed)
    {
        if (changed != Login && visit is not null)
            LogOutNow("the session's password was changed or revoked");
        Login = changed;
    }

    public void LogOut(string why)
    {
        visit?.Receipts.AskNow();
        Protocol.Logout(why);
    }

    public int Receive()
    {
        var count = 0;
        for (; visit is not null && count < MessagesPerTurn && rate.TryTake(); count++)
        {
            if (visit.Connection.Read() is not { } text)
            {
                rate.GiveBack();
                break;
            }

            // FIX has a garbled message ignored. The gap that it leaves brings it again.
            if (Incoming.TryRead(text) is { } incoming)
                Receive(visit, incoming.Message, incoming.Text);
        }

        if (visit is { HeldLogout: { } logout } && (visit.Connection.WhyClosed is not null || !visit.Receipts.IsAwaited))
            AnswerLogout(logout);
        EndIfClosed();
        return count;
    }

    public int Send()
    {
        var work = 0;
        if (visit is { HeldLogout: null })
        {
            work = visit.Connection.HasRoom && Protocol is { IsLoggedOn: true, IsEnabled: true } ? SendReports(visit) : 0;
            Protocol.Next();
            EndIfClosed();
        }

        reports.SaveNumbers();
        return work;
    }

    public void NoteLogon()
    {
        visit!.Receipts.Forget();
        options.Log($"{Login.Name}: logged on from {visit.Connection.From}");
    }

    /// <summary>It is handled once QuickFIX/n has returned, so that a fault of the gateway's is not taken for the firm's.</summary>
    public void NoteRequest(Message message) => requests.Enqueue(message);

    public void NoteReceived(Message message)
    {
        if (message.Type() == MsgType.LOGON)
            visit!.IsResetting = message.IsSet(Tags.ResetSeqNumFlag);
        else if (message.Type() == MsgType.LOGOUT)
            visit!.WhyEnded ??= "it logged out";
    }

    public void NoteSending(Message message)
    {
        if (message.Type() == MsgType.LOGON && visit!.IsResetting)
            message.Put(Tags.ResetSeqNumFlag, "Y");
        else if (message.Type() == MsgType.LOGOUT && visit is not null)
            visit.WhyEnded ??= message.Get(Tags.Text) ?? "it broke the session's rules, and was logged out";
        else if (message.Type() == MsgType.REJECT)
            Incoming.Explain(message);
    }

    private int SendReports(Visit visit)
    {
        if (visit.Resends.Next() is { } request)
        {
            Pass(request);
            visit.Receipts.Forget();
            return 1;
        }

        var count = reports.SendWaiting(MessagesPerTurn, report => Protocol.Send(report));
        visit.Receipts.AskIfDue();
        return count;
    }

    private void Receive(Visit visit, Message message, string text)
    {
        var (type, number) = (message.Type(), message.Header.GetNumber(Tags.MsgSeqNum));
        if (type == MsgType.HEARTBEAT)
            visit.Receipts.Take(message);
        if (visit.HeldLogout is not null)
            return;

        if (number > reports.NextTargetMsgSeqNum && ++visit.MessagesAhead > Limits.MessagesAhead)
        {
            visit.Connection.Close($"it sent {Limits.MessagesAhead:N0} messages beyond a gap that it did not fill");
        }
        else if (WhyUnfit(message) is { } why)
        {
            LogOutNow(why);
        }
        else if (type == MsgType.LOGOUT && Protocol.IsEnabled && visit.Receipts.AskNow())
        {
            visit.HeldLogout = message;
        }
        else if (type == MsgType.LOGOUT)
        {
            AnswerLogout(message);
        }
        else if (type == MsgType.RESEND_REQUEST)
        {
            Pass(visit.Resends.Begin(message));
            visit.Receipts.Forget();
        }
        else if (type == MsgType.SEQUENCE_RESET)
        {
            TakeSequenceReset(message, text);
        }
        else
        {
            Pass(text);
        }
    }

    /// <summary>QuickFIX/n would count a message of another version whatever its number, and take a second Logon on any terms.</summary>
    private string? WhyUnfit(Message message) =>
        message.Type() == MsgType.LOGON ? LogonTerms.WhyMisaddressed(message, options.CompId) ?? LogonTerms.WhyUnsound(message, Protocol)
        : message.Header.Get(Tags.BeginString) != Fields.Version ? $"BeginString must be {Fields.Version}"
        : null;

    private void LogOutNow(string why)
    {
        LogOut(why);
        Protocol.Next();
        visit!.Connection.Close("it was logged out");
    }

    /// <summary>
    /// QuickFIX/n would reject a gap fill that it has had already. And it would go on waiting for the resend that one has ended, and so
    /// not ask for a gap that came next, until it is shown the last number that was filled.
    /// </summary>
    private void TakeSequenceReset(Message reset, string text)
    {
        var expected = reports.NextTargetMsgSeqNum;
        if (reset.IsSet(Tags.GapFillFlag) && reset.Header.IsSet(Tags.PossDupFlag) && reset.GetNumber(Tags.NewSeqNo) < expected
            && reset.Header.GetNumber(Tags.MsgSeqNum) < expected)
        {
            return;
        }

        Pass(text);
        if (reports.NextTargetMsgSeqNum is var next && next > expected)
            Protocol.Verify(Fields.Envelope(MsgType.HEARTBEAT, Login.Name, options.CompId, next - 1), checkTooLow: false);
    }

    /// <summary>QuickFIX/n counts a Logout whatever its number, which after a gap would pass over one of the firm's orders.</summary>
    private void AnswerLogout(Message logout)
    {
        var expected = reports.NextTargetMsgSeqNum;
        Pass(logout.ConstructString());
        if (logout.Header.GetNumber(Tags.MsgSeqNum) != expected)
            reports.NextTargetMsgSeqNum = expected;
        else if (visit!.Receipts.LastHeartbeat == expected + 1)
            reports.NextTargetMsgSeqNum = expected + 2;
        visit!.Connection.Close("it logged out");
    }

    private void Pass(string text)
    {
        try
        {
            Protocol.Next(text);
        }
        catch (Exception problem) when (problem is not IOException)
        {
            // QuickFIX/n throws many kinds, and their words may quote a whole message.
            visit!.Connection.Close("it sent a message that the session cannot take");
        }

        while (requests.TryDequeue(out var request))
            take(this, request);
    }

    private void EndIfClosed()
    {
        if (visit?.Connection.WhyClosed is not { } why)
            return;
        options.Log($"{Login.Name}: disconnected: {visit.WhyEnded ?? why}");
        Protocol.Disconnect(why);
        visit = null;
    }

    /// <summary>What lasts only as long as one connection.</summary>
    private sealed record Visit(FirmConnection Connection, Receipts Receipts, Resends Resends)
    {
        public bool IsResetting { get; set; }

        public int MessagesAhead { get; set; }

        /// <summary>The firm's Logout, which waits for its last receipt.</summary>
        public Message? HeldLogout { get; set; }

        public string? WhyEnded { get; set; }
    }
}
