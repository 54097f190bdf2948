namespace Ante.Floor.Screens;

internal enum Tab
{
    Market,
    Trade,
    Post,
    Control,
    Reports,
}

/// <summary>What a browser is looking at. Whatever it leaves out, or names wrongly, is the first that there is.</summary>
internal sealed record Watch(Tab Tab = Tab.Market, string? ClassName = null, string? Expiry = null, int? Series = null);

/// <summary>A command that a person sent, and what became of it.</summary>
internal sealed record Typed(long Number, Timestamp Time, string Text)
{
    /// <summary>Null until it is answered.</summary>
    public string? Answer { get; private set; }

    public bool IsRefused { get; private set; }

    public void Accept() => Answer = "accepted";

    public void Refuse(string why) => (Answer, IsRefused) = (why, true);
}

/// <summary>One browser's tab. Nothing queues for it: each frame is made from how things are by then.</summary>
internal sealed class Screen(Desk desk)
{
    private const int CommandsPerSecond = 20;

    private readonly Every second = new(TimeSpan.FromSeconds(1));
    private long typed;
    private int typedThisSecond;

    public Desk Desk => desk;

    public Watch Watch { get; set; } = new();

    public Latest<Typed> Commands { get; } = new(30);

    public SeriesId? BooksWatched => Watch is { Tab: Tab.Trade or Tab.Post, Series: { } id } ? new SeriesId(id) : null;

    public Typed Send(string text, Timestamp now)
    {
        var line = new Typed(++typed, now, text);
        Commands.Add(line.Number, line);
        typedThisSecond = second.IsDue() ? 1 : typedThisSecond + 1;
        if (typedThisSecond > CommandsPerSecond)
            line.Refuse($"not sent: a screen sends at most {CommandsPerSecond} commands a second");
        else
            desk.Send(line);
        return line;
    }
}
