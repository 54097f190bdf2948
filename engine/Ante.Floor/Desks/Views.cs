namespace Ante.Floor.Desks;

/// <summary>
/// Keeps a member's views current. It asks again only after something has happened, one question at a time, and for each no more often
/// than a person can read.
/// </summary>
internal sealed class Views
{
    private readonly Question post = new(TimeSpan.FromSeconds(1));
    private readonly Question orders = new(TimeSpan.FromMilliseconds(250));
    private readonly Dictionary<SeriesId, Question> books = [];

    // No event tells of a limit that another program has set.
    private readonly Every unannounced = new(TimeSpan.FromSeconds(5));
    private readonly Every anyBooks = new(TimeSpan.FromMilliseconds(50));
    private readonly byte[] buffer = new byte[ViewBooksEncoder.EmptyLength];
    private (long Number, Question Question)? asked;
    private View? arriving;
    private long orderChanges;
    private long activitySeen;

    public View Post => post.Answer;

    public View Orders => orders.Answer;

    public View? BooksOf(SeriesId series) => books.GetValueOrDefault(series)?.Answer;

    /// <summary>Everything is asked again at once: after a logon, and after a person's command.</summary>
    public void Refresh()
    {
        foreach (var question in books.Values.Append(post).Append(orders))
            question.Forget();
    }

    public void ForgetQuestion() => (asked, arriving) = (null, null);

    public void Ask(AnteClient client, Picture picture, IEnumerable<SeriesId> watched)
    {
        if (asked is not null)
            return;
        if (activitySeen != picture.Activity && unannounced.IsDue())
            (activitySeen, post.Version) = (picture.Activity, null);

        if (post.IsDue(picture.Standings))
            Send(client, post, new ViewPostEncoder(buffer).Encoded);
        else if (!Post.IsSupervisor && orders.IsDue(orderChanges))
            Send(client, orders, new ViewOrdersEncoder(buffer).Encoded);
        else if (anyBooks.IsDue())
            AskForBooks(client, picture, [.. watched]);
    }

    /// <summary>The lines of an answer come together just before it, but the answer may be to another program's question.</summary>
    public void Handle(ReadOnlySpan<byte> message, Picture picture)
    {
        var type = Schema.TypeOf(message);
        orderChanges += Blotter.ChangesOrders(type) ? 1 : 0;
        if (asked is not null && (View.IsLine(type) || type == MessageType.Indication))
            (arriving ??= new View()).Handle(message);
        if (type == MessageType.Indication)
            Post.Handle(message);
        else if (DisplayBookChangedDecoder.TryWrap(message, out var change))
            FollowDisplayBook(change, picture);
        if (!type.IsAnswer())
            return;

        if (asked is var (number, question) && number == Schema.AnsweredBy(message))
        {
            (asked, question.Answer) = (null, arriving ?? new View());
            question.Answer.Refusal = Desk.RefusalIn(message);
        }

        arriving = null;
    }

    private void AskForBooks(AnteClient client, Picture picture, HashSet<SeriesId> watched)
    {
        foreach (var series in books.Keys.Where(series => !watched.Contains(series)).ToList())
            books.Remove(series);
        foreach (var series in watched)
            books.TryAdd(series, new Question(TimeSpan.FromMilliseconds(250)));

        // A refusal stands until somebody's seat changes.
        foreach (var (series, question) in books.OrderBy(pair => pair.Value.Number))
        {
            if (!question.IsDue(question.Answer.Refusal is null ? picture.Activity : picture.Standings))
                continue;
            Send(client, question, new ViewBooksEncoder(buffer) { Series = series }.Encoded);
            return;
        }
    }

    private void Send(AnteClient client, Question question, Span<byte> command)
    {
        if (client.TrySend(command))
            asked = (question.Number = client.LastCommandNumber, question);
        else
            question.Version = null;
    }

    /// <summary>An order that is there already has only lost size, and keeps its clock.</summary>
    private void FollowDisplayBook(in DisplayBookChangedDecoder change, Picture picture)
    {
        var (key, className) = ((change.Owner, change.OrderId), picture.Board.Find(change.Series)?.Class.Name ?? "");
        if (change.Size == 0)
        {
            Post.Orders.Remove(key);
            return;
        }

        var isAssisted = change.Price is not null && Post.Classes.ContainsKey(className);
        Post.Orders[key] = Post.Orders.TryGetValue(key, out var known)
            ? known with { Size = change.Size }
            : new(change.Owner, change.OrderId, change.Series, change.Side, change.Price, change.Size, change.Origin)
            {
                Waits = OrderWait.Display,
                AssistAt = isAssisted ? change.Header.Time.AddNanoseconds(Post.Classes[className].AssistNs) : null,
            };
    }

    private sealed class Question(TimeSpan interval)
    {
        private readonly Every pace = new(interval);

        public View Answer { get; set; } = new();

        /// <summary>How much had happened when it was last asked, or null if it must be asked anyway.</summary>
        public long? Version { get; set; }

        /// <summary>Of the command that last asked it.</summary>
        public long Number { get; set; } = long.MinValue;

        public bool IsDue(long version)
        {
            if (Version == version || !pace.IsDue())
                return false;
            Version = version;
            return true;
        }

        public void Forget()
        {
            Version = null;
            pace.Hurry();
        }
    }
}
