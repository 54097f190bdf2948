using System.Diagnostics;
using Ante.AutoQuote;
using Ante.AutoQuote.Inputs;
using Ante.Client;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;

namespace Ante.Cli;

/// <summary>
/// Runs a participant's auto-quote on a live server and tells him how it goes. He has only this one trading session, so the lines
/// that he types go out on it too.
/// </summary>
internal sealed class AutoQuotePost : MessageHandler, IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(2);

    private readonly Transcriber transcriber = new(words => Console.WriteLine($"> {words}"));
    private readonly HashSet<RejectReason> toldOf = [];
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private readonly string member;
    private readonly IEnumerator<(int Number, string Text)>? lines;
    private Task<bool>? hasLine;
    private long accepted;
    private long refused;
    private bool hasFailed;
    private bool isLeaving;

    public AutoQuotePost(ClientOptions options, bool hasPrompt)
    {
        member = options.Key.Member.ToString();
        lines = hasPrompt ? TextSource.FromPath("-").Lines().Select(line => (line.Number, line.Text)).GetEnumerator() : null;
        Session = new AutoQuoteSession(options, this);
        Session.Quoter.Ended = (className, cause) =>
        {
            hasFailed = lines is null;
            Exit.Warn($"the auto-quote of {className} has ended: {cause}");
        };
    }

    public AutoQuoteSession Session { get; }

    public void Start(string className, QuoteInputs inputs)
    {
        if (Session.Quoter.Set(className, inputs) is { } why)
            throw new InputException($"{className}: {why}");

        var price = Session.Feed.Find(className)?.Underlying?.Dollars ?? inputs.Underlying;
        Console.WriteLine($"{member} auto-quotes {className} {(price is null ? "once the feed gives its price" : $"from {price:0.00##}")}");
    }

    /// <returns>The exit status.</returns>
    public int Run(TimeSpan longest, CancellationToken stop)
    {
        var started = Stopwatch.GetTimestamp();
        while (!stop.IsCancellationRequested && Stopwatch.GetElapsedTime(started) < longest)
        {
            Turn();
            if (lines is null ? !Session.Quoter.IsOn : !TakeLine(lines))
                break;
        }

        Leave();
        Console.WriteLine($"{accepted:N0} quotes accepted, {refused:N0} refused");
        return hasFailed ? Exit.CheckFailed : Exit.Fine;
    }

    public void Dispose() => Session.Client.LogOut();

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        transcriber.IsSilent = lines is null || isLeaving || !type.IsPrivateEvent() || type == MessageType.MassQuoteAnswer;
        if (type != MessageType.Abbos && !(transcriber.IsSilent && type.IsPrivateEvent()))
            transcriber.Handle(message);
        base.Handle(message);
    }

    protected override void OnLoggedOn(LoggedOnDecoder message) => transcriber.Introduce(message.Member, member);

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message)
    {
        (accepted, refused) = (accepted + message.Accepted, refused + message.Refusals.Count);
        foreach (var refusal in message.Refusals)
            TellOnce(refusal.Reason);
    }

    protected override void OnRejected(RejectedDecoder message)
    {
        if (lines is null)
            TellOnce(message.Reason);
    }

    private void TellOnce(RejectReason reason)
    {
        if (toldOf.Add(reason))
            Exit.Warn($"quotes are refused: {reason.Describe()}");
    }

    private void Turn()
    {
        if (Session.DoWork() == 0)
            Session.Client.WaitForData(Moment);
        if (Session.Client.WhyEnded is { } why)
            throw new ConnectionException($"the session ended: {why}");
    }

    private void Leave()
    {
        isLeaving = true;
        Session.Quoter.StopAll();
        var started = Stopwatch.GetTimestamp();
        while (Session.Quoter.IsOn || !Session.HasAllAnswers)
        {
            if (Stopwatch.GetElapsedTime(started) > LongestGoodbye)
                throw new ConnectionException("the exchange does not answer, so the quotes may still be in the market");
            Turn();
        }
    }

    /// <summary>A line waits for all that came before it, such as the quotes that a series needs to open.</summary>
    /// <returns>False at the end of the input.</returns>
    private bool TakeLine(IEnumerator<(int Number, string Text)> typed)
    {
        hasLine ??= Task.Run(typed.MoveNext);
        if (!hasLine.IsCompleted || !Session.IsUpToDate)
            return true;
        if (!hasLine.GetAwaiter().GetResult() || typed.Current.Text.Trim() is "quit" or "exit")
            return false;

        try
        {
            if (Obey(ScriptParser.Parse("stdin", typed.Current.Number, typed.Current.Text).Statement) is { } why)
                Console.WriteLine($"> rejected {why}");
        }
        catch (InputException problem)
        {
            Exit.Warn(problem.Message);
        }

        hasLine = null;
        return true;
    }

    private string? Obey(Statement? statement)
    {
        switch (statement)
        {
            case null:
                return null;
            case AutoQuoteStatement word when IsOwn(word.Sender):
                return Session.Quoter.Obey(word, transcriber.IdOf);
            case Send send when IsOwn(send.Sender)
                && send.Encode(buffer, transcriber.IdOf) is var command && Schema.TypeOf(command).IsCommand():
                Session.SendByHand(command);
                return null;
            default:
                return $"only {member}'s own commands can be sent from here";
        }
    }

    private bool IsOwn(string sender) => sender.Equals(member, StringComparison.OrdinalIgnoreCase);
}
