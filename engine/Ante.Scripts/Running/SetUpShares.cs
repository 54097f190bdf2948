using System.Text;
using Ante.Client;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

/// <summary>
/// A venue's set-up, as a script for each partition. The whole is tried on one market, which shows the class that each line is about. A
/// line that is another partition's is left blank, so that every line keeps its number.
/// </summary>
internal sealed class SetUpShares : MessageHandler
{
    private readonly VenueFile venue;
    private readonly Transcriber transcriber;
    private readonly StringBuilder[] scripts;
    private readonly List<string> rejections = [];
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];
    private SeriesId? subject;
    private string? rejection;
    private bool hasAdmitted;

    private SetUpShares(VenueFile venue)
    {
        (this.venue, scripts) = (venue, [.. venue.Partitions.Select(_ => new StringBuilder())]);
        transcriber = new Transcriber(words => rejection = words.StartsWith("rejected", StringComparison.Ordinal) ? words : rejection)
        {
            Listener = this,
        };
    }

    public IReadOnlyList<string> Scripts => Array.ConvertAll(scripts, script => script.ToString());

    public IEnumerable<MemberName> Members => transcriber.MemberNames.Select(name => new MemberName(name));

    /// <summary>What the market refused, each with its file and line. Those lines are in no share.</summary>
    public IReadOnlyList<string> Rejections => rejections;

    /// <exception cref="InputException">A line cannot be read, or has no partition.</exception>
    public static SetUpShares Of(TextSource script, VenueFile venue)
    {
        var shares = new SetUpShares(venue);
        var runner = new ScriptRunner(new SimulatedVenue(shares.transcriber), shares.transcriber);
        var lastNumber = 0;
        foreach (var line in ScriptParser.Parse(script.Within(TextSource.HeldScript)).Where(line => line.Statement is not null))
        {
            if (lastNumber == 0 && line.Statement is not SetDate)
                SetUp.Start(runner, clock: null);
            Array.ForEach(shares.scripts, share => share.Append('\n', line.Number - lastNumber - 1));
            shares.Add(script.Name, line, runner);
            lastNumber = line.Number;
        }

        return shares;
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        hasAdmitted |= type == MessageType.MemberAdmitted;
        if (type == MessageType.SeriesListed || type.IsPrivateEvent())
            subject ??= MessageFields.TryRead<SeriesId>(message, MessageFields.Of(type).Series, out var series) ? series : null;
    }

    private void Add(string file, ScriptLine line, ScriptRunner runner)
    {
        var send = line.Statement as Send;
        send = send is { WithNoSuchSender: { } operators } && transcriber.FindMember(send.Sender) is null ? operators : send;
        var command = send?.Encode(buffer, transcriber.IdOf).ToArray() ?? [];
        (subject, rejection, hasAdmitted) = (null, null, false);
        runner.Run(line.Statement);
        if (rejection is not null)
            rejections.Add($"{file}:{line.Number}: {rejection}");
        else if (MessageFields.Of(Schema.TypeOf(command)).Serial > 0)
            throw new InputException(file, line.Number, "each partition numbers its own trades and links, so a set-up cannot name one");

        var className = rejection is null ? (line.Statement as AutoQuoteStatement)?.ClassName ?? ClassIn(command) : null;
        int? home = className is null ? null : PlaceOf(className)
            ?? throw new InputException(file, line.Number, $"{venue.Path} has no partition for the class {className}");
        foreach (var (place, script) in scripts.Index())
            script.Append(rejection is null ? ShareOf(line.Text, command, place, home) : "").Append('\n');
    }

    private string ShareOf(string line, byte[] command, int place, int? home)
    {
        if (Schema.TypeOf(command) == MessageType.MassQuote)
            return QuotesIn(line, place);
        if (home is null || home == place)
            return line;
        return hasAdmitted && AdmitMemberDecoder.TryWrap(command, out var admission) ? $"trader {admission.Name}" : "";
    }

    private string QuotesIn(string line, int place)
    {
        var words = line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var own = words[2..].Chunk(3).Where(quote => (PlaceOf(ClassOf(transcriber.IdOf(quote[0]))) ?? 0) == place).ToList();
        return own.Count == 0 ? "" : string.Join(' ', words[..2].Concat(own.SelectMany(quote => quote)));
    }

    /// <summary>Null for a command that is for every partition.</summary>
    private string? ClassIn(byte[] command)
    {
        var (type, fields) = (Schema.TypeOf(command), MessageFields.Of(Schema.TypeOf(command)));
        if (ListClassDecoder.TryWrap(command, out var listing))
            return listing.Name.ToString();
        if (MessageFields.TryRead<SeriesId>(command, fields.Series, out var series))
            return ClassOf(series);
        if (type == MessageType.ListSeries || (fields.OrderId > 0 && fields.ClassName == 0))
            return subject is { } touched ? ClassOf(touched) : null;
        return MessageFields.TryRead<ClassName>(command, fields.ClassName, out var name) && !name.IsEmpty ? name.ToString() : null;
    }

    private string? ClassOf(SeriesId series) => transcriber.Market.Known(series)?.ClassName;

    private int? PlaceOf(string? className) => className is null ? null : venue.PlaceOf(new ClassName(className));
}
