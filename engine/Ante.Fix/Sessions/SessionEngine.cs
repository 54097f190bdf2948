using QuickFix;
using QuickFix.Logger;
using QuickFix.Store;

namespace Ante.Fix.Sessions;

/// <summary>
/// Makes QuickFIX/n's sessions, and passes their callbacks on. Only an acceptor can make them, so it has one that is never started.
/// It gives them no log, since QuickFIX/n logs whole messages, passwords too.
/// </summary>
internal sealed class SessionEngine : IApplication, IMessageStoreFactory, IDisposable
{
    private readonly string compId;
    private readonly ThreadedSocketAcceptor acceptor;
    private readonly Dictionary<string, FirmSession> sessions = [];

    public SessionEngine(string compId)
    {
        this.compId = compId;
        acceptor = new ThreadedSocketAcceptor(this, this, new SessionSettings(), (ILogFactory?)null, new QuickFix.FIX44.MessageFactory());
    }

    public IEnumerable<FirmSession> Sessions => sessions.Values;

    public FirmSession? Find(string name) => sessions.GetValueOrDefault(name);

    public void Add(FirmSession session)
    {
        var settings = new SettingsDictionary();
        settings.SetString(SessionSettings.CONNECTION_TYPE, "acceptor");
        settings.SetLong(SessionSettings.SOCKET_ACCEPT_PORT, 0);
        settings.SetBool(SessionSettings.NON_STOP_SESSION, true);
        settings.SetString(SessionSettings.DATA_DICTIONARY, Path.Combine(AppContext.BaseDirectory, "FIX44.xml"));
        settings.SetBool(SessionSettings.RESETSEQUENCE_MESSAGE_REQUIRES_ORIGSENDINGTIME, false);

        // Firms still send FIX 4.2's tags, and their own.
        settings.SetBool(SessionSettings.ALLOW_UNKNOWN_MSG_FIELDS, true);
        settings.SetBool(SessionSettings.VALIDATE_USER_DEFINED_FIELDS, false);

        sessions.Add(session.Login.Name, session);
        acceptor.AddSession(new SessionID(Fields.Version, compId, session.Login.Name), settings);
    }

    /// <summary>The acceptor would wait for a session that is logged on.</summary>
    public void Dispose()
    {
        foreach (var session in sessions.Values)
            session.Protocol.Disconnect("the gateway has stopped");
        acceptor.Dispose();
    }

    IMessageStore IMessageStoreFactory.Create(SessionID sessionId) => Of(sessionId).Reports;

    void IApplication.OnCreate(SessionID sessionID) => Of(sessionID).Protocol = Session.LookupSession(sessionID)!;

    void IApplication.OnLogon(SessionID sessionID) => Of(sessionID).NoteLogon();

    void IApplication.FromApp(Message message, SessionID sessionID) => Of(sessionID).NoteRequest(message);

    void IApplication.FromAdmin(Message message, SessionID sessionID) => Of(sessionID).NoteReceived(message);

    void IApplication.ToAdmin(Message message, SessionID sessionID) => Of(sessionID).NoteSending(message);

    void IApplication.ToApp(Message message, SessionID sessionID)
    {
    }

    void IApplication.OnLogout(SessionID sessionID)
    {
    }

    private FirmSession Of(SessionID id) => sessions[id.TargetCompID];
}
