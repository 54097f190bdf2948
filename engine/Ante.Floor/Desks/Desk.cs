using Ante.Scripts.Parsing;

namespace Ante.Floor.Desks;

internal sealed record Notice(long Number, Timestamp Time, string Words);

/// <summary>A member who has a screen open: his session alongside his programs, the commands that he types, and his views.</summary>
internal sealed class Desk(FloorOptions options, MemberName member, Blotter blotter) : MessageHandler, IDisposable
{
    private const int MaxUnanswered = 32;

    private readonly Link link = new(options, member, SessionOptions.Alongside);
    private readonly Dictionary<long, (Typed Line, MemberName? Admits)> unanswered = [];
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private Picture? picture;

    public MemberName Member => member;

    public string Name { get; } = member.ToString();

    public Blotter Blotter => blotter;

    public Views Views { get; } = new();

    public View Standing => Views.Post;

    public Latest<Notice> Notices { get; } = new(30);

    public List<Screen> Screens { get; } = [];

    public string? WhyDown => picture?.Names.FindMember(Name) is null ? $"{Name} has not been admitted" : link.WhyDown;

    public static string? RefusalIn(ReadOnlySpan<byte> answer) =>
        RejectedDecoder.TryWrap(answer, out var rejected) ? Scripts.Running.Transcriber.ReasonIn(rejected)
        : MassQuoteAnswerDecoder.TryWrap(answer, out var quotes) && quotes.Refusals.Count > 0 ? $"{quotes.Refusals.Count} were refused"
        : null;

    public Screen Open(long lastEvent)
    {
        blotter.HasOwnSession = true;
        if (blotter.ReachBackTo(lastEvent))
            link.End("catching up");
        Screens.Add(new Screen(this));
        return Screens[^1];
    }

    /// <param name="current">Null while the console has lost the exchange.</param>
    public int DoWork(Picture? current)
    {
        picture = current ?? picture;
        if (current?.Names.FindMember(Name) is not null && link.IsDueToConnect)
            Connect();

        var work = link.Poll();
        if (link.Ready is not { } client)
            GiveUpAnswers();
        else if (current is not null)
            Views.Ask(client, current, Screens.Select(screen => screen.BooksWatched).OfType<SeriesId>());
        return work;
    }

    /// <summary>The line is a script's, without the member's name at its head.</summary>
    public void Send(Typed line)
    {
        try
        {
            if (TrySend(line) is { } why)
                line.Refuse(why);
        }
        catch (FormatException problem)
        {
            line.Refuse(problem.Message);
        }
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        blotter.Handle(message);
        Views.Handle(message, picture!);
        if (type == MessageType.LoggedOn)
            Views.Refresh();
        else if (type.IsAnswer() && unanswered.Remove(Schema.AnsweredBy(message), out var sent))
            Answer(sent.Line, sent.Admits, RefusalIn(message));
        else if (IsNotice(type) && Schema.HeaderOf(message) is var header && picture!.Describe(message) is { Length: > 0 } words)
            Notices.Add(header.Number, new Notice(header.Number, header.Time, words), header.Time);
    }

    public void Dispose()
    {
        blotter.HasOwnSession = false;
        link.Dispose();
    }

    /// <summary>What a person should be told, and no panel shows.</summary>
    private static bool IsNotice(MessageType type) => type
        is MessageType.OrderCancelled or MessageType.OrderDisplayed or MessageType.QuoteRevised or MessageType.EmergencyQuoted
        or MessageType.QuotePulled or MessageType.RiskLimitReached or MessageType.KillSwitchChanged or MessageType.SeriesSkipped
        or MessageType.BrokerWorking or MessageType.LinkageEnded or MessageType.QuoteAssistChanged or MessageType.AssignmentChanged
        or MessageType.NullificationChanged or MessageType.TakeSizeChanged or MessageType.AutoExNotice or MessageType.Declined
        or MessageType.Delivered or MessageType.LinkageOrder or MessageType.LinkageFilledLate or MessageType.PetitionChanged;

    /// <summary>A logon fails for good if the events that it asks for are pruned, or were another exchange's.</summary>
    private void Connect()
    {
        if (link.WasRefused)
            blotter.StartAgain();
        link.Connect(this, blotter.NextEvents(options.Venue?.Partitions.Count ?? 1));
    }

    private string? TrySend(Typed line)
    {
        var encode = ScriptParser.ParseCommand(Name, line.Text);
        if (link.Ready is not { } client || picture is null)
            return $"not sent: {WhyDown}";

        var command = encode(buffer, picture.Names.IdOf);
        if (!Schema.TypeOf(command).IsCommand())
            return "only the server itself sends this";
        if (unanswered.Count == MaxUnanswered || !client.TrySend(command))
            return "not sent: the exchange has yet to answer the commands before it";

        unanswered[client.LastCommandNumber] = (line, AdmitMemberDecoder.TryWrap(command, out var admission) ? admission.Name : null);
        return null;
    }

    private void Answer(Typed line, MemberName? admits, string? refusal)
    {
        if (refusal is not null)
        {
            line.Refuse(refusal);
            return;
        }

        line.Accept();
        picture!.Activity++;
        Views.Refresh();
        try
        {
            if (admits is { } admitted)
                options.Admitted(admitted);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            line.Refuse($"admitted, but its key could not be written: {problem.Message}");
        }
    }

    /// <summary>A person's command is never sent twice, since he may have thought better of it by then.</summary>
    private void GiveUpAnswers()
    {
        foreach (var (line, _) in unanswered.Values)
            line.Refuse("the connection was lost before the answer, so it may or may not have been done");
        unanswered.Clear();
        Views.ForgetQuestion();
    }
}
